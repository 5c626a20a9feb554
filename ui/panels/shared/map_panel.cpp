#include "ui/figure/plot/zoom.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/model_look.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/map_study.h"
#include "ui/panels/shared/rule_strip.h"

namespace cutcell {
namespace {

/// All outlines in one polygon, each closed and followed by the way back, so that holes stay open.
QPolygonF polygonOf(const Outlines& outlines) {
    QPolygonF corners;
    for (const auto& outline : outlines) {
        corners << toQPolygon(outline) << toQPolygon({outline.front()});
        corners << QPointF(corners.front());
    }
    return corners;
}

void drawVerdicts(const Canvas& canvas, const Plot& plot, const VerdictMap& map) {
    plot.bars({{plot.x.low, plot.x.high, plot.y.low, plot.y.high}},
              canvas.theme.of(Verdict::Unstable));
    plot.polygon(polygonOf(map.stable), canvas.theme.of(Verdict::Stable));
    plot.polygon(polygonOf(map.monotone), canvas.theme.of(Verdict::Monotone));
}

std::vector<KeyEntry> keyOfVerdicts(const Theme& theme, int degree) {
    std::vector<KeyEntry> key;
    for (const Verdict verdict : {Verdict::Monotone, Verdict::Stable, Verdict::Unstable}) {
        if (verdict != Verdict::Monotone || degree == 0) {
            key.push_back(
                {verdictWords(verdict, degree), theme.of(verdict), QPen(theme.rule, 0.8)});
        }
    }
    return key;
}

/// The κ of a rule at each λ of the map. It has gaps where no κ gives the rule.
Curve pathOfRule(const Scene& scene, const PlotArea& plot) {
    constexpr int points = 120;
    Curve path;
    for (int i = 1; i <= points; ++i) {
        const double lambda = plot.x.high * i / points;
        const auto penalty =
            scene.selectedRun().scheme.etaRule().findPenaltyOn({scene.smallCell().alpha, lambda});
        path.push_back({lambda, penalty && penalty->eta >= 0 ? penalty->kappa : NAN});
    }
    return path;
}

void drawVerdictMap(const Canvas& canvas, const Picture& picture, const QRectF& area,
                    const MapAxes& axes) {
    const Scene& scene = picture.scene;
    const Scheme& scheme = scene.selectedRun().scheme;
    auto finding = picture.studies.find<MapRequest>();
    if (finding.isOld && &finding.request->scheme.type() != &scheme.type()) {
        finding = {}; // it has other axes
    }
    const int cells = finding.request != nullptr ? finding.request->problem.cells : 0;
    QString remark;
    if (cells != scene.problem.cells) {
        remark = Text::tr("on a mesh with N = %1").arg(cells);
    }
    if (!placeOnMap(scene, scheme, scheme)) {
        remark = Text::tr("no one κ gives this run");
    }
    drawStudyTitle(canvas, area, finding, Text::tr("Where it is safe"), remark);
    if (!finding.error.isEmpty()) {
        return;
    }
    const MapLine line = (axes.line != nullptr ? axes.line(scene.problem, scheme) : std::nullopt)
                             .value_or(MapLine{});
    const QPen dashed(canvas.theme.ink, 2, Qt::DashLine);
    std::vector<KeyEntry> key = keyOfVerdicts(canvas.theme, degreeOf(scheme));
    if (!line.name.empty()) {
        key.push_back({.text = translated(line.name), .pen = dashed});
    }
    const bool showsRule =
        scheme.etaRule().formula && axes.x == "lambda" && !lookOf(*scene.model).hasManySmallCells;
    const QPen ofRule(canvas.theme.of(scene.selectedRun()), mainLineWidth);
    if (showsRule) {
        key.push_back({.text = Text::tr("the rule"), .pen = ofRule});
    }
    const Plot plot = addMapPlot(canvas, picture, area, axes, key);
    if (finding.result != nullptr) {
        drawVerdicts(canvas, plot.fadedIf(finding.isOld), *finding.result);
    }
    if (!line.name.empty()) {
        const double end = std::min(plot.x.high, plot.y.high / line.slope);
        plot.line({{0, 0}, {end, line.slope * end}}, dashed);
    }
    if (showsRule) {
        plot.line(pathOfRule(scene, plot), ofRule);
    }
    drawRunPoints(canvas, picture, plot);
}

void drawMapPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const auto axes = picture.scene.model->mapAxesOf(scheme);
    if (!axes) {
        drawPanelTitle(canvas, bodyRect(canvas, area), Text::tr("Where it is safe"));
        canvas.paragraph(bodyRect(canvas, area),
                         Text::tr("This scheme has no strength to choose, so it has no map."),
                         {canvas.theme.ink});
        return;
    }
    drawVerdictMap(canvas, picture, drawRuleStrip(canvas, picture, area), *axes);
}

DragTool mapTool(const Scene& start, const PlotArea& plot, const Drawing::Mark& mark,
                 QPointF grip) {
    constexpr double resolution = 0.01;
    constexpr double snapDistance = 0.06; // in κ
    const auto moveTo = [=, lambda = start.problem.lambda](Scene& scene, QPointF point) {
        if (mark.run >= std::ssize(scene.runs)) {
            return; // the run went while the button was down
        }
        Scheme& scheme = scene.runs[mark.run].scheme;
        const auto axes = scene.model->mapAxesOf(scheme);
        if (!axes) {
            return;
        }
        scene.view.selectedRun = mark.run;
        const QPointF value = plot.valueInside(mark.position + point - grip);
        const double y =
            isKappa(scheme, axes->y) ? snappedToPaperKappa(value.y(), snapDistance) : value.y();
        setOnMap(scene.problem, scheme, axes->y, roundedTo(y, resolution));
        setOnMap(scene.problem, scheme, axes->x, roundedTo(value.x(), resolution));
        // An upright drag leaves λ, which all runs share, as it was.
        const bool movesLambda = axes->x == "lambda" && std::abs(point.x() - grip.x()) >= 6;
        scene.problem.lambda = movesLambda ? std::max(0.01, scene.problem.lambda) : lambda;
    };
    return {moveTo, Text::tr("move a run"), Qt::SizeAllCursor};
}

std::optional<DragTool> mapDragTool(const Pointer& pointer) {
    const Drawing::Mark* const mark = runPointAt(pointer, "map");
    if (mark == nullptr) {
        return std::nullopt;
    }
    return mapTool(pointer.picture.scene,
                   *std::ranges::find(pointer.drawing.plots, "map", &PlotArea::panel), *mark,
                   pointer.point);
}

} // namespace

PanelType mapPanel() {
    return {.panel = "map",
            .title = translatable("Safe region"),
            .key = Qt::Key_5,
            .place = PanelPlace::Side,
            .height = 255,
            .draw = drawMapPanel,
            .looksAhead = true,
            .extraHeight = heightOfRuleStrip,
            .least = {.width = 280, .shareOfHeight = 0.7},
            .studies = {MapRequest::of, studyOfRule},
            .dragTool = mapDragTool,
            .hint = translatable("Drag a run's marker to change it."),
            .needs = RunsNeeded::None,
            .tab = translatable("Monotonicity")};
}

} // namespace cutcell
