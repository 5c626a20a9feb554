#include "ui/export/dialog/form.h"

#include "ui/export/exporter.h"
#include "ui/text/text.h"

#include <QFileDialog>
#include <QMetaProperty>
#include <QRegularExpression>
#include <QSettings>

namespace cutcell {

ExportForm::ExportForm(const Document& document) : m_document(document) {
    m_rows->setContentsMargins({});
    m_rows->setRowWrapPolicy(QFormLayout::WrapLongRows);
    addRows();
    offerSweeps();
    connect(m_purposes, &QButtonGroup::idClicked, this, [this](int index) {
        remember();
        choosePurpose(index);
    });
    connect(m_content, &QComboBox::activated, this, &ExportForm::adaptPath);
    connect(m_format, &QComboBox::activated, this, &ExportForm::adaptPath);
    connect(m_sweepKey, &QComboBox::activated, this, [this](int index) {
        m_sweepValues->setText(toQString(usualSweeps(*m_model).at(index).usualValues));
    });
    connect(this, &ExportForm::changed, this, &ExportForm::showWhatApplies);
    connect(&document, &Document::changed, this, [this] {
        if (m_model != m_document.scene().model) {
            offerSweeps();
            adoptScene();
        }
    });
    const auto last = std::ranges::find(
        exportPurposes(), QSettings().value("export/purpose").toString(), &ExportPurpose::key);
    choosePurpose(last != exportPurposes().end() ? static_cast<int>(last - exportPurposes().begin())
                                                 : 0);
}

void ExportForm::offerSweeps() {
    const QSignalBlocker untilAllIsSet(this);
    m_model = m_document.scene().model;
    const QString chosen = m_sweepKey->currentText();
    m_sweepKey->clear();
    for (const SweepChoice& choice : usualSweeps(*m_model)) {
        m_sweepKey->addItem(choice.symbol, toQString(choice.key));
    }
    m_sweepKey->setCurrentText(chosen);
    if (m_sweepKey->currentText() != chosen) {
        m_sweepValues->setText(toQString(usualSweeps(*m_model).front().usualValues));
    }
}

ExportKind ExportForm::kind() const {
    const ExportContent content =
        purpose().contents.at(std::max(0, m_content->currentIndex())).first;
    return {purpose(), content, m_format->currentData().toString()};
}

void ExportForm::remember() const {
    QSettings settings;
    settings.setValue("export/purpose", purpose().key);
    for (QWidget* const field : m_remembered) {
        settings.setValue(settingOf(field->objectName()),
                          field->metaObject()->userProperty().read(field));
    }
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        settings.setValue(settingOf(toQString(figurePartNames()[part])),
                          m_parts[part]->isChecked() ? "shown" : "hidden");
    }
}

void ExportForm::choosePurpose(int index) {
    QSignalBlocker untilAllIsSet(this);
    m_purpose = index;
    m_purposes->button(index)->setChecked(true);
    m_hint->setText(purpose().hint);
    m_content->clear();
    for (const auto& [content, name] : purpose().contents) {
        m_content->addItem(name);
    }
    m_format->clear();
    for (const auto& [ending, name] : purpose().formats) {
        m_format->addItem(name, ending);
    }
    for (const Row& row : m_options) {
        if (auto* const list = qobject_cast<QComboBox*>(row.field)) {
            list->clear();
            list->addItems(row.option->titles(purpose()));
        } else if (auto* const line = qobject_cast<QLineEdit*>(row.field)) {
            line->setText(toQString(row.option->text({}).value_or(line->text().toStdString())));
        }
    }
    const QSettings settings;
    for (QWidget* const field : m_remembered) {
        if (settings.contains(settingOf(field->objectName()))) {
            field->metaObject()->userProperty().write(
                field, settings.value(settingOf(field->objectName())));
        }
    }
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        m_parts[part]->setChecked(settings.value(settingOf(toQString(figurePartNames()[part]))) !=
                                  "hidden");
    }
    adaptPath();
    showWhatApplies();
    adoptScene();
    untilAllIsSet.unblock();
    Q_EMIT changed();
}

void ExportForm::adoptScene() {
    const Scene& scene = m_document.scene();
    m_layout->setCurrentIndex(static_cast<int>(scene.view.layout));
    const int mostSteps = kind().suffix == ".html" ? 100 : 500;
    findChild<QLineEdit*>("frames")->setText(
        QString("0:%1:%2").arg(scene.lastStep()).arg(1 + scene.lastStep() / mostSteps));
    fitPanels();
}

/// Ticks the scene's panels, as far as they fit into the size.
void ExportForm::fitPanels() {
    Panels panels = m_document.scene().view.panels;
    try {
        ExportPlan whole = uncheckedPlan();
        whole.scene.view.panels = panels;
        panels = panelsThatFit(whole);
    } catch (const InputError&) {
        panels = m_document.scene().view.panels; // plan() will name the field that is wrong
    }
    for (std::size_t panel = 0; panel < m_panels.size(); ++panel) {
        const Panel offered = panelTypesOfAllModels()[panel]->panel;
        m_panels[panel]->setChecked(panels.contains(offered));
        m_panels[panel]->setVisible(panelsOf(*m_document.scene().model).contains(offered));
    }
    // What is left out is never so in secret.
    if (panels != m_document.scene().view.panels ||
        !std::ranges::all_of(m_parts, &QCheckBox::isChecked)) {
        m_more->setChecked(true);
    }
}

void ExportForm::chooseFrames() {
    m_purposes->button(0)->click();
    const auto& contents = purpose().contents;
    const auto steps = std::ranges::find(contents, ExportContent::Steps,
                                         [](const auto& content) { return content.first; });
    m_content->setCurrentIndex(static_cast<int>(steps - contents.begin()));
    m_format->setCurrentIndex(m_format->findData(".png"));
    adaptPath();
}

void ExportForm::chooseHandout() {
    const auto print = std::ranges::find(exportPurposes(), true, &ExportPurpose::isPhysical);
    m_purposes->button(static_cast<int>(print - exportPurposes().begin()))->click();
    m_content->setCurrentIndex(m_content->count() - 1);
    adaptPath();
}

/// Gives the path the format's ending. Many PNGs go into a folder, which has none.
void ExportForm::adaptPath() {
    const bool isOnePicture = kind().content == ExportContent::CurrentFrame;
    if (!isOnePicture && (purpose().isPhysical || kind().suffix == ".svg")) {
        m_format->setCurrentIndex(m_format->findData(".pdf"));
    }
    static const QRegularExpression ending(R"((\.(png|pdf|svg|html|mp4|gif|csv))?/*$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString path = QDir::fromNativeSeparators(m_path->text());
    m_path->setText(path.left(path.indexOf(ending)) +
                    (kind().writesFolder() ? "/" : kind().suffix));
}

void ExportForm::browse() {
    const QString path =
        kind().writesFolder()
            ? QFileDialog::getExistingDirectory(this, tr("Folder for the frames"), m_path->text())
            : QFileDialog::getSaveFileName(this, tr("Export to"), m_path->text(),
                                           "*" + kind().suffix, nullptr,
                                           QFileDialog::DontConfirmOverwrite);
    if (!path.isEmpty()) {
        m_path->setText(kind().writesFolder() || !QFileInfo(path).suffix().isEmpty()
                            ? path
                            : path + kind().suffix);
    }
}

void ExportForm::showWhatApplies() {
    const ExportKind chosen = kind();
    for (const Row& row : m_options) {
        m_rows->setRowVisible(row.field,
                              row.option->isOffered(chosen) && (row.text || m_more->isChecked()));
    }
    m_rows->setRowVisible(m_sweepKey, m_rows->isRowVisible(m_sweepValues));
    m_rows->setRowVisible(m_format, m_format->count() > 1 && !chosen.isOnPaper());
    m_rows->setRowVisible(m_moreRow, choosesPanels());
    m_rows->setRowVisible(m_layout, choosesPanels() && m_more->isChecked());
    m_rows->setRowVisible(m_panelRow, choosesPanels() && m_more->isChecked());
}

/// Only what is on show, or folded away, counts.
ExportPlan ExportForm::uncheckedPlan() const {
    ExportPlan plan{.scene = m_document.contents().sceneAlone(), .path = m_path->text()};
    if (plan.path.startsWith("~/")) {
        plan.path.replace(0, 1, QDir::homePath());
    }
    if (kind().isLecture()) {
        plan.setHandout(m_document.toSave());
    }
    for (const Row& row : m_options) {
        if (!row.option->isOffered(kind())) {
            continue;
        }
        if (row.text) {
            readAt(row.field->accessibleName().toStdString(),
                   [&] { row.option->parse(plan, row.text().toStdString()); });
        }
        for (std::size_t part = 0; !row.text && part < m_parts.size(); ++part) {
            if (!m_parts[part]->isChecked()) {
                plan.hidden.insert(static_cast<FigurePart>(part));
            }
        }
    }
    if (choosesPanels()) {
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
