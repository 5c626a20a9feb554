#include "ui/panels/panel_parts.h"
#include "ui/panels/ramp/parts/field.h"
#include "ui/panels/run_names.h"

namespace cutcell::ramp {
namespace {

constexpr Interval rowsInView{-1.08, 1.08};
constexpr double leastMagnification = 1.5;
constexpr int valueSize = 17;

/// A square with a round hole.
QPolygonF cornersOf(const QRectF& square) {
    constexpr int sides = 60;
    QPolygonF circle;
    for (int corner = 0; corner <= sides; ++corner) {
        circle << square.center() +
                      QLineF::fromPolar(square.width() / 2, 360.0 * corner / sides).p2();
    }
    QPainterPath corners;
    corners.addRect(square.adjusted(-1, -1, 1, 1));
    corners.addPolygon(circle);
    return corners.toFillPolygon();
}

/// A round window on a triangle. It stands in the lower right corner of a plot whose origin is the
/// triangle's north-west node, where the ramp is and no cell.
class Magnifier {
public:
    Magnifier(const Mesh& mesh, Cell triangle, const PlotArea& over)
        : m_mesh(mesh), m_triangle(triangle), m_area(over) {
        const double radius =
            std::floor(std::min(0.235 * over.rect.height(), 0.16 * over.rect.width()));
        m_area.rect =
            squareAt((over.rect.bottomRight() - QPointF(radius + 8, radius + 6)).toPoint(), radius);
        // It holds the triangle, and some of L and P.
        const double width = mesh.southLength(triangle.north());
        const QPointF middle(0.42 * width, -0.3 * mesh.westLength(triangle));
        const double reach = 0.85 * width;
        m_area.x = {middle.x() - reach, middle.x() + reach};
        m_area.y = {middle.y() - reach, middle.y() + reach};
        m_target = over.pixel(middle.x(), middle.y());
        m_factor = (radius / reach) / (over.rect.width() / over.x.length());
    }

    [[nodiscard]] double factor() const { return m_factor; }
    [[nodiscard]] const QRectF& rect() const { return m_area.rect; }
    /// The pixel of the plot beneath that it is centred on.
    [[nodiscard]] QPointF target() const { return m_target; }

    void draw(const Canvas& canvas, const RunFrame& run, const ColourScale& scale) const {
        const QPen pen(canvas.theme.ink, 1.3);
        const Plot plot = canvas.addPlotWithoutAxes(m_area);
        const MeshWindow window(m_mesh, plot, m_triangle.north());
        drawField(canvas, plot, window, run, scale);
        plot.polygon(window.inPlot(m_triangle, m_mesh.polygonOf(m_triangle)), {}, pen);
        canvas.sheet.flatPolygon(cornersOf(rect()), canvas.theme.solid);
        canvas.sheet.ellipse(rect(), Qt::transparent, pen);

        const double radius = rect().width() / 2;
        const double ring = std::max(radius / m_factor, 5.0);
        const QLineF link(m_target, rect().center());
        canvas.sheet.ellipse(squareAt(m_target, ring), Qt::transparent, pen);
        canvas.sheet.segment(link.pointAt(ring / link.length()),
                             link.pointAt(1 - radius / link.length()), QPen(canvas.theme.ink, 0.8));
    }

private:
    const Mesh& m_mesh;
    Cell m_triangle;
    PlotArea m_area;
    QPointF m_target;
    double m_factor;
};

/// L, T and P with their values, and a magnifier on T. The origin is T's north-west node.
class TriangleCloseUp {
public:
    TriangleCloseUp(const Canvas& canvas, const Picture& picture, Cell triangle,
                    const PlotArea& area)
        : m_canvas(canvas), m_picture(picture), m_triangle(triangle),
          m_run(picture.frame->runs[area.runs.front()]),
          m_scale(colourScaleOf(canvas.theme, picture, area.runs)),
          m_plot(canvas.addPlotWithoutAxes(area)), m_window(windowOf(picture, area)) {}

    void draw() const {
        drawField(m_canvas, m_plot, m_window, m_run, m_scale);
        drawFrame(m_canvas, m_plot.rect);
        if (m_run.blewUpAt) {
            nameBlowUp(m_canvas, m_plot, *m_run.blewUpAt);
            return;
        }
        if (const Cell selected = selectedCellOf(m_picture);
            !letterOf(selected, mesh()).isEmpty()) {
            outlineTracedCell(
                m_canvas.theme, m_plot,
                m_window.inPlot(selected,
                                tracedBack(selected, mesh(), m_picture.scene.problem.lambda)));
        }
        const Magnifier magnifier(mesh(), m_triangle, m_plot);
        m_canvas.drawing.marks.push_back({Drawing::Mark::Kind::SmallCell, m_plot.panel,
                                          m_plot.runs.front(), valueOf(m_triangle),
                                          magnifier.target()});
        if (magnifier.factor() >= leastMagnification) {
            magnifier.draw(m_canvas, m_run, m_scale);
        }
        if (m_canvas.figure.shows(FigurePart::Labels)) {
            writeValueOfTriangle(magnifier);
            writeValue(m_triangle.west());
            writeValue(m_triangle.north());
        }
    }

private:
    [[nodiscard]] const Mesh& mesh() const { return m_window.mesh(); }
    [[nodiscard]] double valueOf(Cell cell) const {
        return (*m_run.state)(mesh().indexOf(cell), 0);
    }

    [[nodiscard]] QString textOf(Cell cell, const TextStyle& style, double room) const {
        const double excess = m_run.bounds.excess(valueOf(cell));
        const QString name = letterOf(cell, mesh()) + (excess > 0 ? " ▲ " : "") +
                             (excess < 0 ? " ▼ " : "") + (excess == 0 ? "  " : "");
        return name + m_canvas.lettering.fittedNumber(
                          valueOf(cell), style, room - m_canvas.lettering.widthOf(name, style) - 6);
    }

    [[nodiscard]] TextStyle styleOnRamp(Cell cell) const {
        const Theme& theme = m_canvas.theme;
        const double excess = m_run.bounds.excess(valueOf(cell));
        if (excess == 0) {
            return {theme.ink, valueSize, true};
        }
        return {excess > 0 ? theme.alarm : theme.undershoot, valueSize, true};
    }

    /// On a plate of the cell's own colour, which parts the dashed line where that is in the way.
    /// All lengths are in pixels.
    void writeValue(Cell cell) const {
        constexpr double indent = 4;
        constexpr double halfLine = 11;
        constexpr double leastRoom = 74;
        const double side = m_window.pixelsPerCell();
        const QPointF start = m_window.pixelOf(m_window.placeOf(cell)) + QPointF(indent, 0);
        const double depthAtLeft = mesh().heightOf(cell.i, cell.j + 1) * side;
        const double wetUnderText = (depthAtLeft - 2 * halfLine) / mesh().slope();
        const double room = std::max(std::min(side, wetUnderText) - indent, leastRoom);
        const QColor colour = m_scale.colourOf(valueOf(cell));
        const TextStyle style{inkOn(colour), valueSize, true};
        const QString text = textOf(cell, style, room);
        const double width = m_canvas.lettering.widthOf(text, style);
        const double depthAtRight = depthAtLeft - mesh().slope() * (indent + width);
        const bool isSliver = depthAtLeft < 0.7 * side && depthAtRight < 1.4 * halfLine;
        if (isSliver) { // its value stands under it
            m_canvas.text(start + QPointF(0, mesh().westLength(cell) * side + 1),
                          Qt::AlignLeft | Qt::AlignTop, text, styleOnRamp(cell));
            return;
        }
        const double belowTop =
            std::max(halfLine, std::min(0.45 * side, depthAtRight - halfLine - 2));
        const QRectF written =
            m_canvas.text(start + QPointF(0, belowTop), Qt::AlignLeft, text, style,
                          std::max(room, width / m_canvas.lettering.mostExcess));
        if (m_run.state->cols() == 1) { // on slopes it would show
            m_canvas.sheet.tiles({{written.adjusted(-1, 1, 1, -1), colour}});
        }
    }

    /// Beside the magnifier, or under a triangle that needs none.
    void writeValueOfTriangle(const Magnifier& magnifier) const {
        constexpr double room = 110;
        const TextStyle style = styleOnRamp(m_triangle);
        const QString value = textOf(m_triangle, style, room);
        if (magnifier.factor() < leastMagnification) {
            const QPointF toRamp(8, 0.25 * m_window.pixelsPerCell() * mesh().slope() + 6);
            m_canvas.text(magnifier.target() + toRamp, Qt::AlignLeft | Qt::AlignTop, value, style);
            return;
        }
        const QString factor = shortNumber(roundedToDigits(magnifier.factor(), 2), 2);
        const QRectF note = m_canvas.text(
            magnifier.rect().bottomLeft() + QPointF(-2, 3), Qt::AlignRight | Qt::AlignBottom,
            Text::tr("magnified %1×").arg(factor), {m_canvas.theme.faintInk, 14});
        m_canvas.text(note.topRight() - QPointF(6, 0), Qt::AlignRight | Qt::AlignBottom, value,
                      style);
    }

    const Canvas& m_canvas;
    const Picture& m_picture;
    Cell m_triangle;
    const RunFrame& m_run;
    ColourScale m_scale;
    Plot m_plot;
    MeshWindow m_window;
};

void drawCloseupPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const Mesh& mesh = meshOf(picture);
    QRectF rect = area.adjusted(14, canvas.margins.title, -10, -8).toRect();
    const auto small = mesh.smallCell();
    const QString title = Text::tr("Around the small cell");
    if (!small) {
        drawPanelTitle(canvas, rect, title);
        canvas.paragraph(rect, Text::tr("This ramp cuts no triangle."), {canvas.theme.ink});
        return;
    }
    constexpr double fewestColumns = 2.9;
    constexpr double mostColumns = 6;
    const double pixelsPerCell =
        std::min(rect.height() / rowsInView.length(), rect.width() / fewestColumns);
    rect.setWidth(std::floor(std::min(rect.width(), mostColumns * pixelsPerCell)));
    rect.setHeight(std::floor(std::min(rect.height(), 1.3 * rowsInView.length() * pixelsPerCell)));
    const QSizeF cells = rect.size() / pixelsPerCell;
    const double left = -1.08 - 0.15 * (cells.width() - fewestColumns);
    const int run = shownRun(picture);
    const QString traced = letterOf(selectedCellOf(picture), mesh);
    const bool fieldNamesRun =
        scene.view.panels.contains("solution") && scene.view.layout == Layout::Overlay;
    QStringList remarks;
    if (!fieldNamesRun && scene.visibleRuns().size() > 1) {
        remarks << runLabel(scene.runs[run], scene);
    }
    if (!traced.isEmpty()) {
        remarks << Text::tr("dashed: where %1 comes from").arg(traced);
    }
    drawPanelTitle(canvas, rect, title, (remarks << Text::tr("true scale")).join("; "));
    TriangleCloseUp(canvas, picture, *small,
                    {"closeup",
                     rect,
                     {left, left + cells.width()},
                     {rowsInView.high - cells.height(), rowsInView.high},
                     {run}})
        .draw();
}

} // namespace

PanelType closeupPanel() {
    return {.panel = "closeup",
            .title = translatable("Close-up"),
            .key = Qt::Key_2,
            .place = PanelPlace::Main,
            .height = 255,
            .draw = drawCloseupPanel,
            .isUsual = true,
            .least = {.width = 300, .shareOfHeight = 0.65, .widthOnScreen = narrowestBesideField},
            .hoverText = fieldHoverText,
            .click = selectCellUnder,
            .showsColours = true,
            .needs = RunsNeeded::Any};
}

} // namespace cutcell::ramp
