#include "ui/panels/averages/averages_plot.h"

#include <span>

namespace cutcell {
namespace {

/// The room for an excess, both in spans of the data. It grows in steps, so that the axis mostly
/// holds still under a slider too.
double roomForExcess(double excess) {
    constexpr double withinPadding = 0.01;
    constexpr double most = 2;
    return std::clamp(std::ceil(8 * (excess - withinPadding)) / 8, 0.0, most);
}

/// A run's values in the small cell: the one on show, or those of its early steps.
std::span<const double> seriesOf(const RunFrame& run, bool isStill) {
    return isStill ? std::span(&run.smallCell, run.blewUpAt ? 0 : 1)
                   : std::span(run.early->smallCell);
}

} // namespace

Bounds sharedBounds(const Picture& picture) {
    Bounds bounds;
    for (const int run : drawnRuns(picture)) {
        bounds.include(picture.frame->runs[run].bounds);
    }
    return bounds == Bounds() ? selectedRun(picture).bounds : bounds;
}

Extremes rangeOfData(const Picture& picture) {
    Extremes data = sharedBounds(picture);
    data.include(picture.frame->exactExtremes);
    return data == Extremes() ? Extremes{0, 1} : data; // every run has failed
}

ValueAxis valueAxisOf(const Picture& picture, bool isStill) {
    const Extremes data = rangeOfData(picture);
    const double size = data.magnitude() > 1e-200 ? data.magnitude() : 1;
    const double spread = data.greatest - data.least;
    const double span = spread > 1e-9 * size ? spread : size;
    const auto excessOf = [&](const Extremes& values) {
        return std::pair((data.least - values.least) / span,
                         (values.greatest - data.greatest) / span);
    };

    double below = 0;
    double above = 0;
    bool namesUndershoot = false;
    for (const int index : drawnRuns(picture)) {
        const RunFrame& run = picture.frame->runs[index];
        const auto [under, over] = excessOf(isStill ? run.reached : run.early->range);
        const bool isFarOut = std::max(under, over) > EarlySteps::farOut;
        constexpr double roomForArrow = 0.25;
        const double most = isStill && isFarOut ? roomForArrow : EarlySteps::farOut;
        below = std::max(below, roomForExcess(std::min(under, most)));
        above = std::max(above, roomForExcess(std::min(over, most)));
        namesUndershoot = namesUndershoot || (isStill ? run.bounds.excess(run.reached.least) < 0
                                                      : run.verdict != Verdict::Monotone);
    }
    const double padding = 0.045 * (1 + above + below);
    return {{data.least - (below + padding) * span, data.greatest + (above + padding) * span},
            namesUndershoot};
}

NumberColumn columnOfValues(const Picture& picture, bool isStill) {
    constexpr std::size_t mostSteps = 500;
    std::vector<std::span<const double>> others;
    if (isStill) {
        others.emplace_back(&picture.frame->exactInSmallCell, 1);
    }
    NumberColumn::Pairs excesses;
    NumberColumn::Pairs rivals;
    for (const int index : drawnRuns(picture)) {
        const RunFrame& run = picture.frame->runs[index];
        const std::span<const double> series = seriesOf(run, isStill);
        Extremes taken = run.bounds;
        for (const double value : series) {
            taken.include(value);
        }
        excesses.emplace_back(taken.least, run.bounds.least);
        excesses.emplace_back(taken.greatest, run.bounds.greatest);
        for (const std::span<const double> other : others) {
            for (std::size_t step = 0; step < std::min({series.size(), other.size(), mostSteps});
                 ++step) {
                rivals.emplace_back(series[step], other[step]);
            }
        }
        others.push_back(series);
    }
    NumberColumn column(rangeOfData(picture));
    column.tellApart(excesses, NumberColumn::mostMoreDecimals);
    column.tellApart(rivals, isStill ? NumberColumn::mostMoreDecimals
                                     : 2); // in a long run any two come close at some time
    return column;
}

} // namespace cutcell
