#include "solver/core/discretization.h"
#include "ui/figure/line/line_picture.h"
#include "ui/figure/line/space_time_domains.h"
#include "ui/figure/line/space_time_study.h"
#include "ui/figure/names.h"
#include "ui/figure/panel_parts.h"

namespace cutcell {
namespace {

constexpr double keyHeight = 22;
constexpr double narrowestSmallCell = 9; // in pixels
/// The colours of values within the bounds. Each end of the scale is for what passes them.
constexpr Interval withinBounds{0.1, 0.9};

QGradientStops colourScale(const Theme& theme) {
    const QColor below = theme.runs.at(2);
    return {{0, below},
            {0.04, below},
            {0.06, theme.lens},
            {withinBounds.low, theme.lens},
            {withinBounds.high, theme.tint(theme.runs.front(), 0.7)},
            {0.94, theme.tint(theme.runs.front(), 0.7)},
            {0.96, theme.alarm},
            {1, theme.alarm}};
}

float placeOnScale(double value, const Bounds& bounds) {
    if (std::isnan(value)) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    if (const double excess = bounds.excess(value); excess != 0) {
        return excess > 0 ? 1 : 0;
    }
    const double spread = bounds.greatest - bounds.least;
    const double share = spread > 0 ? std::clamp((value - bounds.least) / spread, 0.0, 1.0) : 0.5;
    return static_cast<float>(std::lerp(withinBounds.low, withinBounds.high, share));
}

void drawRun(const Canvas& canvas, const Plot& plot, const Problem& problem, const SpaceTime& map) {
    const double halfStep = problem.timeStep() / 2;
    const Interval times{-halfStep, problem.timeStep() * map.stepsPerRow *
                                            static_cast<double>(map.smallCell.size()) -
                                        halfStep};
    const auto drawTiles = [&](Interval x, const auto& tiles, Eigen::Index columns) {
        Raster raster{x, times, static_cast<int>(columns)};
        for (const double value : tiles.reshaped()) {
            raster.values.push_back(placeOnScale(value, map.bounds));
        }
        plot.colourMap(raster, colourScale(canvas.theme));
    };
    drawTiles({0, 1}, map.tiles, map.tiles.rows());

    const Mesh mesh(problem);
    const double half = std::max(mesh.width(mesh.smallCell()),
                                 narrowestSmallCell * plot.x.length() / plot.rect.width()) /
                        2;
    const Interval strip{mesh.centre(mesh.smallCell()) - half,
                         mesh.centre(mesh.smallCell()) + half};
    drawTiles(strip, map.smallCell, 1);
    for (const double face : {strip.low, strip.high}) {
        plot.segment({face, plot.y.low}, {face, plot.y.high}, QPen(canvas.theme.ink, 0.7));
    }
}

/// What the colours mean, in a row under the plot.
void drawKey(const Canvas& canvas, const Scene& scene, const Bounds& bounds, const QRectF& row) {
    const Theme& theme = canvas.theme;
    const QGradientStops scale = colourScale(theme);
    std::vector<std::pair<QColor, QString>> entries{
        {scale.front().second, Text::tr("below min")},
        {scale.at(3).second, shortNumber(bounds.least, 3)},
        {scale.at(4).second, shortNumber(bounds.greatest, 3)},
        {theme.alarm, Text::tr("above max")}};
    if (scene.view.point) {
        entries.emplace_back(theme.tint(theme.ink, 0.5), Text::tr("true domain"));
        entries.emplace_back(theme.tint(colourOfNumericalDomain(theme), 0.6),
                             isLimited(scene.selectedRun().scheme)
                                 ? Text::tr("numerical, unlimited")
                                 : Text::tr("numerical domain"));
    }
    double x = row.left();
    for (const auto& [colour, text] : entries) {
        if (row.right() - x > 50) {
            canvas.box(alignedRect({x, row.center().y()}, Qt::AlignLeft, {12, 12}), colour,
                       theme.rule);
            x = canvas
                    .text({x + 16, row.center().y()}, Qt::AlignLeft, text, {theme.ink, 14},
                          row.right() - x - 16)
                    .right() +
                10;
        }
    }
}

QString remarkOnRun(const Scene& scene, const Finding<SpaceTimeRequest>& finding) {
    QString run = runLabel(scene.selectedRun(), scene.problem);
    if (finding.result == nullptr) {
        return run;
    }
    if (const auto step = finding.result->map.blewUpAt) {
        return Text::tr("%1: blew up at step %2").arg(run, QString::number(*step));
    }
    return finding.request->horizon < scene.lastStep()
               ? Text::tr("%1, up to step %2").arg(run, QString::number(finding.request->horizon))
               : Text::tr("%1; the strip is k₁").arg(run);
}

void drawSpaceTimePanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const auto finding = picture.studies.find<SpaceTimeRequest>();
    const QRectF rect = plotRect(area, margin::bottom + keyHeight);
    drawStudyTitle(canvas, area.adjusted(margin::left - 8, -2, 0, 0), finding,
                   Text::tr("The whole run"), remarkOnRun(scene, finding));
    if (finding.result == nullptr) {
        return;
    }
    const Problem& problem = finding.request->problem;
    const Interval times{0, problem.timeAt(std::max(finding.request->horizon, 1))};
    const Plot plot =
        canvas
            .addPlot({Panel("spacetime"), rect, scene.view.xZoom.value_or(Interval{0, 1}), times},
                     {"x"}, {"t"})
            .fadedIf(finding.isOld);
    drawRun(canvas, plot, problem, finding.result->map);
    drawCharacteristics(canvas, plot, problem.beta);
    if (const int step = picture.frame->step; step <= finding.request->horizon) {
        const double now = problem.timeAt(step);
        plot.segment({plot.x.low, now}, {plot.x.high, now},
                     QPen(canvas.theme.ink, 1.8, Qt::DashLine));
        if (scene.view.point && !finding.isOld) {
            drawDomainsOfDependence(canvas, plot, problem, finding.result->reach, *scene.view.point,
                                    step);
        }
    }
    drawKey(canvas, scene, finding.result->map.bounds,
            {QPointF(area.left() + 8, area.bottom() - keyHeight), area.bottomRight()});
}

std::optional<DragTool> pointTool(const Pointer& pointer) {
    const PlotArea* const plot = pointer.drawing.plotAt(pointer.point);
    if (plot == nullptr) {
        return std::nullopt;
    }
    const auto moveTo = [area = *plot](Scene& scene, QPointF to) {
        const Mesh mesh(scene.problem);
        const double smallCell = mesh.centre(mesh.smallCell());
        const QPointF value = area.valueInside(to);
        scene.showStep(qRound(std::min(value.y() / scene.problem.timeStep(), stepRange.high)));
        scene.view.point = std::abs(area.pixelX(smallCell) - to.x()) < narrowestSmallCell / 2
                               ? smallCell
                               : value.x();
    };
    return DragTool{.moveTo = moveTo, .cursor = Qt::CrossCursor, .actsOnPress = true};
}

} // namespace

PanelType spaceTimePanel() {
    return {
        .panel = Panel("spacetime"),
        .title = Text::tr("Space and time"),
        .key = Qt::Key_X,
        .model = &lineModel(),
        .place = PanelPlace::Main,
        .height = [](const Scene&) { return 250.0; },
        .draw = drawSpaceTimePanel,
        .study = SpaceTimeRequest::of,
        .dragTool = pointTool,
        .hoverText =
            [](const Pointer&) { return Text::tr("Click a point to see what it depends on."); }};
}

} // namespace cutcell
