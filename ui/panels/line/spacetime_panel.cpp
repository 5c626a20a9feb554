#include "solver/line/analysis/space_time.h"
#include "ui/figure/plot/colour_scale.h"
#include "ui/figure/plot/key.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/line/parts/space_time_domains.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"

#include <chrono>

namespace cutcell::line {
namespace {

/// The selected run from step 0 to the horizon.
struct SpaceTimeRequest {
    struct Result {
        SpaceTime map;
        StencilReach reach;
    };

    Problem problem;
    Scheme scheme;
    int horizon;

    static std::optional<Study> of(const Scene& scene) {
        const Scheme& scheme = scene.selectedRun().scheme;
        return Study(SpaceTimeRequest{scene.problem, scheme, scene.horizonOf({scheme})});
    }

    [[nodiscard]] Result study(const Progress& progress, const Preview<Result>& preview) const {
        using Clock = std::chrono::steady_clock;
        const StencilReach reach(problem, scheme);
        auto shownAt = Clock::now();
        const auto showNowAndThen = [&](const SpaceTime& unfinished) {
            if (preview && Clock::now() - shownAt > std::chrono::milliseconds(150)) {
                preview({unfinished, reach});
                shownAt = Clock::now();
            }
        };
        return {spaceTimeOf(Experiment(problem, progress.part(0, 100)), scheme, horizon, progress,
                            showNowAndThen),
                reach};
    }

    bool operator==(const SpaceTimeRequest&) const = default;
};

constexpr double narrowestSmallCell = 9; // in pixels

Extremes valuesOn(const SpaceTime& map) {
    Extremes values = map.bounds;
    const auto include = [&](const auto& tiles) {
        for (const double value : tiles.reshaped()) {
            if (!std::isnan(value)) {
                values.include(value);
            }
        }
    };
    include(map.tiles);
    include(map.smallCell);
    return values;
}

void drawRun(const Canvas& canvas, const Plot& plot, const Problem& problem, const SpaceTime& map,
             const ColourScale& scale) {
    const double halfStep = problem.timeStep() / 2;
    const Interval times{-halfStep, problem.timeStep() * map.stepsPerRow *
                                            static_cast<double>(map.smallCell.size()) -
                                        halfStep};
    const auto drawTiles = [&](Interval x, const auto& tiles, Eigen::Index columns) {
        Raster raster{x, times, static_cast<int>(columns)};
        for (const double value : tiles.reshaped()) {
            raster.values.push_back(scale.placeOf(value));
        }
        plot.colourMap(std::move(raster), scale.stops());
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

QPen penOfStepOnShow(const Theme& theme) {
    return {theme.ink, 1.8, Qt::DashLine};
}

std::vector<KeyEntry> keyOfLines(const Theme& theme, const Scene& scene) {
    std::vector<KeyEntry> entries{
        {.text = Text::tr("now"), .pen = penOfStepOnShow(theme)},
        {.text = Text::tr("characteristic"), .pen = QPen(theme.faintInk, 0.8)}};
    if (scene.view.point) {
        const DomainStyle truly = styleOfTrueDomain(theme);
        const DomainStyle numerically = styleOfNumericalDomain(theme);
        entries.push_back({Text::tr("true domain"), truly.fill, truly.outline});
        entries.push_back({isLimited(scene.selectedRun().scheme) ? Text::tr("numerical, unlimited")
                                                                 : Text::tr("numerical domain"),
                           numerically.fill, numerically.outline});
    }
    return entries;
}

QString remarkOnRun(const Scene& scene, const Finding<SpaceTimeRequest>& finding) {
    QString run = runLabel(scene.selectedRun(), scene);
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
    const std::vector<KeyEntry> key = keyOfLines(canvas.theme, scene);
    const double keyLeft = area.left() + (area.width() > 600 ? canvas.margins.left : 0);
    const double keysHeight =
        keyRowHeight + heightOfKey(canvas.lettering, key, area.right() - keyLeft);
    const QRectF rect = plotRect(canvas, area, margin::bottom + keysHeight).adjusted(0, 18, 0, 0);
    drawStudyTitle(canvas, area.adjusted(canvas.margins.left - 4, -2, 0, 0), finding,
                   Text::tr("The whole run"), remarkOnRun(scene, finding));
    if (finding.result == nullptr) {
        return;
    }
    const Problem& problem = finding.request->problem;
    const Interval times{0, problem.timeAt(std::max(finding.request->horizon, 1))};
    const Plot plot =
        canvas
            .addPlot({"spacetime", rect, scene.view.xZoom.value_or(Interval{0, 1}), times}, {"x"},
                     {"t"})
            .fadedIf(finding.isOld);
    const SpaceTime& map = finding.result->map;
    const ColourScale scale(canvas.theme, map.bounds, valuesOn(map));
    drawRun(canvas, plot, problem, map, scale);
    drawCharacteristics(canvas, plot, problem.beta);
    if (const int step = picture.frame->step; step <= finding.request->horizon) {
        const double now = problem.timeAt(step);
        plot.segment({plot.x.low, now}, {plot.x.high, now}, penOfStepOnShow(canvas.theme));
        canvas.sheet.arrow({rect.right() + 26, plot.pixelY(now)},
                           {rect.right() + 1, plot.pixelY(now)}, canvas.theme.ink, 2);
        if (scene.view.point && !finding.isOld) {
            drawDomainsOfDependence(canvas, plot, problem, finding.result->reach, *scene.view.point,
                                    step);
        }
    }
    const QRectF row(keyLeft, area.bottom() - keysHeight, area.right() - keyLeft, keyRowHeight);
    scale.drawKey(canvas, row);
    drawKey(canvas, key, row.bottomLeft(), row.width());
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
        scene.showTime(value.y());
        scene.view.point = std::abs(area.pixelX(smallCell) - to.x()) < narrowestSmallCell / 2
                               ? smallCell
                               : value.x();
    };
    return DragTool{.moveTo = moveTo, .cursor = Qt::CrossCursor, .actsOnPress = true};
}

} // namespace

PanelType spacetimePanel() {
    return {.panel = "spacetime",
            .title = translatable("Space and time"),
            .key = Qt::Key_X,
            .place = PanelPlace::UnderMain,
            .height = 250,
            .draw = drawSpaceTimePanel,
            .looksAhead = true,
            .least = {.width = 410, .shareOfHeight = 0.75},
            .studies = {SpaceTimeRequest::of},
            .dragTool = pointTool,
            .hint = translatable("Click a point to see what it depends on."),
            .viewKeys = {"point"}};
}

} // namespace cutcell::line
