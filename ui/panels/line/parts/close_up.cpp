#include "ui/panels/line/parts/close_up.h"

#include <array>

namespace cutcell::line {
namespace {

/// Wide enough for a bar of each run. Near ½ the foot of the cut's characteristic would crowd a
/// face.
double widenedAlphaFor(const Scene& scene, Interval shown) {
    const auto runs = static_cast<double>(scene.visibleRuns().size());
    const bool hasCharacteristics =
        shown == CloseUp::range && scene.view.panels.contains("characteristics");
    return hasCharacteristics ? std::clamp(0.09 * runs, 0.3, 0.42)
                              : std::clamp(0.12 * runs, 0.3, 0.48);
}

/// The values of λ at which the foot of some characteristic crosses a face.
std::array<double, 7> crossings(double alpha) {
    return {0, alpha, 1 - alpha, 1, 1 + alpha, 2 - alpha, 2};
}

} // namespace

CloseUp::CloseUp(const Scene& scene, Interval shown)
    : alpha(scene.problem.alpha()), lambda(scene.problem.lambda),
      isWidened(!scene.view.get(choice::trueScale) && alpha < 0.3) {
    if (isWidened) {
        const double widenedAlpha = widenedAlphaFor(scene, shown);
        const auto from = crossings(alpha);
        const auto to = crossings(widenedAlpha);
        const auto i = std::ranges::lower_bound(from, lambda) - from.begin();
        lambda = std::lerp(to.at(i - 1), to.at(i),
                           (lambda - from.at(i - 1)) / (from.at(i) - from.at(i - 1)));
        alpha = widenedAlpha;
    }
}

CellRow CloseUp::cells(const Mesh& mesh) const {
    CellRow row;
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        row.push_back(
            {span(cell).start, span(cell).end(), mesh.cellAtOffset(cell), 1, cell == offset::cut});
    }
    return row;
}

void CloseUp::addTargets(Drawing& drawing, const PlotArea& plot, const QRectF& area) const {
    for (int cell = offset::farLeft; cell <= offset::farRight; ++cell) {
        const double width = std::max(16.0, span(cell).width / range.length() * plot.rect.width());
        drawing.cellTargets.push_back(
            {{plot.pixelX(centre(cell)) - width / 2, area.top(), width, area.height()}, cell});
    }
}

} // namespace cutcell::line
