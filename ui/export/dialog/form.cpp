#include "ui/export/dialog/form.h"

#include "solver/input/input_error.h"
#include "ui/export/dialog/field_text.h"
#include "ui/export/fit.h"
#include "ui/options/model_switch.h"
#include "ui/text/text.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace cutcell {
namespace {

QStringList panelTitles() {
    QStringList titles;
    for (const PanelType* const type : panelTypesOfAllModels()) {
        titles << translated(type->title);
    }
    return titles;
}

} // namespace

ExportForm::ExportForm(const Document& document)
    : m_document(document), m_hint(addPurposes()), m_content(addChoice(tr("Export"), {})),
      m_steps(addLine(tr("First : last : stride"), {})), m_sweepKey(addChoice(tr("Parameter"), {})),
      m_sweepValues(addLine(tr("From : to : frames"), {})), m_format(addChoice(tr("Format"), {})),
      m_size(addChoice(tr("Size"), {})), m_paper(addChoice(tr("Paper"), {tr("A4"), tr("Letter")})),
      m_fontSize(addLine(tr("Text in points"), {})), m_dpi(addLine(tr("Dots per inch"), {})),
      m_fps(addLine(tr("Frames a second"), {})),
      m_theme(addChoice(tr("Theme"), {tr("Light"), tr("Dark"), tr("Print: black and grey")})),
      m_layout(addChoice(tr("Runs"), {tr("Overlaid"), tr("In a grid")})),
      m_panelRow(addBoxes(tr("Panels"), panelTitles(), m_panels)),
      m_partRow(
          addBoxes(tr("Show"), {tr("Header"), tr("Legend"), tr("Titles"), tr("Labels")}, m_parts)) {
    m_rows->setContentsMargins({});
    m_rows->setRowWrapPolicy(QFormLayout::WrapLongRows);
    m_size->setEditable(true);
    m_size->setInsertPolicy(QComboBox::NoInsert);
    offerSweeps();
    addDestination();

    connect(m_purposes, &QButtonGroup::idClicked, this, [this](int index) {
        remember();
        choosePurpose(index);
    });
    connect(m_content, &QComboBox::activated, this, &ExportForm::adaptPath);
    connect(m_format, &QComboBox::activated, this, &ExportForm::adaptPath);
    connect(m_size, &QComboBox::activated, this, &ExportForm::fitPanels);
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

QLabel* ExportForm::addPurposes() {
    auto* const row = rowOf({});
    for (const ExportPurpose& one : exportPurposes()) {
        auto* const button = new QPushButton(one.title);
        button->setAccessibleName(tr("For %1").arg(one.title));
        button->setCheckable(true);
        button->setAutoDefault(false);
        button->setStyleSheet(
            "QPushButton:checked { background: palette(highlight); color: "
            "palette(highlighted-text); border: none; border-radius: 3px; padding: 5px; }");
        m_purposes->addButton(button, row->count());
        row->addWidget(button);
    }
    QLabel* const hint = plainLabel();
    m_rows->addRow(row);
    m_rows->addRow(hint);
    return hint;
}

QLineEdit* ExportForm::addLine(const QString& name, const QString& text) {
    auto* const line = new QLineEdit(text);
    line->setAccessibleName(name);
    m_rows->addRow(name, line);
    connect(line, &QLineEdit::textChanged, this, &ExportForm::changed);
    return line;
}

QComboBox* ExportForm::addChoice(const QString& name, const QStringList& items) {
    QComboBox* const choice = chooser(name, items);
    choice->setFocusPolicy(Qt::StrongFocus);
    m_rows->addRow(name, choice);
    connect(choice, &QComboBox::currentTextChanged, this, &ExportForm::changed);
    return choice;
}

QWidget* ExportForm::addBoxes(const QString& name, const QStringList& titles,
                              std::vector<QCheckBox*>& boxes) {
    auto* const grid = new QGridLayout;
    grid->setContentsMargins(0, 3, 0, 7); // a gap between two sets of boxes
    const int rows = static_cast<int>(titles.size() + 1) / 2;
    for (int i = 0; i < titles.size(); ++i) {
        boxes.push_back(new QCheckBox(titles[i]));
        boxes.back()->setAccessibleName(titles[i]);
        grid->addWidget(boxes.back(), i % rows, i / rows);
        connect(boxes.back(), &QCheckBox::toggled, this, &ExportForm::changed);
    }
    QWidget* const field = widgetOf(grid);
    m_rows->addRow(name, field);
    return field;
}

void ExportForm::addDestination() {
    auto* const choose = new QPushButton(tr("Choose…"));
    choose->setAutoDefault(false);
    m_path->setAccessibleName(tr("Destination"));
    m_path->setText(QDir::current().filePath("cutcell"));
    m_rows->addRow(widgetOf(rowOf({new QLabel(tr("To")), m_path, choose})));
    connect(choose, &QPushButton::clicked, this, &ExportForm::browse);
    connect(m_path, &QLineEdit::textChanged, this, [this](const QString& path) {
        if (const int typed = m_format->findData("." + QFileInfo(path).suffix().toLower());
            typed >= 0) {
            m_format->setCurrentIndex(typed);
        }
        Q_EMIT changed();
    });
}

ExportContent ExportForm::content() const {
    return purpose().contents.at(std::max(0, m_content->currentIndex())).first;
}

bool ExportForm::writesFolder() const {
    return suffix() == ".png" && content() != ExportContent::CurrentFrame;
}

std::vector<std::pair<QString, QWidget*>> ExportForm::rememberedFields() const {
    std::vector<std::pair<QString, QWidget*>> fields{{"content", m_content},
                                                     {"sweep-key", m_sweepKey},
                                                     {"sweep-values", m_sweepValues},
                                                     {"format", m_format},
                                                     {"size", m_size},
                                                     {"paper", m_paper},
                                                     {"font-size", m_fontSize},
                                                     {"dpi", m_dpi},
                                                     {"fps", m_fps},
                                                     {"theme", m_theme},
                                                     {"path", m_path}};
    for (std::size_t part = 0; part < m_parts.size(); ++part) {
        fields.emplace_back(toQString(figurePartNames()[part]), m_parts[part]);
    }
    for (auto& [key, field] : fields) {
        key.prepend("export/" + purpose().key + '/');
    }
    return fields;
}

void ExportForm::remember() const {
    QSettings settings;
    settings.setValue("export/purpose", purpose().key);
    for (const auto& [key, field] : rememberedFields()) {
        settings.setValue(key, textOfField(field));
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
    m_size->clear();
    m_size->addItems(purpose().sizes);
    const ExportPlan usual;
    m_fontSize->setText(toQString(formatNumber(usual.fontSize)));
    m_dpi->setText(QString::number(usual.dpi));
    m_fps->setText(toQString(formatNumber(usual.fps)));
    m_theme->setCurrentIndex(0);
    for (QCheckBox* const part : m_parts) {
        part->setChecked(true);
    }
    const QSettings settings;
    for (const auto& [key, field] : rememberedFields()) {
        if (settings.contains(key)) {
            setTextOfField(field, settings.value(key).toString());
        }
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
    const int mostSteps = suffix() == ".html" ? 100 : 500;
    m_steps->setText(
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
}

void ExportForm::chooseHandout() {
    const auto print = std::ranges::find(exportPurposes(), true, &ExportPurpose::isPhysical);
    m_purposes->button(static_cast<int>(print - exportPurposes().begin()))->click();
    m_content->setCurrentIndex(m_content->count() - 1);
    adaptPath();
}

/// Gives the path the format's ending. Many PNGs go into a folder, which has none.
void ExportForm::adaptPath() {
    const bool isOnePicture = content() == ExportContent::CurrentFrame;
    if (!isOnePicture && (purpose().isPhysical || suffix() == ".svg")) {
        m_format->setCurrentIndex(m_format->findData(".pdf"));
    }
    static const QRegularExpression ending(R"((\.(png|pdf|svg|html|mp4|gif|csv))?/*$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString path = QDir::fromNativeSeparators(m_path->text());
    m_path->setText(path.left(path.indexOf(ending)) + (writesFolder() ? "/" : suffix()));
}

void ExportForm::browse() {
    const QString path =
        writesFolder()
            ? QFileDialog::getExistingDirectory(this, tr("Folder for the frames"), m_path->text())
            : QFileDialog::getSaveFileName(this, tr("Export to"), m_path->text(), "*" + suffix(),
                                           nullptr, QFileDialog::DontConfirmOverwrite);
    if (!path.isEmpty()) {
        m_path->setText(writesFolder() || !QFileInfo(path).suffix().isEmpty() ? path
                                                                              : path + suffix());
    }
}

void ExportForm::showWhatApplies() {
    const bool isLecture = content() == ExportContent::Lecture;
    const bool isOnPaper = isLecture && purpose().isPhysical;
    const bool hasPictures = suffix() != ".csv";
    m_rows->setRowVisible(m_steps, content() == ExportContent::Steps);
    m_rows->setRowVisible(m_sweepKey, content() == ExportContent::Sweep);
    m_rows->setRowVisible(m_sweepValues, content() == ExportContent::Sweep);
    m_rows->setRowVisible(m_format, m_format->count() > 1 && !isOnPaper);
    m_rows->setRowVisible(m_size, !purpose().sizes.isEmpty() && !isOnPaper);
    m_rows->setRowVisible(m_paper, isOnPaper);
    m_rows->setRowVisible(m_fontSize, purpose().isPhysical);
    m_rows->setRowVisible(m_dpi, purpose().isPhysical && suffix() == ".png");
    m_rows->setRowVisible(m_fps, suffix() == ".mp4" || suffix() == ".gif" ||
                                     (suffix() == ".html" && !isLecture));
    m_rows->setRowVisible(m_theme, hasPictures);
    m_rows->setRowVisible(m_layout, hasPictures && !isLecture); // each slide has its own
    m_rows->setRowVisible(m_panelRow, hasPictures && !isLecture);
    m_rows->setRowVisible(m_partRow, !purpose().sizes.isEmpty() && !isLecture);
}

} // namespace cutcell
