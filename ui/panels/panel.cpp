#include "ui/panels/panel.h"

#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"

namespace cutcell {
namespace {

/// The first entry of each name that serves `model`, or any model if that is null.
std::vector<const PanelType*> entriesFor(const Model* model) {
    std::vector<const PanelType*> entries;
    for (const PanelType& type : panelTable()) {
        const bool serves = model == nullptr || type.model == nullptr || type.model == model;
        if (serves && std::ranges::count(entries, type.panel, &PanelType::panel) == 0) {
            entries.push_back(&type);
        }
    }
    return entries;
}

std::vector<const PanelType*> byPlace(std::vector<const PanelType*> types) {
    std::ranges::stable_sort(types, {}, &PanelType::place);
    return types;
}

} // namespace

bool PanelType::canShow(const Picture& picture) const {
    return !selectedRun(picture).failure || needs == RunsNeeded::None ||
           (needs == RunsNeeded::Any && !drawnRuns(picture).empty());
}

Names panelNames() {
    return namesIn(entriesFor(nullptr), &PanelType::panel);
}

std::vector<const PanelType*> panelTypes(const Model& model) {
    return byPlace(entriesFor(&model));
}

std::vector<const PanelType*> panelTypesOfAllModels() {
    return byPlace(entriesFor(nullptr));
}

Panels panelsOf(const Model& model) {
    const Names names = namesIn(entriesFor(&model), &PanelType::panel);
    return {names.begin(), names.end()};
}

Panels usualPanelsOf(const Model& model) {
    Panels panels;
    for (const PanelType* const type : entriesFor(&model)) {
        if (type->isUsual) {
            panels.insert(type->panel);
        }
    }
    return panels;
}

bool hasViewKey(const Model& model, std::string_view key) {
    return std::ranges::any_of(entriesFor(&model), [key](const PanelType* type) {
        return std::ranges::count(type->viewKeys, key) > 0;
    });
}

const PanelType& panelType(const Scene& scene, Panel panel) {
    const std::vector<const PanelType*> types = entriesFor(scene.model);
    return **std::ranges::find(types, panel, &PanelType::panel);
}

std::vector<const PanelType*> panelsOnShow(const Scene& scene) {
    std::vector<const PanelType*> shown = panelTypes(*scene.model);
    std::erase_if(shown,
                  [&](const PanelType* type) { return !scene.view.panels.contains(type->panel); });
    return shown;
}

Names namesOfPanels(const Scene& scene) {
    Names names = panelNames();
    std::erase_if(names, [&](Panel panel) { return !scene.view.panels.contains(panel); });
    return names;
}

Names panelsByWorth(const Scene& scene) {
    Names order = namesOfPanels(scene);
    std::erase_if(order, [&](Panel panel) { return !panelsOf(*scene.model).contains(panel); });
    std::ranges::stable_partition(
        order, [&](Panel panel) { return panelType(scene, panel).role == PanelRole::CloseUp; });
    return order;
}

std::vector<Study> studiesOfPanels(const Scene& scene, int laterStep) {
    std::vector<Study> studies;
    const auto add = [&studies](const std::vector<StudyOf>& wanted, const Scene& of) {
        for (const StudyOf studyOf : wanted) {
            if (const auto study = studyOf(of)) {
                studies.push_back(*study);
            }
        }
    };
    Scene later = scene;
    later.step = std::max(scene.step, laterStep);
    for (const PanelType* const type : panelsOnShow(scene)) {
        add(type->studies, later);
        add(type->studiesOfStep, scene);
    }
    return studies;
}

bool showsSidePanel(const Scene& scene) {
    return std::ranges::count(panelsOnShow(scene), PanelPlace::Side, &PanelType::place) > 0;
}

void drawPanelTitle(const Canvas& canvas, const QRectF& plot, const QString& title,
                    QString remark) {
    if (!canvas.figure.shows(FigurePart::Titles)) {
        return;
    }
    const double y = titleRow(canvas, plot).center().y();
    const QRectF heading = canvas.text({plot.left(), y}, Qt::AlignLeft, title,
                                       {canvas.theme.ink, 15, true}, plot.width());
    const TextStyle faint{canvas.theme.faintInk, smallText};
    const double left = heading.right() + 12;
    while (!remark.isEmpty() && left + canvas.lettering.widthOf(remark, faint) > plot.right()) {
        remark.truncate(remark.lastIndexOf("; "));
    }
    canvas.text({left, y}, Qt::AlignLeft, remark, faint);
}

void drawRunTitle(const Canvas& canvas, const QRectF& plot, const Scene& scene, int run,
                  double gap) {
    if (canvas.figure.shows(FigurePart::Titles)) {
        const QPointF start(plot.left() + 7, titleRow(canvas, plot).center().y());
        canvas.sheet.marker(start, scene.runs[run], 5.5);
        canvas.text(start + QPointF(12, 0), Qt::AlignLeft, runLabel(scene.runs[run], scene),
                    {canvas.theme.ink, smallText}, plot.width() + gap - 21);
    }
}

} // namespace cutcell
