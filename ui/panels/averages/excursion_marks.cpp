#include "ui/panels/averages/averages_plot.h"

namespace cutcell {
namespace {

using Mark = Drawing::Mark;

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

/// An arrow where the value leaves the plot, and a triangle where it is too near its bound for
/// hatching. No run has either for its marker.
void pointAt(const Canvas& canvas, const Plot& plot, const Excursion& excursion) {
    static const QPolygonF triangle({{0, -1.1}, {1, 0.7}, {-1, 0.7}, {0, -1.1}});
    const auto draw = [&](const QPainterPath& shape, QPointF centre, double radius) {
        canvas.sheet.markers({{centre.x(), centre.y()}}, shape,
                             excursion.excess != 0 ? canvas.theme.alarm : canvas.theme.ink, radius);
    };
    if (excursion.isOffScale()) {
        draw(arrowShape(excursion.side), excursion.mark.position + QPointF(0, excursion.side * 8),
             8);
    } else if (std::abs(excursion.excess) * plot.rect.height() < 4 * plot.y.length()) {
        QPainterPath shape;
        shape.addPolygon(QTransform::fromScale(1, excursion.side).map(triangle));
        draw(shape, excursion.mark.position, 5.5);
    }
}

/// Of all that a plot of these runs may draw.
Extremes extremesOfDrawing(const Picture& picture, const Comparison& comparison) {
    Extremes drawn = rangeOfData(picture);
    for (const RunColumns& run : comparison.runs) {
        for (std::size_t column = 0; column < comparison.row.size(); ++column) {
            drawn.include(run.values[column]);
            for (const CurvePoint point :
                 run.polynomials != nullptr ? polynomialOf(*run.polynomials, comparison.row[column])
                                            : Curve()) {
                drawn.include(point.u);
            }
        }
    }
    return drawn;
}

/// Over its bar and beyond all data, where the plot has kept a line free; or likewise under it.
void writeExcursion(const Canvas& canvas, const Picture& picture, const Plot& plot,
                    const Excursion& excursion, const Extremes& drawn) {
    constexpr double gapAtMarker = 8;
    const bool isAbove = excursion.side > 0;
    const TextStyle style{canvas.theme.alarm, 15, true};
    const QString sign = isAbove ? "▲ " : "▼ ";
    const Bounds& bounds = picture.frame->runs[excursion.mark.run].bounds;
    const QString value = canvas.values.showing({excursion.mark.value}, bounds)
                              .textAmong(excursion.mark.value, {}, bounds);
    const QString inWords =
        (isAbove ? Text::tr("overshoot to %1") : Text::tr("undershoot to %1")).arg(value);
    const bool hasWords =
        panelType(picture.scene, plot.panel).role != PanelRole::CloseUp && plot.rect.width() > 330;
    const QString text = sign + (hasWords ? inWords : value);

    const double edge =
        plot.pixelY(std::clamp(isAbove ? drawn.greatest : drawn.least, plot.y.low, plot.y.high));
    const double farthest = margin::label - canvas.lettering.lineHeight(style) + 1;
    const double y = std::clamp(edge - excursion.side * gapAtMarker, plot.rect.top() - farthest,
                                plot.rect.bottom() + farthest - 2);
    QRectF place =
        alignedRect({excursion.mark.position.x(), y}, isAbove ? Qt::AlignBottom : Qt::AlignTop,
                    {canvas.lettering.widthOf(text, style), canvas.lettering.lineHeight(style)});
    place.moveLeft(
        std::max(plot.rect.left() + 3, std::min(place.left(), plot.rect.right() - place.width())));
    for (const Drawing::Label& label : canvas.drawing.labels) { // the name of the axis
        if (label.rect.left() == plot.rect.left() && label.rect.bottom() > plot.rect.top() - 5 &&
            label.rect.intersects(place)) {
            place.moveLeft(label.rect.right() + 8);
        }
    }
    canvas.text(place.center(), Qt::AlignCenter, text, style);
}

} // namespace

void markExcursions(const Canvas& canvas, const Picture& picture, const Plot& plot,
                    const Comparison& comparison, const PlaceOfValue& xOf) {
    const bool hasLabels = canvas.figure.shows(FigurePart::Labels);
    if (comparison.runs.empty() && !plot.runs.empty() && hasLabels) {
        canvas.text(plot.rect.topRight(), Qt::AlignRight | Qt::AlignBottom, Text::tr("blew up"),
                    {canvas.theme.alarm, 15, true});
    }
    for (const int side : {1, -1}) {
        std::optional<Excursion> worst;
        for (const std::size_t i : comparison.backToFront) {
            const RunColumns& run = comparison.runs[i];
            const auto excursion = worstOf(plot, run, picture.frame->runs[run.run].bounds, side,
                                           [&](std::size_t column) { return xOf(i, column); });
            if (!excursion) {
                continue;
            }
            canvas.drawing.marks.push_back(excursion->mark);
            pointAt(canvas, plot, *excursion);
            if (excursion->excess != 0 &&
                (!worst || side * excursion->excess >= side * worst->excess)) {
                worst = excursion;
            }
        }
        if (worst && hasLabels) {
            writeExcursion(canvas, picture, plot, *worst, extremesOfDrawing(picture, comparison));
        }
    }
}

} // namespace cutcell
