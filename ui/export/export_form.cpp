#include "ui/export/export_form.h"

#include "solver/input/input_error.h"
#include "ui/controls/widgets.h"
#include "ui/figure/names.h"
#include "ui/figure/text.h"

#include <QFileDialog>
#include <QPushButton>

namespace cutcell {
namespace {

enum Content { CurrentFrame, StepSequence, ParameterSweep, Handout };

struct SweepChoice {
    const char* symbol;
    const char* key;
    const char* values;
};

constexpr std::array sweepChoices{
    SweepChoice{"κ", "kappa", "0:2.5:51"}, SweepChoice{"η", "eta", "0.99:1:41"},
    SweepChoice{"α", "alpha", "0.5:0.001:41"}, SweepChoice{"λ", "lambda", "0.1:1.2:56"},
    SweepChoice{QT_TRANSLATE_NOOP("cutcell::ExportForm", "One step in slow motion"), "slow-motion",
                "0:1:61"}};

} // namespace

ExportForm::ExportForm(const Document& document)
    : m_document(document),
      m_content(addChoice(tr("Export"),
                          {tr("The current frame"), tr("A range of steps"),
                           tr("A sweep of a parameter"), tr("Every slide, with its notes")})),
      m_steps(addLine(tr("First : last : stride"), {})), m_sweepKey(addChoice(tr("Parameter"), {})),
      m_sweepValues(addLine(tr("From : to : frames"), sweepChoices[0].values)),
      m_format(addChoice(tr("Format"), {})),
      m_size(addChoice(tr("Size"),
                       {"1920 × 1080", "1280 × 720", "3840 × 2160", "1024 × 768", "1600 × 1200"})),
      m_fps(addLine(tr("Frames a second"), toQString(formatNumber(ExportPlan().fps)))),
      m_theme(addChoice(tr("Theme"), {tr("Light"), tr("Dark")})),
      m_layout(addChoice(tr("Runs"), {tr("Overlaid"), tr("In a grid")})) {
    m_rows->setContentsMargins({});
    m_rows->setRowWrapPolicy(QFormLayout::WrapLongRows);
    m_size->setEditable(true);
    for (const SweepChoice& choice : sweepChoices) {
        m_sweepKey->addItem(tr(choice.symbol));
    }
    for (const auto& [name, suffix] : {std::pair{tr("PNG"), ".png"},
                                       {tr("PDF (vector)"), ".pdf"},
                                       {tr("MP4 video"), ".mp4"},
                                       {tr("GIF animation"), ".gif"},
                                       {tr("CSV (the numbers)"), ".csv"}}) {
        m_format->addItem(name, suffix);
    }
    addPanelBoxes();

    auto* const choose = new QPushButton(tr("Choose…"));
    choose->setAutoDefault(false);
    m_path->setAccessibleName(tr("Destination"));
    m_path->setText(QDir::current().filePath("cutcell.png"));
    m_rows->addRow(widgetOf(rowOf({new QLabel(tr("To")), m_path, choose})));

    connect(choose, &QPushButton::clicked, this, &ExportForm::browse);
    connect(m_path, &QLineEdit::textChanged, this, [this](const QString& path) {
        const QSignalBlocker silence(m_format);
        m_format->setCurrentIndex(
            std::max(0, m_format->findData("." + QFileInfo(path).suffix().toLower())));
        Q_EMIT changed();
    });
    connect(m_content, &QComboBox::activated, this, &ExportForm::adaptPath);
    connect(m_format, &QComboBox::activated, this, &ExportForm::adaptPath);
    connect(m_sweepKey, &QComboBox::activated, this,
            [this](int index) { m_sweepValues->setText(sweepChoices.at(index).values); });
    connect(this, &ExportForm::changed, this, &ExportForm::showWhatApplies);
    adoptScene();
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

void ExportForm::addPanelBoxes() {
    auto* const grid = new QGridLayout;
    for (int panel = 0; panel < std::ssize(panelTypes()); ++panel) {
        m_panels.push_back(new QCheckBox(panelTypes()[panel].title));
        grid->addWidget(m_panels.back(), panel % 5, panel / 5);
        connect(m_panels.back(), &QCheckBox::toggled, this, &ExportForm::changed);
    }
    m_rows->addRow(tr("Panels"), grid);
}

void ExportForm::adoptScene() {
    const Scene& scene = m_document.scene();
    for (int panel = 0; panel < std::ssize(m_panels); ++panel) {
        m_panels[panel]->setChecked(scene.view.panels.contains(panelTypes()[panel].panel));
    }
    m_layout->setCurrentIndex(static_cast<int>(scene.view.layout));
    m_steps->setText(QString("0:%1:%2").arg(scene.lastStep()).arg(1 + scene.lastStep() / 500));
}

void ExportForm::chooseHandout() {
    m_content->setCurrentIndex(Handout);
    m_format->setCurrentIndex(m_format->findData(".pdf"));
    adaptPath();
}

/// Many PNGs go into a folder, so the path loses its ending.
void ExportForm::adaptPath() {
    const QString suffix = m_format->currentData().toString();
    QString stem = m_path->text();
    while (stem.endsWith('/')) {
        stem.chop(1);
    }
    if (m_format->findData("." + QFileInfo(stem).suffix().toLower()) >= 0) {
        stem.truncate(stem.lastIndexOf('.'));
    }
    m_path->setText(stem +
                    (suffix == ".png" && m_content->currentIndex() != CurrentFrame ? "/" : suffix));
}

void ExportForm::browse() {
    const QString suffix = m_format->currentData().toString();
    const bool isFolder = suffix == ".png" && m_content->currentIndex() != CurrentFrame;
    const QString path =
        isFolder
            ? QFileDialog::getExistingDirectory(this, tr("Folder for the frames"), m_path->text())
            : QFileDialog::getSaveFileName(this, tr("Export to"), m_path->text(), "*" + suffix,
                                           nullptr, QFileDialog::DontConfirmOverwrite);
    if (!path.isEmpty()) {
        m_path->setText(isFolder || !QFileInfo(path).suffix().isEmpty() ? path : path + suffix);
    }
}

void ExportForm::showWhatApplies() {
    const QString suffix = m_format->currentData().toString();
    m_rows->setRowVisible(m_steps, m_content->currentIndex() == StepSequence);
    m_rows->setRowVisible(m_sweepKey, m_content->currentIndex() == ParameterSweep);
    m_rows->setRowVisible(m_sweepValues, m_content->currentIndex() == ParameterSweep);
    m_layout->setEnabled(m_content->currentIndex() != Handout); // each slide has its own
    for (QCheckBox* const panel : m_panels) {
        panel->setEnabled(m_layout->isEnabled());
    }
    m_rows->setRowVisible(m_fps, suffix == ".mp4" || suffix == ".gif");
}

ExportPlan ExportForm::plan() const {
    ExportPlan plan{.scene = m_document.scene(), .path = m_path->text()};
    if (plan.path.startsWith("~/")) {
        plan.path.replace(0, 1, QDir::homePath());
    }
    if (m_content->currentIndex() == Handout) {
        plan.setHandout(m_document.copy().toSave());
    }
    plan.theme = m_theme->currentIndex() == 0 ? &Theme::light() : &Theme::dark();
    View& view = plan.scene.view;
    view.layout = static_cast<Layout>(m_layout->currentIndex());
    view.panels.clear();
    for (int panel = 0; panel < std::ssize(m_panels); ++panel) {
        if (m_panels[panel]->isChecked()) {
            view.panels.insert(panelTypes()[panel].panel);
        }
    }
    if (view.panels.empty()) {
        throw InputError(tr("Choose at least one panel").toStdString());
    }
    const auto read = [](const QLineEdit* line, const auto& use) {
        if (!line->isHidden()) {
            readAt(line->accessibleName().toStdString(), [&] { use(line->text().toStdString()); });
        }
    };
    read(m_steps, [&](const std::string& text) { plan.steps = parseFrames(text, plan.scene); });
    read(m_sweepValues, [&](const std::string& text) {
        plan.sweep = Sweep::parse(sweepChoices.at(m_sweepKey->currentIndex()).key + ("=" + text),
                                  plan.scene);
    });
    read(m_fps, [&](const std::string& text) { plan.fps = fpsRange.parse(text); });
    plan.size = readAt(tr("Size").toStdString(),
                       [&] { return parseSize(m_size->currentText().toStdString()); });
    plan.check();
    return plan;
}

} // namespace cutcell
