#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/averages_mouse.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"

namespace cutcell::line {
namespace {

CellRow cellsInView(const Mesh& mesh, const PlotArea& plot) {
    return thinnedRow(mesh.cellAt(plot.x.low), std::min(mesh.cellAt(plot.x.high) + 1, mesh.size()),
                      mesh.smallCell(), plot.rect.width(),
                      [&](int cell) { return mesh.left(cell); });
}

void drawDomain(const Canvas& canvas, const Picture& picture, const PlotArea& area,
                const AxisStyle& x, const AxisStyle& y, bool namesBounds) {
    const FrameDetails& frame = detailsOf(picture);
    const Plot plot = addPlotOfAverages(canvas, picture, area, x, y, namesBounds);
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        const int index = frame.mesh.cellAtOffset(cell);
        const double width =
            std::max(10.0, frame.mesh.width(index) / plot.x.length() * plot.rect.width());
        const QRectF target(plot.pixelX(frame.mesh.centre(index)) - width / 2, plot.rect.top(),
                            width, plot.rect.height());
        canvas.drawing.cellTargets.push_back({target & plot.rect, cell});
    }
    // However thin k₁ is, this line shows where it lies.
    const double cut = frame.mesh.centre(frame.mesh.smallCell());
    const Bounds bounds = boundsOfPlot(picture, plot);
    if (canvas.figure.shows(FigurePart::Cut)) {
        plot.segment({cut, bounds.least}, {cut, bounds.greatest},
                     QPen(canvas.theme.faintInk, 0.8, Qt::DotLine));
    }
    if (!picture.scene.view.slowMotion) {
        plot.line(drawEnvelope(plot, frame.exact, canvas.theme.illustration),
                  QPen(canvas.theme.illustration, 1.2));
    }
    drawWithSlowMotion(canvas, picture, plot, cellsInView(frame.mesh, plot), drawAverages);
}

void drawOverlay(const Canvas& canvas, const Picture& picture, const PlotArea& plot) {
    const bool hasPolynomials = std::ranges::any_of(
        plot.runs, [&](int run) { return picture.frame->runs[run].state->cols() > 1; });
    drawPanelTitle(canvas, plot.rect,
                   hasPolynomials ? Text::tr("Polynomials") : Text::tr("Cell averages"));
    drawDomain(canvas, picture, plot, {"x"}, {"u"}, true);
}

int columnsOfGrid(int runs) {
    return runs > 3 ? (runs + 1) / 2 : runs;
}

double widthOfGrid(const Scene& scene, const Lettering& /*lettering*/) {
    constexpr double perColumn = 154;
    const int columns = columnsOfGrid(static_cast<int>(scene.visibleRuns().size()));
    return scene.view.layout == Layout::Grid ? Margins().left + perColumn * columns : 0;
}

void drawGrid(const Canvas& canvas, const Picture& picture, PlotArea whole) {
    // A name with a unit is too long for a small plot, and stands once over all.
    const Extremes& range = canvas.figure.held.axis.range;
    const QString name = AxisUnit::suitedTo({range.least, range.greatest}).nameOf("u");
    if (name != "u") {
        canvas.text(whole.rect.topLeft() - QPointF(0, canvas.margins.title),
                    Qt::AlignLeft | Qt::AlignTop, name, {canvas.theme.ink, smallText});
        whole.rect.adjust(0, canvas.lettering.lineHeight({{}, smallText}), 0, 0);
    }
    const int count = static_cast<int>(whole.runs.size());
    const int columns = columnsOfGrid(count);
    const int rows = (count + columns - 1) / columns;
    constexpr double gap = 24;
    const QSizeF size((whole.rect.width() + gap) / columns, (whole.rect.height() + gap + 2) / rows);
    for (int i = 0; i < count; ++i) {
        const int row = i / columns;
        const int column = i % columns;
        PlotArea plot = whole;
        plot.runs = {whole.runs[i]};
        plot.rect =
            QRectF(whole.rect.topLeft() + QPointF(column * size.width(), row * size.height()),
                   size - QSizeF(gap, gap + 2))
                .toRect();
        drawRunTitle(canvas, plot.rect, picture.scene, whole.runs[i], gap);
        const AxisStyle unnumbered{.kind = AxisStyle::Kind::Unnumbered};
        const bool isRightmost = column == columns - 1;
        const AxisStyle x{i == count - 1 ? "x" : ""};
        drawDomain(canvas, picture, plot, row == rows - 1 ? x : unnumbered,
                   column == 0 ? AxisStyle{name == "u" ? name : ""} : unnumbered, isRightmost);
    }
}

void drawSolutionPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const PlotArea plot{"solution",
                        plotRect(canvas, area),
                        view.xZoom.value_or(Interval{0, 1}),
                        {},
                        drawnRuns(picture)};
    if (view.layout == Layout::Grid && plot.runs.size() > 1) {
        drawGrid(canvas, picture, plot);
    } else {
        drawOverlay(canvas, picture, plot);
    }
}

} // namespace

PanelType solutionPanel() {
    return {.panel = "solution",
            .title = translatable("Whole domain"),
            .key = Qt::Key_1,
            .place = PanelPlace::Main,
            .height = 175,
            .draw = drawSolutionPanel,
            .isUsual = true,
            .role = PanelRole::Overview,
            .extraHeight =
                [](const Scene& scene) {
                    const bool hasTwoRows =
                        scene.view.layout == Layout::Grid && scene.visibleRuns().size() > 3;
                    return hasTwoRows ? 150.0 : 0.0;
                },
            .legendKeys =
                [](const Scene& scene) {
                    return LegendKeys{.hasLines = scene.view.layout == Layout::Overlay,
                                      .hasExact = true};
                },
            .least = {.width = 260, .widthFor = widthOfGrid, .shareOfHeight = 0.65},
            .zoomsAlong = Qt::Horizontal | Qt::Vertical,
            .dragTool = averagesDragTool,
            .hoverText = averagesHoverText,
            .showsValues = true,
            .needs = RunsNeeded::Any};
}

} // namespace cutcell::line
