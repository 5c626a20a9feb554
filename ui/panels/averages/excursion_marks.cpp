#include "ui/panels/averages/averages_plot.h"

#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"

namespace cutcell {
namespace {

using Mark = Drawing::Mark;

struct Excursion {
    Mark mark;
    double excess;
    int side;             ///< +1 above, −1 below
    bool isOfMean = true; ///< or of a point of a polynomial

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

/// Where a run's polynomials leave the plot furthest.
std::optional<Excursion> polynomialOffScale(const PlotArea& plot, const RunColumns& run,
                                            const CellRow& row, int side) {
    if (run.polynomials == nullptr) {
        return std::nullopt;
    }
    const double edge = side > 0 ? plot.y.high : plot.y.low;
    CurvePoint worst{0, edge};
    for (const CellColumn& column : row) {
        for (const CurvePoint point : polynomialOf(*run.polynomials, column)) {
            if (side * point.u > side * worst.u && point.x >= plot.x.low &&
                point.x <= plot.x.high) {
                worst = point;
            }
        }
    }
    if (worst.u == edge) {
        return std::nullopt;
    }
    const auto kind = side > 0 ? Mark::Kind::AboveScale : Mark::Kind::BelowScale;
    return Excursion{.mark = {kind, plot.panel, run.run, worst.u, plot.pixel(worst.x, edge)},
                     .excess = 0,
                     .side = side,
                     .isOfMean = false};
}

/// From the fullest to the shortest.
QStringList wordings(const Excursion& excursion, bool isOverview, bool isOfPolynomial) {
    const bool isAbove = excursion.side > 0;
    QString sign = isAbove ? "▲ " : "▼ ";
    if (isOfPolynomial) {
        sign += excursion.isOfMean ? Text::tr("mean: ") : Text::tr("polynomial: ");
    }
    const QString value = shortNumber(excursion.mark.value);
    if (excursion.isOffScale()) {
        return {sign + Text::tr("%1 (off the scale)").arg(value), sign + value};
    }
    const QString brief = sign + signedNumber(excursion.excess);
    // "overshoot to 1" would hide an excess that is too small for the digits.
    if (!isOverview || std::abs(excursion.excess) < 1e-2 * std::abs(excursion.mark.value)) {
        const QString full =
            isAbove ? Text::tr("%1 above the maximum") : Text::tr("%1 below the minimum");
        return {sign + full.arg(shortNumber(std::abs(excursion.excess), 3)), brief};
    }
    const QString full = isAbove ? Text::tr("overshoot to %1") : Text::tr("undershoot to %1");
    return {sign + full.arg(value), sign + value};
}

/// An arrow where the value leaves the plot, and a triangle where it is too near its bound for
/// hatching. No run has either for its marker.
void pointAt(const Canvas& canvas, const Plot& plot, const Excursion& excursion,
             LabelPlacer& labels) {
    static const QPolygonF arrow({{0, -1},
                                  {0.75, 0.3},
                                  {0.27, 0.3},
                                  {0.27, 1},
                                  {-0.27, 1},
                                  {-0.27, 0.3},
                                  {-0.75, 0.3},
                                  {0, -1}});
    static const QPolygonF triangle({{0, -1.1}, {1, 0.7}, {-1, 0.7}, {0, -1.1}});
    const auto draw = [&](const QPolygonF& upward, QPointF centre, double radius) {
        QPainterPath shape;
        shape.addPolygon(QTransform::fromScale(1, excursion.side).map(upward));
        canvas.sheet.markers({{centre.x(), centre.y()}}, shape,
                             excursion.excess != 0 ? canvas.theme.alarm : canvas.theme.ink, radius);
        labels.keepClear(squareAt(centre, radius));
    };
    if (excursion.isOffScale()) {
        draw(arrow, excursion.mark.position + QPointF(0, excursion.side * 5), 8);
    } else if (std::abs(excursion.excess) * plot.rect.height() < 4 * plot.y.length()) {
        draw(triangle, excursion.mark.position, 5.5);
    }
}

bool placeOverPlot(const Canvas& canvas, const PlotArea& plot, const QStringList& texts,
                   const TextStyle& style, const NamedRuns& runs) {
    return LabelPlacer(canvas, titleRow(canvas, plot.rect)).placeAtRight(texts, style, runs);
}

void nameBlowUps(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                 LabelPlacer& labels) {
    for (const int index : plot.runs) {
        if (const auto step = picture.frame->runs[index].blewUpAt) {
            const Run& run = picture.scene.runs[index];
            const QString notice = Text::tr("blew up at step %1").arg(*step);
            const QStringList texts{runLabel(run, picture.scene) + ": " + notice, notice};
            const TextStyle style{canvas.theme.alarm, 15, true};
            if (!labels.place(plot.rect.topLeft(), texts, style, {run})) {
                placeOverPlot(canvas, plot, texts, style, {run});
            }
        }
    }
}

/// The worst first.
std::vector<Excursion> excursionsOf(const Picture& picture, const PlotArea& plot,
                                    const Comparison& comparison, const PlaceOfValue& xOf) {
    std::vector<Excursion> excursions;
    for (const std::size_t i : comparison.backToFront) {
        const RunColumns& run = comparison.runs[i];
        for (const int side : {1, -1}) {
            const auto ofMean = worstOf(plot, run, picture.frame->runs[run.run].bounds, side,
                                        [&](std::size_t column) { return xOf(i, column); });
            const auto ofPolynomial = polynomialOffScale(plot, run, comparison.row, side);
            if (ofMean) {
                excursions.push_back(*ofMean);
            }
            if (ofPolynomial && !(ofMean && ofMean->isOffScale())) {
                excursions.push_back(*ofPolynomial);
            }
        }
    }
    std::ranges::stable_sort(excursions, std::greater(),
                             [](const Excursion& one) { return std::abs(one.excess); });
    return excursions;
}

bool hasRunsMarker(const Drawing& drawing, const Mark& excursion) {
    return std::ranges::any_of(drawing.marks, [&](const Mark& mark) {
        return mark.kind == Mark::Kind::SmallCell && mark.position == excursion.position;
    });
}

} // namespace

std::vector<Mark> markExcursions(const Canvas& canvas, const Picture& picture, const Plot& plot,
                                 const Comparison& comparison, const PlaceOfValue& xOf,
                                 LabelPlacer& labels) {
    const std::vector<Excursion> excursions = excursionsOf(picture, plot, comparison, xOf);
    for (const Excursion& excursion : excursions) {
        canvas.drawing.marks.push_back(excursion.mark);
        pointAt(canvas, plot, excursion, labels);
    }
    const auto hasAxis = [](const PanelType* type) { return type->valueAxis != nullptr; };
    const std::vector<const PanelType*> shown = panelsOnShow(picture.scene);
    if (plot.panel == (*std::ranges::find_if(shown, hasAxis))->panel) {
        nameBlowUps(canvas, picture, plot, labels);
    }
    const bool isOverview = panelType(picture.scene, plot.panel).role == PanelRole::Overview;
    const bool closeUpNamesThemToo =
        isOverview && std::ranges::count(shown, PanelRole::CloseUp, &PanelType::role) > 0;
    const std::size_t most = closeUpNamesThemToo ? 2 : 3;
    std::vector<Mark> named;
    for (const Excursion& excursion : excursions) {
        const Mark& mark = excursion.mark;
        if (closeUpNamesThemToo && excursion.isOffScale() &&
            std::ranges::count(named, mark.kind, &Mark::kind) > 0) {
            continue;
        }
        const QStringList texts =
            wordings(excursion, isOverview, picture.frame->runs[mark.run].state->cols() > 1);
        const TextStyle style{excursion.excess != 0 ? canvas.theme.alarm : canvas.theme.ink, 15,
                              true};
        const bool isPlainWhose = plot.runs.size() == 1 ||
                                  (excursions.size() == 1 && hasRunsMarker(canvas.drawing, mark));
        const NamedRuns runs = isPlainWhose ? NamedRuns() : NamedRuns{picture.scene.runs[mark.run]};
        // A line across the data is worth it only for the worst, and only if no bar has its number.
        const bool mayBeFar = named.empty() && (isOverview || excursion.isOffScale());
        const bool isNamed =
            named.size() < most && (labels.placeNear(mark.position, texts, style, runs) ||
                                    (mayBeFar && labels.place(mark.position, texts, style, runs)) ||
                                    placeOverPlot(canvas, plot, texts, style, runs));
        if (!isNamed) {
            break; // a lesser one must not be named in its stead
        }
        named.push_back(mark);
    }
    return named;
}

} // namespace cutcell
