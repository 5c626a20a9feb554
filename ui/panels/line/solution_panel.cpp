#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/averages_mouse.h"
#include "ui/panels/line/parts/slow_motion.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"

namespace cutcell::line {
namespace {

CellRow cellsInView(const Mesh& mesh, const PlotArea& plot) {
    return thinnedRow(mesh.cellAt(plot.x.low), std::min(mesh.cellAt(plot.x.high) + 1, mesh.size()),
                      mesh.smallCell(), plot.rect.width(),
                      [&](int cell) { return mesh.left(cell); });
}

/// However thin k₁ is, this line shows where it lies. It leaves a gap for each label in its way.
void drawCutLine(const Canvas& canvas, const Plot& plot, double x) {
    const double column = plot.pixelX(x);
    std::map<double, double> gaps{{plot.rect.bottom(), plot.rect.bottom()}};
    for (const Drawing::Label& label : canvas.drawing.labels) {
        if (label.rect.left() < column && column < label.rect.right() &&
            plot.rect.contains(label.rect.center())) {
            gaps[label.rect.top()] = label.rect.bottom();
        }
    }
    double from = plot.rect.top();
    for (const auto& [top, bottom] : gaps) {
        if (top > from) {
            plot.behind().segment({x, plot.valueAt({column, top}).y()},
                                  {x, plot.valueAt({column, from}).y()},
                                  QPen(canvas.theme.faintInk, 0.8, Qt::DotLine));
        }
        from = bottom;
    }
}

void drawDomain(const Canvas& canvas, const Picture& picture, const PlotArea& area,
                const AxisStyle& x, const AxisStyle& y, bool namesBounds) {
    const FrameDetails& frame = detailsOf(picture);
    const Plot plot = canvas.addPlot(area, x, y);
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        const int index = frame.mesh.cellAtOffset(cell);
        const double width =
            std::max(10.0, frame.mesh.width(index) / plot.x.length() * plot.rect.width());
        const QRectF target(plot.pixelX(frame.mesh.centre(index)) - width / 2, plot.rect.top(),
                            width, plot.rect.height());
        canvas.drawing.cellTargets.push_back({target & plot.rect, cell});
    }
    drawBounds(canvas, plot, boundsOfPlot(picture, plot), namesBounds);
    LabelPlacer labels(canvas, plot.rect);
    if (!picture.scene.view.slowMotion) {
        plot.line(frame.exact, QPen(canvas.theme.illustration, 1.2));
        labels.keepClear(plot, frame.exact);
    }
    drawWithSlowMotion(canvas, picture, plot, cellsInView(frame.mesh, plot), labels, drawAverages);
    drawCutLine(canvas, plot, frame.mesh.centre(frame.mesh.smallCell()));
}

void drawOverlay(const Canvas& canvas, const Picture& picture, const PlotArea& plot) {
    const Mesh& mesh = detailsOf(picture).mesh;
    const double cut = mesh.centre(mesh.smallCell());
    const QString name = Text::tr("small cell k₁");
    const TextStyle style{canvas.theme.faintInk, 14};
    const bool hasPolynomials = std::ranges::any_of(
        plot.runs, [&](int run) { return picture.frame->runs[run].state->cols() > 1; });
    const QString ofPolynomials =
        plot.rect.width() > 400 ? Text::tr("Polynomials and means") : Text::tr("Polynomials");
    const QString title = hasPolynomials ? ofPolynomials : Text::tr("Cell averages");
    const double nameRoom = canvas.lettering.widthOf(name, style) / 2 + 6;
    const double titleWidth = canvas.lettering.widthOf(title, {{}, 15, true});

    QRectF titleRoom = plot.rect;
    const bool namesCut = canvas.figure.shows(FigurePart::Titles) && cut >= plot.x.low &&
                          cut <= plot.x.high && plot.rect.width() / 2 > titleWidth + nameRoom;
    if (namesCut) { // the title gives way
        const double x = std::min(plot.pixelX(cut), plot.rect.right() + margin::right - nameRoom);
        canvas.text({x, plot.rect.top() - canvas.margins.title / 2}, Qt::AlignCenter, name, style);
        if (x - nameRoom < plot.rect.left() + titleWidth) {
            if (x < plot.rect.center().x() - 1) {
                titleRoom.setLeft(x + nameRoom + 16);
            } else {
                titleRoom.setRight(x - nameRoom);
            }
        }
    }
    drawPanelTitle(canvas, titleRoom, title);
    drawDomain(canvas, picture, plot, {"x"}, {"u"}, true);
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
        drawPanelTitle(canvas, plot.rect,
                       runLabel(picture.scene.runs[whole.runs[i]], picture.scene));
        const AxisStyle unnumbered{.kind = AxisStyle::Kind::Unnumbered};
        const bool isRightmost = column == columns - 1;
        const AxisStyle x{i == count - 1 ? "x" : ""};
        drawDomain(canvas, picture, plot, i + columns >= count ? x : unnumbered,
                   column == 0 ? AxisStyle{"u"} : unnumbered, isRightmost);
    }
}

void drawSolutionPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const View& view = picture.scene.view;
    const PlotArea plot{"solution", plotRect(canvas, area), view.xZoom.value_or(Interval{0, 1}),
                        canvas.valueAxis, drawnRuns(picture)};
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
            .height = 190,
            .draw = drawSolutionPanel,
            .isUsual = true,
            .role = PanelRole::Overview,
            .extraHeight =
                [](const Scene& scene) {
                    const bool hasTwoRows =
                        scene.view.layout == Layout::Grid && scene.visibleRuns().size() > 3;
                    return hasTwoRows ? 120.0 : 0.0;
                },
            .legendKeys =
                [](const Scene& scene) {
                    return LegendKeys{.hasLines = scene.view.layout == Layout::Overlay,
                                      .hasExact = true};
                },
            .least = {.width = 260, .shareOfHeight = 0.55},
            .valueAxis =
                [](const Picture& picture) {
                    return naturalValueAxis(picture, {.forLabel = 0.1, .isOneSided = true});
                },
            .zoomsAlong = Qt::Horizontal | Qt::Vertical,
            .dragTool = averagesDragTool,
            .hoverText = averagesHoverText,
            .needs = RunsNeeded::Any};
}

} // namespace cutcell::line
