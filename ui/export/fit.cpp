#include "ui/export/exporter.h"
#include "ui/export/handout/page.h"

namespace cutcell {
namespace {

std::string misfitOfScene(const ExportPlan& plan, const Scene& scene, QSizeF room,
                          double leastShare) {
    if (shareOfTextSize(scene, plan.style()) >= leastShare) {
        return {};
    }
    const FigureNeeds needs = needsOf(scene, plan.style(), room.width());
    const double width = std::max(room.width(), needs.least.width());
    const double height =
        std::max(room.height(), needsOf(scene, plan.style(), width).least.height());
    const auto millimetres = [&](double pixels) {
        return std::ceil(pixels / pixelsPerMillimetre(plan.fontSize) - 1e-6);
    };
    return "the panels do not fit into " + plan.size.text() + " with text of " +
           formatNumber(plan.fontSize) + " pt; they need " +
           ExportSize{.millimetres = QSizeF(millimetres(width), millimetres(height))}.text() +
           ". Choose that size, fewer panels or smaller text" +
           (width > room.width() ? "" : ", or hide the header or the legend");
}

} // namespace

std::string misfitOf(const ExportPlan& plan, double leastShare) {
    if (plan.paper != nullptr) {
        return misfitOnPaper(plan, plan.paper->millimetres);
    }
    const auto room = plan.style().fixedSize;
    if (!room || exportFormatOf(plan.path) == ExportFormat::Csv) {
        return {};
    }
    // The steps of one scene all have one layout; slides and the labels of a sweep do not.
    constexpr int mostChecked = 500;
    const int count = plan.steps ? 1 : plan.frameCount();
    for (int frame = 0; frame < count; frame += 1 + (count - 1) / mostChecked) {
        if (const std::string misfit = misfitOfScene(plan, plan.sceneAt(frame), *room, leastShare);
            !misfit.empty()) {
            return (plan.slides.empty() ? "" : "slide " + std::to_string(frame + 1) + ": ") +
                   misfit;
        }
    }
    return {};
}

Panels panelsThatFit(ExportPlan plan) {
    Panels& panels = plan.scene.view.panels;
    while (plan.slides.empty() && panels.size() > 1 && !misfitOf(plan, 1).empty()) {
        panels.erase(panelsByWorth(plan.scene).back());
    }
    return panels;
}

} // namespace cutcell
