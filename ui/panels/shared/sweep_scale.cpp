#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/shared/sweep_parts.h"

namespace cutcell {
namespace {

/// Of the points that are near the data, and stable if any are.
Extremes rangeOfCurves(const Picture& picture, const SweepView& view) {
    const auto finding = findingFor<CurveRequest>(view, picture);
    if (finding.result == nullptr) {
        return {};
    }
    // The value in the small cell shows how an unstable run leaves the bounds.
    const bool showsUnstable =
        view.quantity == SweptQuantity::SmallCell || !factsOf(view.quantity).needs.steps;
    const auto bands = bandsFor(view, picture);
    Extremes ofAll;
    Extremes ofStable;
    for (const SweepCurve& curve : finding.result->ofRuns) {
        for (const SweepPoint& point : curve) {
            if (std::isfinite(point.y) && !point.isFarOut) {
                ofAll.include(point.y);
                ofStable.include(verdictAt(point.x, bands) == Verdict::Unstable
                                     ? Extremes()
                                     : Extremes{point.y, point.y});
            }
        }
    }
    Extremes range = showsUnstable || ofStable == Extremes() ? ofAll : ofStable;
    if (const auto& least = finding.result->least; least && range != Extremes()) {
        range.include(least->value);
    }
    return range;
}

Interval withPadding(const Extremes& values) {
    const double size = values.magnitude() > 1e-200 ? values.magnitude() : 1;
    const double spread = values.greatest - values.least;
    const double padding = 0.045 * (spread > 1e-9 * size ? spread : size);
    return {values.least - padding, values.greatest + padding};
}

/// From 0 to a round number, so that it mostly holds still under a slider too.
Interval fromZeroTo(double greatest) {
    const double top = greatest > 1e-200 ? greatest : 1;
    const double step = roundStep(top, 5);
    return withPadding({0, step * std::ceil(snapToWhole(top / step))});
}

SweepScale scaleOfSizes(const Extremes& range, bool isError) {
    constexpr double widestLinearRatio = 30;
    constexpr double roundOff = 1e-10;
    const bool spansDecades =
        range.greatest > widestLinearRatio * range.least && range.least > roundOff * range.greatest;
    if (isError && range != Extremes() && spansDecades) {
        return {wholeDecades({range.least / 1.2, range.greatest}), Spacing::Logarithmic};
    }
    return {fromZeroTo(range.greatest)};
}

} // namespace

SweepScale scaleOfSweep(const Canvas& canvas, const Picture& picture, const SweepView& view) {
    const bool isStill = canvas.figure.isStill;
    Extremes range = rangeOfCurves(picture, view);
    switch (view.quantity) {
    case SweptQuantity::SmallCell: {
        const Extremes held = valueAxisOf(picture, false).range;
        range.include(rangeOfData(picture));
        return {isStill ? withPadding(range) : Interval{held.least, held.greatest}};
    }
    case SweptQuantity::SpectralRadius:
        return {fromZeroTo(std::clamp(range.greatest, 1.2, 3.0))};
    case SweptQuantity::Kappa: {
        const Range useful = kappaKey().slider;
        return {withPadding({std::clamp(range.least, useful.low, 0.0),
                             std::clamp(range.greatest, 1.0, useful.high)})};
    }
    default:
        if (const auto reach = findingFor<ReachRequest>(view, picture);
            !isStill && reach.result != nullptr) {
            range = *reach.result;
        }
        return scaleOfSizes(range, factsOf(view.quantity).isError);
    }
}

} // namespace cutcell
