#include "solver/studies/convergence.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/model_look.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/shared/measures_table.h"

namespace cutcell {
namespace {

/// The errors of each visible run on finer and finer meshes.
struct ConvergenceRequest {
    using Result = std::vector<std::vector<ConvergencePoint>>;

    const Model* model;
    Problem problem;
    std::vector<Scheme> schemes;

    static std::optional<Study> of(const Scene& scene) {
        Problem problem = scene.problem;
        problem.cells = Problem().cells;
        problem.beta = 1;
        return Study(ConvergenceRequest{scene.model, problem, scene.visibleSchemes()});
    }
    [[nodiscard]] Result study(const Progress& progress) const {
        const ConvergenceSetup& setup = lookOf(*model).convergence;
        Result studies;
        for (const Scheme& scheme : schemes) {
            studies.push_back(studyConvergence(*model, problem, scheme, setup.meshes, setup.travel,
                                               progress.part(studies.size(), schemes.size())));
        }
        return studies;
    }
    bool operator==(const ConvergenceRequest&) const = default;
};

double inNorm(const Errors& errors, ErrorNorm norm) {
    return std::array{errors.l1, errors.l2, errors.linf}.at(static_cast<int>(norm));
}

/// An error that has exploded is left out, so that it flattens nothing.
Curve errorCurve(const std::vector<ConvergencePoint>& points, ErrorNorm norm, double dataSize) {
    constexpr double exploded = 100; // times the size of the data
    constexpr double leastOnAxis = 1e-17;
    Curve curve;
    for (const ConvergencePoint& point : points) {
        if (point.errors && inNorm(*point.errors, norm) <= exploded * dataSize) {
            curve.push_back(
                {1.0 * point.cells, std::max(inNorm(*point.errors, norm), leastOnAxis)});
        }
    }
    return curve;
}

QString orderText(const std::vector<ConvergencePoint>& points, const Curve& shown, ErrorNorm norm) {
    if (std::ranges::any_of(
            points, [](const ConvergencePoint& point) { return point.failure.has_value(); })) {
        return Text::tr("fails");
    }
    const auto& orders = points.back().orders;
    if (shown.size() < points.size() || !orders) {
        return Text::tr("blows up");
    }
    return shown.back().u < 1e-14
               ? Text::tr("exact")
               : QString::number(inNorm(*orders, norm), 'f', 2).replace('-', "−");
}

/// Returns each run's error on the finest mesh, and its order.
std::vector<RunRow> drawErrorCurves(const Canvas& canvas, const Picture& picture,
                                    const Finding<ConvergenceRequest>& finding,
                                    const QRectF& rect) {
    const Scene& scene = picture.scene;
    const auto& study = *finding.result;

    std::vector<Curve> curves;
    Extremes range;
    for (const auto& points : study) {
        curves.push_back(errorCurve(points, scene.view.get(choice::norm),
                                    picture.frame->exactExtremes.magnitude()));
        for (const CurvePoint point : curves.back()) {
            range.include(point.u);
        }
    }
    range = range == Extremes() ? Extremes{0.1, 1} : range;
    Ticks meshes;
    for (const ConvergencePoint& point : study[0]) {
        meshes[point.cells] = QString::number(point.cells);
    }
    const PlotArea area{.panel = "convergence",
                        .rect = rect,
                        .x = {meshes.firstKey() / 1.2, meshes.lastKey() * 1.2},
                        .y = wholeDecades({range.least / 1.4, range.greatest * 1.4}),
                        .xSpacing = Spacing::Logarithmic,
                        .ySpacing = Spacing::Logarithmic};
    const Plot plot =
        canvas.addPlot(area, {.name = "N", .ticks = meshes}, {}).fadedIf(finding.isOld);

    const std::vector<int> runs = scene.visibleRuns();
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const Run& run = scene.runs[runs[i]];
        plot.line(curves[i], penOfRun(canvas.theme, run, 1.8, runs.size()));
        plot.markers(curves[i], markerShape(run), canvas.theme.of(run), 5.5);
    }
    Curve common = whereCurvesAgree(plot, curves);
    plot.line(common, QPen(canvas.theme.ink, mainLineWidth));
    std::erase_if(common, [](CurvePoint point) { return std::isnan(point.u); });
    plot.markers(common, dotShape(), canvas.theme.paper, 8); // over the heap of the runs' own
    plot.markers(common, dotShape(), canvas.theme.ink, 4.5);

    RunRow errors{"N = " + meshes.last()};
    RunRow orders{Text::tr("order")};
    for (std::size_t i = 0; i < runs.size() && !finding.isOld; ++i) {
        errors.values.push_back(curves[i].size() == study[i].size() ? curves[i].back().u : NAN);
        orders.words << orderText(study[i], curves[i], scene.view.get(choice::norm));
    }
    return {errors, orders};
}

void drawConvergencePanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    constexpr double tableHeight = 3 * runRowHeight;
    const Scene& scene = picture.scene;
    const QRectF body = bodyRect(canvas, area);
    const auto finding = picture.studies.find<ConvergenceRequest>();
    drawStudyTitle(
        canvas, area, finding, normTitles().at(scene.view.indexOf(choice::norm)),
        Text::tr("at βt = %1").arg(shortNumber(lookOf(*scene.model).convergence.travel)));
    if (!finding.error.isEmpty()) {
        return;
    }
    const bool hasJumps =
        scene.problem.drawn || scene.problem.initial == "box" || scene.problem.initial == "impulse";
    const QString note = hasJumps ? Text::tr("Jumps in the data cap the order.")
                                  : Text::tr("The order is that of the two finest meshes.");
    const QRectF top(area.topLeft(),
                     QSizeF(area.width(), std::min(area.height() - tableHeight - runRowHeight,
                                                   1.3 * area.width())));
    if (finding.result != nullptr && !finding.result->empty() &&
        finding.result->size() == scene.visibleRuns().size()) {
        const QRectF rect = sidePlotRect(canvas, top, margin::bottom).adjusted(0, -10, 0, 0);
        drawRunColumns(canvas, scene, {body.left(), top.bottom(), body.width(), tableHeight},
                       drawErrorCurves(canvas, picture, finding, rect));
    }
    canvas.text({body.left(), top.bottom() + tableHeight + 2}, Qt::AlignLeft | Qt::AlignTop, note,
                {canvas.theme.faintInk, smallText}, body.width());
}

} // namespace

PanelType convergencePanel() {
    return {.panel = "convergence",
            .title = translatable("Convergence"),
            .key = Qt::Key_8,
            .place = PanelPlace::Side,
            .height = 280,
            .draw = drawConvergencePanel,
            .looksAhead = true,
            .legendKeys = linesOnly,
            .least = {.width = 330, .widthFor = widthOfRunColumns, .shareOfHeight = 0.76},
            .studies = {ConvergenceRequest::of},
            .needs = RunsNeeded::Any,
            .viewKeys = {choice::norm.key},
            .tab = translatable("Convergence"),
            .choosers = {
                {&choice::norm, translatable("Norm"), [](const Scene&) { return normTitles(); }}}};
}

} // namespace cutcell
