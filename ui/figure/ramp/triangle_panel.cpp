#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"
#include "ui/figure/ramp/field_marks.h"
#include "ui/figure/ramp/field_mouse.h"
#include "ui/figure/ramp/ramp_panels.h"
#include "ui/figure/ramp/traced_cell.h"

namespace cutcell::ramp {
namespace {

constexpr Interval rowsInView{-1.08, 1.08};

/// L, T and P with their values, and a magnifier on T. The origin is T's north-west node.
class TriangleCloseUp {
public:
    TriangleCloseUp(const Canvas& canvas, const Picture& picture, Cell triangle,
                    const PlotArea& area)
        : m_canvas(canvas), m_picture(picture), m_triangle(triangle),
          m_run(picture.frame->runs[area.runs.front()]),
          m_scale(colourScaleOf(canvas.theme, picture, area.runs)),
          m_plot(canvas.addPlot(area, m_noAxis, m_noAxis)), m_window(windowOf(picture, area)) {}

    void draw() const {
        drawField(m_canvas, m_plot, m_window, m_run, m_scale);
        drawFrame(m_canvas, m_plot.rect);
        if (m_run.blewUpAt) {
            writeOnPlate(m_canvas, m_plot.rect.center(),
                         Text::tr("blew up at step %1").arg(*m_run.blewUpAt),
                         {m_canvas.theme.alarm, 15, true}, m_plot.rect.width());
            return;
        }
        if (const Cell selected = selectedCellOf(m_picture);
            !letterOf(selected, mesh()).isEmpty()) {
            outlineTracedCell(
                m_canvas.theme, m_plot,
                m_window.inPlot(selected,
                                tracedBack(selected, mesh(), m_picture.scene.problem.lambda)));
        }
        drawMagnifier();
        writeValue(m_triangle.west());
        writeValue(m_triangle.north());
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
            return {theme.ink, 17, true};
        }
        return {excess > 0 ? theme.alarm : theme.undershoot, 17, true};
    }

    /// On a plate of the cell's own colour, which parts the dashed line where that is in the way.
    void writeValue(Cell cell) const {
        if (!m_canvas.figure.shows(FigurePart::Labels)) {
            return;
        }
        const double perCell = m_window.pixelsPerCell();
        const double wetUnderText =
            (mesh().heightOf(cell.i, cell.j + 1) * perCell - 20) / mesh().slope();
        const double room = std::max(std::min(perCell, wetUnderText) - 6, 74.0);
        const QColor colour = m_scale.colourOf(valueOf(cell));
        const TextStyle style{inkOn(colour), 17, true};
        const QString text = textOf(cell, style, room);
        const double right =
            0.04 + std::min(room, m_canvas.lettering.widthOf(text, style)) / perCell;
        const double wetAtRight = mesh().heightOf(cell.i, cell.j + 1) - mesh().slope() * right;
        if (cell == m_triangle.west() &&
            wetAtRight * perCell < 15) { // a sliver has its value under it
            const QPointF corner =
                m_window.pixelOf(m_window.placeOf(cell, {0.04, -mesh().westLength(cell)}));
            m_canvas.text(corner + QPointF(0, 1), Qt::AlignLeft | Qt::AlignTop, text,
                          styleOnRamp(cell));
            return;
        }
        const double belowTop = std::max(11 / perCell, std::min(0.45, wetAtRight - 13 / perCell));
        const QRectF written = m_canvas.text(
            m_window.pixelOf(m_window.placeOf(cell, {0.04, -belowTop})), Qt::AlignLeft, text, style,
            std::max(room, 0.85 * m_canvas.lettering.widthOf(text, style)));
        m_canvas.sheet.tiles({{written.adjusted(-1, 1, 1, -1), colour}});
    }

    /// A round window on the ramp, where it covers no cell.
    void drawMagnifier() const {
        const Theme& theme = m_canvas.theme;
        const QRectF& whole = m_plot.rect;
        const double radius = std::floor(std::min(0.235 * whole.height(), 0.16 * whole.width()));
        const QPointF centre = (whole.bottomRight() - QPointF(radius + 8, radius + 6)).toPoint();
        const double legs = mesh().southLength(m_triangle.north());
        const Point middle(0.42 * legs, -0.3 * mesh().westLength(m_triangle));
        const double reach = 0.85 * legs;
        const double factor = radius / (reach * m_window.pixelsPerCell());
        const QPointF target = m_window.pixelOf(middle);
        m_canvas.drawing.marks.push_back({Drawing::Mark::Kind::SmallCell, m_plot.panel,
                                          m_plot.runs.front(), valueOf(m_triangle), target});
        const TextStyle style = styleOnRamp(m_triangle);
        const QString value = textOf(m_triangle, style, 110);
        const bool hasLabels = m_canvas.figure.shows(FigurePart::Labels);
        if (factor < 1.5) { // it is large enough as it is
            if (hasLabels) {
                m_canvas.text(target +
                                  QPointF(8, 0.25 * m_window.pixelsPerCell() * mesh().slope() + 6),
                              Qt::AlignLeft | Qt::AlignTop, value, style);
            }
            return;
        }
        const PlotArea area{m_plot.panel,
                            squareAt(centre, radius),
                            {middle.x() - reach, middle.x() + reach},
                            {middle.y() - reach, middle.y() + reach},
                            m_plot.runs};
        const Plot magnified = m_canvas.addPlot(area, m_noAxis, m_noAxis);
        drawField(m_canvas, magnified, windowOf(m_picture, area), m_run, m_scale);
        magnified.polygon(m_window.inPlot(m_triangle, mesh().polygonOf(m_triangle)), {},
                          QPen(theme.ink, 1.3));
        maskCorners(centre, radius);
        const QPen pen(theme.ink, 1.3);
        const double ring = std::max(radius / factor, 5.0);
        const QLineF link(target, centre);
        m_canvas.sheet.ellipse(area.rect, Qt::transparent, pen);
        m_canvas.sheet.ellipse(squareAt(target, ring), Qt::transparent, pen);
        m_canvas.sheet.segment(link.pointAt(ring / link.length()),
                               link.pointAt(1 - radius / link.length()), QPen(theme.ink, 0.8));
        if (hasLabels) {
            const QPointF corner(area.rect.left() - 2, whole.bottom() - 3);
            const QRectF note =
                m_canvas.text(corner, Qt::AlignRight | Qt::AlignBottom,
                              Text::tr("magnified %1×")
                                  .arg(shortNumber(QString::number(factor, 'g', 2).toDouble(), 2)),
                              {theme.faintInk, 14});
            m_canvas.text(note.topRight() - QPointF(6, 0), Qt::AlignRight | Qt::AlignBottom, value,
                          style);
        }
    }

    /// A square with a round hole, in the colour of the ramp.
    void maskCorners(QPointF centre, double radius) const {
        QPainterPath mask;
        mask.addRect(squareAt(centre, radius + 1));
        mask.addPolygon(QTransform(radius, 0, 0, radius, centre.x(), centre.y()).map(unitCircle()));
        m_canvas.sheet.flatPolygon(mask.toFillPolygon(), m_canvas.theme.solid);
    }

    static QPolygonF unitCircle() {
        constexpr int corners = 60;
        QPolygonF circle;
        for (int corner = 0; corner <= corners; ++corner) {
            circle << QLineF::fromPolar(1, 360.0 * corner / corners).p2();
        }
        return circle;
    }

    const Canvas& m_canvas;
    const Picture& m_picture;
    const AxisStyle m_noAxis{.kind = AxisStyle::Kind::Hidden};
    Cell m_triangle;
    const RunFrame& m_run;
    ColourScale m_scale;
    Plot m_plot;
    MeshWindow m_window;
};

void drawTrianglePanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const Mesh& mesh = rampFrame(picture).mesh;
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
    const int run = shownRun(scene);
    const QString traced = letterOf(selectedCellOf(picture), mesh);
    const bool fieldNamesRun =
        scene.view.panels.contains(Panel("solution")) && scene.view.layout == Layout::Overlay;
    QStringList remarks;
    if (!fieldNamesRun && scene.visibleRuns().size() > 1) {
        remarks << runLabel(scene.runs[run], scene);
    }
    if (!traced.isEmpty()) {
        remarks << Text::tr("dashed: where %1 comes from").arg(traced);
    }
    drawPanelTitle(canvas, rect, title, (remarks << Text::tr("true scale")).join("; "));
    TriangleCloseUp(canvas, picture, *small,
                    {Panel("closeup"),
                     rect,
                     {left, left + cells.width()},
                     {rowsInView.high - cells.height(), rowsInView.high},
                     {run}})
        .draw();
}

} // namespace

PanelType trianglePanel() {
    return {.panel = Panel("closeup"),
            .title = Text::tr("Close-up"),
            .key = Qt::Key_2,
            .place = PanelPlace::Main,
            .height = [](const Scene&) { return 255.0; },
            .draw = drawTrianglePanel,
            .least = {.width = 300, .shareOfHeight = 0.65, .widthOnScreen = narrowestBesideField},
            .hoverText = fieldHoverText,
            .click = selectCellUnder,
            .showsColours = true};
}

} // namespace cutcell::ramp
