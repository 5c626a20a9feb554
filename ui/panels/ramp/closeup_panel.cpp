#include "ui/panels/panel_parts.h"
#include "ui/panels/ramp/parts/field.h"
#include "ui/panels/run_names.h"

namespace cutcell::ramp {
namespace {

// The plots count in cells from T's north-west node.
constexpr double reachInCells = 1.03; // to the left, the right and the top
constexpr double leastMagnification = 1.5;

/// A square plot on T and some of L and P. It stands in the lower right corner of `over`, as large
/// as fits under the ramp's edge. None if T is large enough without it.
std::optional<PlotArea> magnifierOn(Cell triangle, const Mesh& mesh, const PlotArea& over) {
    const double wallAtRight = mesh.slope() * over.x.high - mesh.westLength(triangle) - over.y.low;
    const double sideInCells = std::min(0.82, wallAtRight / (1 + mesh.slope()));
    const double width = mesh.southLength(triangle.north());
    const double reach = 0.8 * width;
    if (sideInCells / (2 * reach) < leastMagnification) {
        return std::nullopt;
    }
    const double side = std::floor(sideInCells * over.rect.width() / over.x.length()) - 7;
    const QPointF middle(0.4 * width, -0.3 * mesh.westLength(triangle));
    return PlotArea{over.panel,
                    {over.rect.bottomRight() - QPointF(side + 4, side + 4), QSizeF(side, side)},
                    {middle.x() - reach, middle.x() + reach},
                    {middle.y() - reach, middle.y() + reach},
                    over.runs};
}

void drawMagnifier(const Canvas& canvas, const Picture& picture, const PlotArea& area,
                   const PlotArea& over, const ColourScale& scale) {
    const Plot plot = canvas.addPlotWithoutAxes(area);
    const MeshWindow window = windowOf(picture, area);
    const Cell triangle = window.mesh().smallCell().value_or(Cell());
    const QPen pen(canvas.theme.ink, 1.2);
    drawField(canvas, plot, window, picture.frame->runs[area.runs.front()], scale);
    plot.polygon(window.inPlot(triangle, window.mesh().polygonOf(triangle)), {}, pen);

    const QRectF magnified(over.pixel(area.x.low, area.y.high),
                           over.pixel(area.x.high, area.y.low));
    const QRectF source = magnified | squareAt(magnified.center(), 4);
    canvas.sheet.inFront().polygon(QPolygonF(area.rect), {}, pen);
    canvas.sheet.inFront().polygon(QPolygonF(source), {}, pen);
    canvas.sheet.inFront().segment(source.bottomRight(), area.rect.bottomLeft(),
                                   QPen(canvas.theme.ink, 0.7));
}

/// On a plate, since any colour or line may lie under it.
void nameCell(const Canvas& canvas, const MeshWindow& window, Cell cell, QPointF shift = {}) {
    const QPointF centre = window.pixelOf(window.centroidOf(cell)) + shift;
    canvas.sheet.inFront().ellipse(squareAt(centre, 10.5), canvas.theme.paper, Qt::NoPen);
    canvas.text(centre, Qt::AlignCenter, letterOf(cell, window.mesh()),
                {canvas.theme.ink, smallText});
}

/// The averages of P, T and L, in the order in which they lie. Returns where the list ends.
double listValues(const Canvas& canvas, const Picture& picture, const std::array<Cell, 3>& cells,
                  const ColourScale& scale, const QRectF& area) {
    const Mesh& mesh = meshOf(picture);
    const RunFrame& run = picture.frame->runs[shownRun(picture)];
    const int size = area.width() > 130 + canvas.figure.held.valueWidth ? 18 : 15;
    std::vector<double> values;
    values.reserve(cells.size());
    for (const Cell cell : cells) {
        values.push_back((*run.state)(mesh.indexOf(cell), 0));
    }
    const NumberColumn column =
        canvas.figure.isStill ? canvas.values.showing(values, run.bounds) : canvas.values;
    QPointF start = area.topLeft() + QPointF(0, 0.8 * size);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const double excess = run.bounds.excess(values[i]);
        const QColor& outOfBounds = excess > 0 ? canvas.theme.alarm : canvas.theme.undershoot;
        canvas.sheet.polygon(QPolygonF(alignedRect(start, Qt::AlignLeft, {13, 13})),
                             scale.colourOf(values[i]), QPen(canvas.theme.rule, 0.8));
        canvas.text(start + QPointF(20, 0), Qt::AlignLeft,
                    Text::tr("in %1").arg(letterOf(cells.at(i), mesh)),
                    {canvas.theme.faintInk, size});
        canvas.text(start + QPointF(20 + 2.4 * size, 0), Qt::AlignLeft,
                    column.textAmong(values[i], values, run.bounds),
                    {excess != 0 ? outOfBounds : canvas.theme.ink, size, true});
        start.ry() += 1.55 * size;
    }
    return start.y() - size / 2.0;
}

void drawAroundTriangle(const Canvas& canvas, const Picture& picture, Cell triangle,
                        const PlotArea& area, QRectF beside) {
    const Plot plot = canvas.addPlotWithoutAxes(area);
    const MeshWindow window = windowOf(picture, area);
    const Mesh& mesh = window.mesh();
    const RunFrame& run = picture.frame->runs[area.runs.front()];
    const ColourScale scale = colourScaleOf(canvas.theme, picture, area.runs);
    drawField(canvas, plot, window, run, scale);
    drawFrame(canvas, plot.rect);
    if (run.blewUpAt) {
        nameBlowUp(canvas, plot);
        return;
    }
    QStringList notes;
    const auto magnifier = magnifierOn(triangle, mesh, area);
    if (magnifier) {
        const double factor =
            windowOf(picture, *magnifier).pixelsPerCell() / window.pixelsPerCell();
        notes << Text::tr("inset: magnified %1×").arg(shortNumber(roundedToDigits(factor, 2), 2));
    }
    if (const Cell selected = selectedCellOf(picture); !letterOf(selected, mesh).isEmpty()) {
        outlineTracedCell(
            canvas.theme, plot,
            window.inPlot(selected, tracedBack(selected, mesh, picture.scene.problem.lambda)));
        notes << Text::tr("dashed: where %1 comes from").arg(letterOf(selected, mesh));
    }
    if (magnifier) {
        drawMagnifier(canvas, picture, *magnifier, area, scale);
    }
    canvas.drawing.marks.push_back({Drawing::Mark::Kind::SmallCell, plot.panel, area.runs.front(),
                                    run.smallCell, window.pixelOf(window.centroidOf(triangle))});
    if (canvas.figure.shows(FigurePart::Labels)) {
        // T's name stands under its edge, so that its colour shows.
        const MeshWindow onTriangle = windowOf(picture, magnifier.value_or(area));
        const double below = 11 + 0.27 * mesh.westLength(triangle) * onTriangle.pixelsPerCell();
        nameCell(canvas, window, triangle.west());
        nameCell(canvas, window, triangle.north(), {0, -0.12 * window.pixelsPerCell()});
        nameCell(canvas, onTriangle, triangle, below * QPointF(mesh.flow().y(), mesh.flow().x()));
        beside.setTop(listValues(canvas, picture, {triangle.north(), triangle, triangle.west()},
                                 scale, beside));
        canvas.paragraph(beside, notes.join('\n'), {canvas.theme.faintInk, smallText});
    }
}

void drawCloseupPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const double listWidth = std::max(170.0, 76 + canvas.figure.held.valueWidth);
    const Scene& scene = picture.scene;
    const Mesh& mesh = meshOf(picture);
    const QRectF body = area.adjusted(4, canvas.margins.title, 0, -4).toRect();
    const int run = shownRun(picture);
    drawPanelTitle(canvas, body, Text::tr("Around the small cell"),
                   scene.visibleRuns().size() > 1 ? runLabel(scene.runs[run], scene) : QString());
    const auto small = mesh.smallCell();
    if (!small) {
        canvas.paragraph(body, Text::tr("This ramp cuts no triangle."), {canvas.theme.ink});
        return;
    }
    // It reaches down to the foot of L, and far enough for the magnifier.
    const Interval x{-reachInCells, reachInCells};
    const Interval y{-std::max(0.62, mesh.westLength(small->west()) + 0.03), reachInCells};
    const QSize size = QSizeF(x.length(), y.length())
                           .scaled(body.size() - QSizeF(listWidth, 0), Qt::KeepAspectRatio)
                           .toSize();
    drawAroundTriangle(canvas, picture, *small, {"closeup", {body.topLeft(), size}, x, y, {run}},
                       body.adjusted(size.width() + 14, 0, 0, 0));
}

} // namespace

PanelType closeupPanel() {
    return {.panel = "closeup",
            .title = translatable("Close-up"),
            .key = Qt::Key_2,
            .place = PanelPlace::Main,
            .height = 205,
            .draw = drawCloseupPanel,
            .isUsual = true,
            .least = {.width = 330, .shareOfHeight = 0.85},
            .hoverText = fieldHoverText,
            .click = selectCellUnder,
            .showsValues = true,
            .needs = RunsNeeded::Any};
}

} // namespace cutcell::ramp
