#include "ui/figure/line/excursion_marks.h"

#include "ui/figure/text.h"

namespace cutcell {
namespace {

using Mark = Drawing::Mark;

constexpr double markSpacing = 22;
constexpr double arrowLength = 24;

struct Excursion {
    Mark mark;
    double excess;
};

/// The cells that leave the bounds or the plot on one side (+1 above, −1 below), worst first.
std::vector<Excursion> excursionsOf(const PlotArea& plot, const CellRow& row, const RunColumns& run,
                                    const Bounds& bounds, int side) {
    const double edge = side > 0 ? plot.rect.top() : plot.rect.bottom();
    std::vector<Excursion> found;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const double value = side > 0 ? run.values[i].greatest : run.values[i].least;
        const double excess = side * bounds.excess(value) > 0 ? bounds.excess(value) : 0;
        const double depth = side * (plot.pixelY(value) - edge); // how far inside the plot
        if ((excess == 0 && depth >= 0) || depth > plot.rect.height()) {
            continue;
        }
        const double x = plot.pixelX(
            (std::max(row[i].left, plot.x.low) + std::min(row[i].right, plot.x.high)) / 2);
        if (depth < 0) {
            const auto kind = side > 0 ? Mark::Kind::AboveScale : Mark::Kind::BelowScale;
            found.push_back(
                {{kind, plot.panel, run.run, value, {x, edge + side * arrowLength / 2}}, excess});
        } else {
            const auto kind = side > 0 ? Mark::Kind::Overshoot : Mark::Kind::Undershoot;
            found.push_back(
                {{kind, plot.panel, run.run, value, {x, edge + side * std::max(depth - 13, 3.0)}},
                 excess});
        }
    }
    std::ranges::stable_sort(found, std::greater(),
                             [side](const Excursion& one) { return side * one.mark.value; });
    return found;
}

bool isOffScale(const Mark& mark) {
    return mark.kind == Mark::Kind::AboveScale || mark.kind == Mark::Kind::BelowScale;
}

void drawMark(const Canvas& canvas, const Mark& mark, int side) {
    const QPointF centre = mark.position;
    const QPointF outwards(0, -side);
    if (isOffScale(mark)) {
        const QPointF half = outwards * arrowLength / 2;
        canvas.arrow(centre - half, centre + half + 2 * outwards, canvas.theme.paper,
                     5.5); // a halo
        canvas.arrow(centre - half + 2 * outwards, centre + half, canvas.theme.alarm, 3.5);
    } else {
        const QPointF base = centre - 5 * outwards;
        canvas.polygon(
            QPolygonF({centre + 6 * outwards, base + QPointF(6.5, 0), base - QPointF(6.5, 0)}),
            canvas.theme.alarm);
    }
}

/// Moves a mark off the markers and marks that are there already.
void stepAside(QPointF& position, const PlotArea& plot, const LabelPlacer& labels) {
    const double inwards = position.x() < plot.rect.right() - 100 ? 1 : -1;
    for (int tries = 0; tries < mostRuns && !labels.isClear(squareAt(position, 4)); ++tries) {
        position.rx() += 14 * inwards;
    }
}

/// From the fullest to the shortest.
QStringList wordings(const Excursion& excursion, Panel panel) {
    const QString value = shortNumber(excursion.mark.value);
    if (isOffScale(excursion.mark)) {
        return {Text::tr("%1 (off the scale)").arg(value), value};
    }
    const bool isAbove = excursion.excess > 0;
    const QString excess = signedNumber(excursion.excess);
    const QString brief =
        (isAbove ? Text::tr("overshoot %1") : Text::tr("undershoot %1")).arg(excess);
    // "overshoot to 1" would hide an excess that is too small for the digits.
    if (std::abs(excursion.excess) < 1e-2 * std::abs(excursion.mark.value)) {
        return {brief, excess};
    }
    if (panel == Panel("closeup")) {
        const QString full = isAbove ? Text::tr("%1  (%2 above the maximum)")
                                     : Text::tr("%1  (%2 below the minimum)");
        return {full.arg(value, isAbove ? excess : shortNumber(-excursion.excess, 3)), brief,
                value};
    }
    const QString full = isAbove ? Text::tr("overshoot to %1") : Text::tr("undershoot to %1");
    return {full.arg(value), value};
}

} // namespace

void markExcursions(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                    const CellRow& row, const std::vector<RunColumns>& runs, LabelPlacer& labels) {
    std::vector<Excursion> worst;
    for (const int side : {1, -1}) {
        std::vector<QPointF> drawn;
        for (const RunColumns& run : runs) {
            auto excursions =
                excursionsOf(plot, row, run, lineFrame(picture).runs[run.run].bounds, side);
            for (Excursion& excursion : excursions) {
                QPointF& position = excursion.mark.position;
                const bool isWorst = &excursion == excursions.data();
                const bool isCrowded = std::ranges::any_of(drawn, [&](QPointF other) {
                    return std::abs(other.x() - position.x()) <
                           (isOffScale(excursion.mark) ? 2 : 1) * markSpacing;
                });
                if (isWorst) {
                    stepAside(position, plot, labels);
                    worst.push_back(excursion);
                } else if (isCrowded) {
                    continue;
                }
                drawMark(canvas, excursion.mark, side);
                drawn.push_back(position);
                canvas.drawing.marks.push_back(excursion.mark);
                labels.keepClear(squareAt(position, 8));
            }
        }
    }
    // Where room is short, the selected run and the large excursions are labelled first.
    std::ranges::stable_sort(worst, std::greater(), [&](const Excursion& one) {
        return std::pair(one.mark.run == picture.scene.view.selectedRun, std::abs(one.excess));
    });
    for (const Excursion& excursion : worst) {
        const QColor colour = excursion.excess != 0 ? canvas.theme.alarm : canvas.theme.ink;
        labels.place(excursion.mark.position,
                     wordings(excursion, plot.panel).mid(worst.size() > 4 ? 1 : 0),
                     {colour, 15, true},
                     plot.runs.size() > 1 ? &picture.scene.runs[excursion.mark.run] : nullptr);
    }
}

} // namespace cutcell
