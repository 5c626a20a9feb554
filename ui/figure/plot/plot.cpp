#include "ui/figure/plot/plot.h"

#include "ui/figure/plot/plottables.h"

namespace cutcell {
namespace {

QCPLineEnding arrowHead(double penWidth) {
    const double width = 6 + 1.7 * penWidth;
    return {QCPLineEnding::esFlatArrow, width, 6 + 1.3 * penWidth};
}

} // namespace

Plot::Plot(const PlotArea& area, QCPAxisRect& axisRect, const Theme& theme, double lineScale)
    : PlotArea(area), m_axisRect(&axisRect), m_theme(&theme), m_lineScale(lineScale) {
    m_nearView.include(valueAt(rect.topLeft() - QPointF(0, rect.height())).y());
    m_nearView.include(valueAt(rect.bottomLeft() + QPointF(0, rect.height())).y());
}

Plot Plot::fadedIf(bool isOld) const {
    Plot copy = *this;
    copy.m_isOld = isOld;
    return copy;
}

Plot Plot::onLayer(const char* layer) const {
    Plot copy = *this;
    copy.m_layer = layer;
    return copy;
}

QColor Plot::shown(const QColor& colour) const {
    return m_isOld ? m_theme->tint(colour, opacityOfOld) : colour;
}

QPen Plot::shown(QPen pen) const {
    pen.setColor(shown(pen.color()));
    pen.setWidthF(pen.widthF() * m_lineScale);
    return pen;
}

double Plot::cutToView(double value) const {
    return std::isnan(value) ? value : std::clamp(value, m_nearView.least, m_nearView.greatest);
}

// The QCustomPlot owns what is added to it.
template <typename Plottable>
Plottable& Plot::addPlottable() const {
    m_axisRect->parentPlot()->setCurrentLayer(m_layer);
    return *new Plottable(m_axisRect->axis(QCPAxis::atBottom), m_axisRect->axis(QCPAxis::atLeft));
}

template <typename Item>
Item& Plot::addItem() const {
    m_axisRect->parentPlot()->setCurrentLayer(m_layer);
    auto* const item = new Item(m_axisRect->parentPlot());
    item->setClipAxisRect(m_axisRect); // it is visible only while this rect is
    item->setClipToAxisRect(false);    // an arrow's head may pass the edge
    for (QCPItemPosition* const position : item->positions()) {
        position->setType(QCPItemPosition::ptPlotCoords);
        position->setAxes(m_axisRect->axis(QCPAxis::atBottom), m_axisRect->axis(QCPAxis::atLeft));
    }
    return *item;
}

void Plot::line(const Curve& curve, const QPen& pen) const {
    QVector<QCPGraphData> data;
    data.reserve(std::ssize(curve));
    for (const CurvePoint point : curve) {
        data.append({point.x, cutToView(point.u)});
    }
    auto& graph = addPlottable<SegmentedGraph>();
    graph.data()->set(data, true);
    graph.setAdaptiveSampling(false); // it would bridge the gaps
    QPen stroke = shown(pen);
    stroke.setCapStyle(pen.style() == Qt::SolidLine && pen.widthF() > 2 ? Qt::RoundCap
                                                                        : Qt::FlatCap);
    stroke.setJoinStyle(Qt::MiterJoin);
    graph.setPen(stroke);
}

void Plot::steps(const Curve& curve, const QPen& pen) const {
    line(curve, pen);
    m_axisRect->parentPlot()->graph()->setLineStyle(QCPGraph::lsStepLeft);
}

/// A QCPBars has one width and one base, so there is one for each run of bars that share them.
void Plot::addBars(BarPainter paint, const std::vector<Bar>& bars, const QBrush& brush,
                   const QPen& pen) const {
    std::vector<PaintedBars*> groups;
    for (const Bar& bar : bars) {
        const double width = bar.right - bar.left;
        const double base = cutToView(bar.base);
        auto group = std::ranges::find_if(groups, [&](const PaintedBars* one) {
            return one->baseValue() == base && std::abs(one->width() - width) <= 1e-6 * width;
        });
        if (group == groups.end()) {
            group = groups.insert(group, &addPlottable<PaintedBars>());
            (*group)->setWidth(width);
            (*group)->setBaseValue(base);
            (*group)->paintBar = paint;
            (*group)->setPen(pen);
            (*group)->setBrush(brush);
        }
        (*group)->addData((bar.left + bar.right) / 2, cutToView(bar.value) - base);
    }
}

void Plot::bars(const std::vector<Bar>& bars, const QColor& colour) const {
    constexpr std::size_t mostGroups = 50; // bars of unequal widths take a plottable each
    if (bars.size() <= mostGroups) {
        addBars(paintFlatBar, bars, shown(colour), Qt::NoPen);
        return;
    }
    std::vector<Tile> asTiles;
    asTiles.reserve(bars.size());
    for (const Bar& bar : bars) {
        asTiles.push_back(
            {{QPointF(bar.left, cutToView(bar.base)), QPointF(bar.right, cutToView(bar.value))},
             colour});
    }
    tiles(asTiles);
}

QRectF Plot::inPixels(const QRectF& area) const {
    return QRectF(pixel(area.left(), area.top()), pixel(area.right(), area.bottom())).normalized();
}

void Plot::tiles(const std::vector<Tile>& tiles) const {
    auto& plottable = addPlottable<ColouredTiles>();
    for (const Tile& tile : tiles) {
        plottable.inPixels.emplace_back(inPixels(tile.rect), shown(tile.colour));
    }
}

void Plot::hairlines(const std::vector<QRectF>& lines, const QColor& colour) const {
    auto& plottable = addPlottable<ColouredTiles>();
    plottable.isHairlines = true;
    for (const QRectF& line : lines) {
        plottable.inPixels.emplace_back(inPixels(line), shown(colour));
    }
}

void Plot::flatPolygon(const QPolygonF& corners, const QColor& fill) const {
    auto& plottable = addPlottable<FlatPolygon>();
    plottable.setBrush(shown(fill));
    for (const QPointF corner : corners) {
        plottable.inPixels << pixel(corner.x(), corner.y());
    }
}

void Plot::hatchedBars(const std::vector<Bar>& bars, const QColor& colour) const {
    addBars(paintHatchedBar, bars, shown(m_theme->tint(colour, m_theme->isGrey ? 0.08 : 0.16)),
            QPen(shown(colour), m_theme->isGrey ? 0.8 : 1.2));
}

void Plot::barsOfRun(const std::vector<Bar>& bars, const Run& run, double strength) const {
    // None is slanted, which is for what passes a bound.
    static constexpr std::array<Qt::BrushStyle, mostRuns> patterns{
        Qt::SolidPattern, Qt::HorPattern, Qt::NoBrush,
        Qt::CrossPattern, Qt::VerPattern, Qt::Dense6Pattern};
    const QColor colour = shown(m_theme->tint(m_theme->of(run), strength));
    if (m_theme->isGrey) {
        addBars(paintPatternedBar, bars, QBrush(m_theme->tint(colour, 0.7), patterns.at(run.style)),
                QPen(colour, 0.7));
    } else {
        addBars(paintFlatBar, bars, colour, Qt::NoPen);
    }
}

void Plot::markers(const Curve& points, const QPainterPath& shape, const QColor& colour,
                   double radius) const {
    auto& graph = inFront().addPlottable<MarkerGraph>();
    for (const CurvePoint point : points) {
        graph.addData(point.x, point.u);
    }
    graph.shape = QTransform::fromScale(radius, radius).map(shape);
    graph.setPen(QPen(m_theme->paper, 1.1));
    graph.setBrush(shown(colour));
}

void Plot::marker(QPointF point, const Run& run, double radius) const {
    markers({{point.x(), point.y()}}, markerShape(run), m_theme->of(run), radius);
}

void Plot::polygon(const QPolygonF& corners, const QColor& fill, const QPen& outline) const {
    auto& curve = addPlottable<QCPCurve>();
    for (const QPointF corner : corners) {
        curve.addData(corner.x(), corner.y());
    }
    if (!corners.isEmpty()) {
        curve.addData(corners.front().x(), corners.front().y());
    }
    curve.setPen(shown(outline));
    curve.setBrush(fill.isValid() ? QBrush(shown(fill)) : QBrush());
}

void Plot::colourMap(Raster raster, const QGradientStops& colours) const {
    auto& map = addPlottable<DirectColorMap>();
    map.raster = std::move(raster);
    QCPColorGradient gradient;
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    for (const auto& [position, colour] : colours) {
        gradient.setColorStopAt(position, shown(colour));
    }
    map.setGradient(gradient);
    map.setDataRange({0, 1});
    map.setInterpolate(false);
}

void Plot::segment(QPointF from, QPointF to, const QPen& pen) const {
    if (from == to) {
        return; // in a PDF it would be a broken path
    }
    if (from.x() > to.x()) {
        std::swap(from, to);
    }
    line({{from.x(), from.y()}, {to.x(), to.y()}}, pen);
}

void Plot::arrow(QPointF from, QPointF to, const QColor& colour, double width) const {
    // The shaft ends inside the head, or its blunt end would show at the tip.
    const QCPLineEnding head = arrowHead(width * m_lineScale);
    const double length = QLineF(pixel(from.x(), from.y()), pixel(to.x(), to.y())).length();
    auto& line = addItem<QCPItemLine>();
    line.start->setCoords(from);
    line.end->setCoords(to + (from - to) * std::min(0.9, 1.1 * width * m_lineScale / length));
    line.setPen(shown(QPen(colour, width, Qt::SolidLine, Qt::FlatCap)));
    line.setHead({head.style(), head.width() - 2 * width, head.length()});
}

void Plot::archedArrow(QPointF from, QPointF to, double via, const QColor& colour,
                       double width) const {
    const QCPLineEnding head = arrowHead(width * m_lineScale);
    const QPointF tip = pixel(to.x(), to.y());
    const QPointF neck = valueAt(tip + QPointF(0, head.length()));
    const double control = from.y() + (via - from.y()) * 4 / 3; // a cubic reaches ¾ of the way
    auto& curve = addItem<QCPItemCurve>();
    curve.start->setCoords(from);
    curve.startDir->setCoords(from.x(), control);
    curve.endDir->setCoords(to.x(), control);
    curve.end->setCoords(valueAt(tip + QPointF(0, head.length() - 1)));
    curve.setPen(shown(QPen(colour, width, Qt::SolidLine, Qt::FlatCap)));
    // QCustomPlot outlines a head with the shaft's pen, which would make a blob of it.
    auto& point = addItem<QCPItemLine>();
    point.start->setCoords(neck);
    point.end->setCoords(to);
    point.setPen(QPen(shown(colour), 0.1));
    point.setHead(head);
}

void Plot::ellipse(const QRectF& bounds, const QColor& fill, const QPen& outline) const {
    auto& ellipse = addItem<QCPItemEllipse>();
    ellipse.topLeft->setCoords(bounds.topLeft());
    ellipse.bottomRight->setCoords(bounds.bottomRight());
    ellipse.setPen(shown(outline));
    ellipse.setBrush(shown(fill));
}

} // namespace cutcell
