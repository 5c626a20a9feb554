#include "ui/figure/line/averages_mouse.h"
#include "ui/figure/line/averages_plot.h"
#include "ui/figure/line/value_axis.h"
#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"
#include "ui/figure/plot_engine.h"
#include "ui/figure/text.h"

namespace cutcell {
namespace {

/// However thin k₁ is, this shows where it lies. Returns the line's x, if it is in view.
std::optional<double> drawCutLine(const Canvas& canvas, const Mesh& mesh, const PlotArea& plot) {
    const double centre = mesh.centre(mesh.smallCell());
    if (centre < plot.x.low || centre > plot.x.high) {
        return std::nullopt;
    }
    const double x = plot.pixelX(centre);
    canvas.line({x, plot.rect.top()}, {x, plot.rect.bottom()}, canvas.theme.faintInk, 1,
                Qt::DashLine);
    return x;
}

std::optional<double> drawDomain(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                                 AxisStyle x = {}, AxisStyle y = {}) {
    const LineFrame& frame = lineFrame(picture);
    const CellRow row = cellsInView(frame.mesh, plot);
    canvas.drawing.plots.push_back(plot);
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        const int index = frame.mesh.cellAtOffset(cell);
        const double width =
            std::max(10.0, frame.mesh.width(index) / plot.x.length() * plot.rect.width());
        const QRectF target(plot.pixelX(frame.mesh.centre(index)) - width / 2, plot.rect.top(),
                            width, plot.rect.height());
        canvas.drawing.cellTargets.push_back({target & plot.rect, cell});
    }
    drawBoundsAndFaces(canvas, picture, plot, row);
    const auto cutX = drawCutLine(canvas, frame.mesh, plot);
    canvas.engine.drawAxes(canvas, plot, x, y);
    if (!picture.scene.view.slowMotion) {
        canvas.engine.drawCurve(canvas, plot, frame.exact, QPen(canvas.theme.faintInk, 1.6));
    }
    drawAverages(canvas, picture, plot, row);
    return cutX;
}

void drawOverlay(const Canvas& canvas, const Picture& picture, const PlotArea& plot) {
    const auto cutX = drawDomain(canvas, picture, plot);
    const QString name = Text::tr("small cell k₁");
    const TextStyle style{canvas.theme.faintInk, 14};
    const bool hasPolynomials = std::ranges::any_of(
        plot.runs, [&](int run) { return lineFrame(picture).runs[run].state->cols() > 1; });
    const QString title =
        hasPolynomials ? Text::tr("Polynomials and means") : Text::tr("Cell averages");
    const double nameRoom = Canvas::textSize(name, style).width() / 2 + 6;
    const double titleWidth = Canvas::textSize(title, {{}, 15, true}).width();

    QRectF titleRoom = plot.rect;
    if (cutX) { // the title gives way to the name of the cut
        const double x = std::min(*cutX, plot.rect.right() + margin::right - nameRoom);
        canvas.text({x, plot.rect.top() - margin::title / 2}, Qt::AlignCenter, name, style);
        if (x - nameRoom < plot.rect.left() + titleWidth) {
            if (x < plot.rect.center().x() - 1) {
                titleRoom.setLeft(x + nameRoom + 16);
            } else {
                titleRoom.setRight(x - nameRoom);
            }
        }
    }
    drawPanelTitle(canvas, titleRoom, title);
}

void drawGrid(const Canvas& canvas, const Picture& picture, const PlotArea& whole) {
    const int count = static_cast<int>(whole.runs.size());
    const int rows = count > 3 ? 2 : 1;
    const int columns = (count + rows - 1) / rows;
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
        drawDomain(canvas, picture, plot, {.hasNumbers = i + columns >= count},
                   {.hasNumbers = column == 0});
        drawPanelTitle(canvas, plot.rect,
                       runLabel(picture.scene.runs[whole.runs[i]], picture.scene.problem));
    }
}

void drawSolutionPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const PlotArea plot{Panel("solution"), plotRect(area), view.xZoom.value_or(Interval{0, 1}),
                        canvas.valueAxis, picture.scene.visibleRuns()};
    canvas.text({area.left() + 6, plot.rect.top() - margin::title / 2}, Qt::AlignLeft, "u(x)",
                {canvas.theme.faintInk});
    if (view.layout == Layout::Grid && plot.runs.size() > 1) {
        drawGrid(canvas, picture, plot);
    } else {
        drawOverlay(canvas, picture, plot);
    }
}

} // namespace

PanelType solutionPanel() {
    return {.panel = Panel("solution"),
            .title = Text::tr("Whole domain"),
            .model = &lineModel(),
            .place = PanelPlace::Main,
            .height =
                [](const Scene& scene) {
                    const bool hasTwoRows =
                        scene.view.layout == Layout::Grid && scene.visibleRuns().size() > 3;
                    return hasTwoRows ? 310.0 : 215.0;
                },
            .draw = drawSolutionPanel,
            .valueAxis =
                [](const Picture& picture) { return naturalValueAxis(picture, Panel("solution")); },
            .zoomsAlong = Qt::Horizontal | Qt::Vertical,
            .dragTool = averagesDragTool,
            .hoverText = averagesHoverText};
}

} // namespace cutcell
