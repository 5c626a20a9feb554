#include "ui/panels/run_names.h"
#include "ui/panels/shared/map_study.h"
#include "ui/panels/shared/sweep_parts.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// A round value near `x`, at least as fine as the curve's own.
double roundValueNear(double x, const Sweep& sweep) {
    const double step = (sweep.to - sweep.from) / (sweep.count - 1);
    const double snapped = sweep.key == kappaKey().name ? snappedToPaperKappa(x, 0.8 * step) : x;
    const double rounded = sweep.isLogarithmic
                               ? roundedToDigits(x, 2)
                               : roundedTo(snapped, std::pow(10, std::floor(std::log10(step))));
    return std::clamp(rounded, sweep.from, sweep.to);
}

void moveAlongSweep(Scene& scene, int run, const std::string& key, double value) {
    if (run >= std::ssize(scene.runs)) {
        return; // the run went while the button was down
    }
    scene.view.selectedRun = run;
    Scheme& scheme = scene.runs[run].scheme;
    if (const Parameter* const parameter = scene.model->findParameter(key)) {
        parameter->set(scene.problem, value);
    } else if (scheme.takes(key)) {
        scheme = scheme.with(key, value);
    }
}

} // namespace

/// A marker moves its run. Anywhere else in the plot, the selected run comes to the pointer.
std::optional<DragTool> sweepDragTool(const Pointer& pointer) {
    const auto& plots = pointer.drawing.plots;
    const auto plot = std::ranges::find(plots, "sweep", &PlotArea::panel);
    const Drawing::Mark* const marker = runPointAt(pointer, "sweep");
    if (plot == plots.end() || (marker == nullptr && !plot->rect.contains(pointer.point))) {
        return std::nullopt;
    }
    const Sweep sweep = SweepView::of(pointer.picture.scene).sweep;
    const int run = marker != nullptr ? marker->run : pointer.picture.scene.view.selectedRun;
    const QPointF grip = marker != nullptr ? marker->position - pointer.point : QPointF();
    const auto moveTo = [area = *plot, sweep, run, grip](Scene& scene, QPointF to) {
        moveAlongSweep(scene, run, sweep.key,
                       roundValueNear(area.valueInside(to + grip).x(), sweep));
    };
    return DragTool{moveTo, Text::tr("change %1").arg(sweep.symbol),
                    marker != nullptr ? Qt::SizeHorCursor : Qt::PointingHandCursor,
                    marker == nullptr};
}

void clickOnSweep(const Pointer& pointer, View& view) {
    if (const Drawing::Mark* const marker = runPointAt(pointer, "sweep")) {
        view.selectedRun = marker->run;
    }
}

QString sweepHoverText(const Pointer& pointer) {
    const Scene& scene = pointer.picture.scene;
    const SweepView view = SweepView::of(scene);
    const auto finding = findingFor<CurveRequest>(view, pointer.picture);
    const PlotArea* const plot = pointer.drawing.plotAt(pointer.point);
    if (plot == nullptr || finding.result == nullptr || finding.isOld) {
        return {};
    }
    const auto distanceOf = [&](const SweepPoint& point) {
        return std::abs(plot->pixelX(point.x) - pointer.point.x());
    };
    const QString title = sweptQuantityTitles(scene).at(static_cast<int>(view.quantity));
    QStringList lines;
    for (std::size_t i = 0; i < view.runs.size() && !finding.result->ofRuns[i].empty(); ++i) {
        const SweepPoint point = std::ranges::min(finding.result->ofRuns[i], {}, distanceOf);
        if (i == 0) {
            lines << equation(view.sweep.symbol, point.x);
        }
        const QString value = std::isfinite(point.y) ? shortNumber(point.y, 6) : point.mishap;
        lines << (view.movesProblem ? runLabel(scene.runs[view.runs[i]], scene) : title) + ":  " +
                     (value.isEmpty() ? "–" : value);
    }
    return lines.join('\n');
}

} // namespace cutcell
