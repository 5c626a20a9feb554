#include "ui/figure/line/excursion_marks.h"

#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"

namespace cutcell {
namespace {

using Mark = Drawing::Mark;

constexpr std::size_t mostNamedExcursions = 3;

struct Excursion {
    Mark mark;
    double excess;
    int side; ///< +1 above, −1 below

    [[nodiscard]] bool isOffScale() const {
        return mark.kind == Mark::Kind::AboveScale || mark.kind == Mark::Kind::BelowScale;
    }
};

std::optional<Excursion> worstOf(const PlotArea& plot, const RunColumns& run, const Bounds& bounds,
                                 int side, const std::function<double(std::size_t)>& xOf) {
    const auto outward = [side](const Extremes& values) {
        return side > 0 ? values.greatest : -values.least;
    };
    const auto worst = std::ranges::max_element(run.values, {}, outward);
    const double value = side * outward(*worst);
    const double excess = side * bounds.excess(value) > 0 ? bounds.excess(value) : 0;
    const double shown = std::clamp(value, plot.y.low, plot.y.high);
    const QPointF position = plot.pixel(xOf(worst - run.values.begin()), shown);
    if (side * (value - shown) > 0) {
        const auto kind = side > 0 ? Mark::Kind::AboveScale : Mark::Kind::BelowScale;
        return Excursion{{kind, plot.panel, run.run, value, position}, excess, side};
    }
    if (excess == 0 || shown != value) {
        return std::nullopt;
    }
    const auto kind = side > 0 ? Mark::Kind::Overshoot : Mark::Kind::Undershoot;
    return Excursion{{kind, plot.panel, run.run, value, position}, excess, side};
}

/// From the fullest to the shortest.
QStringList wordings(const Excursion& excursion, Panel panel, bool isOfPolynomial) {
    const bool isAbove = excursion.side > 0;
    const QString sign =
        (isAbove ? "▲ " : "▼ ") + (isOfPolynomial ? Text::tr("mean: ") : QString());
    const QString value = shortNumber(excursion.mark.value);
    if (excursion.isOffScale()) {
        return {sign + Text::tr("%1 (off the scale)").arg(value), sign + value};
    }
    const QString brief = sign + signedNumber(excursion.excess);
    // "overshoot to 1" would hide an excess that is too small for the digits.
    if (panel != Panel("solution") ||
        std::abs(excursion.excess) < 1e-2 * std::abs(excursion.mark.value)) {
        const QString full =
            isAbove ? Text::tr("%1 above the maximum") : Text::tr("%1 below the minimum");
        return {sign + full.arg(shortNumber(std::abs(excursion.excess), 3)), brief};
    }
    const QString full = isAbove ? Text::tr("overshoot to %1") : Text::tr("undershoot to %1");
    return {sign + full.arg(value), sign + value};
}

/// An arrow where the value leaves the plot, and a dot where it is too near its bound for hatching.
void pointAt(const Canvas& canvas, const Plot& plot, const Excursion& excursion,
             LabelPlacer& labels) {
    const QPointF tip = excursion.mark.position;
    if (excursion.isOffScale()) {
        canvas.sheet.inFront().arrow(tip + QPointF(0, excursion.side * 18), tip, canvas.theme.alarm,
                                     3);
        labels.keepClear(squareAt(tip + QPointF(0, excursion.side * 9), 8));
    } else if (std::abs(excursion.excess) * plot.rect.height() < 4 * plot.y.length()) {
        canvas.sheet.markers({{tip.x(), tip.y()}}, dotShape(), canvas.theme.alarm, 4.5);
        labels.keepClear(squareAt(tip, 4));
    }
}

bool placeOverPlot(const Canvas& canvas, const PlotArea& plot, const QStringList& texts,
                   const TextStyle& style, const Run* run) {
    return LabelPlacer(canvas, titleRow(plot.rect)).placeAtRight(texts, style, run);
}

void nameBlowUps(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                 LabelPlacer& labels) {
    for (const int index : plot.runs) {
        if (const auto step = lineFrame(picture).runs[index].blewUpAt) {
            const Run& run = picture.scene.runs[index];
            const QString notice = Text::tr("blew up at step %1").arg(*step);
            const QStringList texts{runLabel(run, picture.scene.problem) + ": " + notice, notice};
            const TextStyle style{canvas.theme.alarm, 15, true};
            if (!labels.place(plot.rect.topLeft(), texts, style, &run)) {
                placeOverPlot(canvas, plot, texts, style, &run);
            }
        }
    }
}

} // namespace

void markExcursions(const Canvas& canvas, const Picture& picture, const Plot& plot,
                    const Comparison& comparison, const PlaceOfValue& xOf, LabelPlacer& labels) {
    std::vector<Excursion> excursions;
    for (const std::size_t i : comparison.backToFront) {
        const RunColumns& run = comparison.runs[i];
        for (const int side : {1, -1}) {
            const auto worst = worstOf(plot, run, lineFrame(picture).runs[run.run].bounds, side,
                                       [&](std::size_t column) { return xOf(i, column); });
            if (!worst) {
                continue;
            }
            excursions.push_back(*worst);
            canvas.drawing.marks.push_back(worst->mark);
            pointAt(canvas, plot, *worst, labels);
        }
    }
    if (plot.panel == panelsOnShow(picture.scene).front()->panel) {
        nameBlowUps(canvas, picture, plot, labels);
    }
    std::ranges::stable_sort(excursions, std::greater(),
                             [](const Excursion& one) { return std::abs(one.excess); });
    for (std::size_t i = 0; i < std::min(excursions.size(), mostNamedExcursions); ++i) {
        const Excursion& excursion = excursions[i];
        const QStringList texts = wordings(
            excursion, plot.panel, lineFrame(picture).runs[excursion.mark.run].state->cols() > 1);
        const TextStyle style{excursion.excess != 0 ? canvas.theme.alarm : canvas.theme.ink, 15,
                              true};
        const Run* const run =
            plot.runs.size() > 1 ? &picture.scene.runs[excursion.mark.run] : nullptr;
        // In k₁ the run's marker is there already.
        const bool isMarked =
            std::ranges::any_of(canvas.drawing.marks,
                                [&](const Mark& mark) {
                                    return mark.kind == Mark::Kind::SmallCell &&
                                           mark.position == excursion.mark.position;
                                }) &&
            excursions.size() == 1;
        if (!labels.place(excursion.mark.position, texts, style, isMarked ? nullptr : run) &&
            !placeOverPlot(canvas, plot, texts, style, run)) {
            return; // a lesser one must not be named in its stead
        }
    }
}

} // namespace cutcell
