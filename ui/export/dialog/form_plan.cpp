#include "solver/input/input_error.h"
#include "ui/export/dialog/field_text.h"
#include "ui/export/dialog/form.h"
#include "ui/export/fit.h"
#include "ui/options/model_switch.h"

#include <QDir>

// Reads the form's fields into a plan.

namespace cutcell {
namespace {

/// Without the remark behind a preset.
std::string sizeIn(const QComboBox& choice) {
    return choice.currentText().section('(', 0, 0).toStdString();
}

} // namespace

/// Only what is on show counts.
ExportPlan ExportForm::uncheckedPlan() const {
    ExportPlan plan{.scene = m_document.scene(), .path = m_path->text()};
    if (plan.path.startsWith("~/")) {
        plan.path.replace(0, 1, QDir::homePath());
    }
    if (content() == ExportContent::Lecture) {
        plan.setHandout(m_document.copy().toSave());
    }
    const auto applies = [this](QWidget* field) { return m_rows->isRowVisible(field); };
    const auto read = [&](QWidget* field, const auto& use) {
        if (applies(field)) {
            readAt(field->accessibleName().toStdString(),
                   [&] { use(textOfField(field).toStdString()); });
        }
    };
    read(m_steps, [&](const std::string& text) { plan.steps = parseFrames(text, plan.scene); });
    read(m_sweepValues, [&](const std::string& text) {
        plan.sweep = Sweep::parse(m_sweepKey->currentData().toString().toStdString() + "=" + text,
                                  plan.scene);
    });
    read(m_size, [&](const std::string&) { plan.size = ExportSize::parse(sizeIn(*m_size)); });
    read(m_paper, [&](const std::string&) { plan.paper = &papers.at(m_paper->currentIndex()); });
    read(m_fontSize, [&](const std::string& text) { plan.fontSize = fontSizeRange.parse(text); });
    read(m_dpi, [&](const std::string& text) { plan.dpi = dpiRange.parseWhole(text); });
    read(m_fps, [&](const std::string& text) { plan.fps = fpsRange.parse(text); });
    read(m_theme, [&](const std::string&) {
        plan.theme = &Theme::named(themeNames().at(m_theme->currentIndex()));
    });
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        if (applies(m_partRow) && !m_parts[part]->isChecked()) {
            plan.hidden.insert(static_cast<FigurePart>(part));
        }
    }
    if (applies(m_panelRow)) {
        plan.scene.view.layout = static_cast<Layout>(m_layout->currentIndex());
        plan.scene.view.panels.clear();
        for (std::size_t panel = 0; panel < m_panels.size(); ++panel) {
            const Panel offered = panelTypesOfAllModels()[panel]->panel;
            if (m_panels[panel]->isChecked() && panelsOf(*plan.scene.model).contains(offered)) {
                plan.scene.view.panels.insert(offered);
            }
        }
    }
    return plan;
}

ExportPlan ExportForm::plan() const {
    ExportPlan plan = uncheckedPlan();
    if (plan.scene.view.panels.empty()) {
        throw InputError(tr("Choose at least one panel").toStdString());
    }
    if (purpose().isPhysical && plan.paper == nullptr && !plan.size.millimetres) {
        throw InputError(tr("Size: for print it needs mm, cm or in behind it").toStdString());
    }
    plan.check();
    if (const std::string misfit = misfitOf(plan); !misfit.empty()) {
        throw InputError(misfit);
    }
    return plan;
}

} // namespace cutcell
