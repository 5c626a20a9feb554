#include "ui/export/dialog/form.h"
#include "ui/text/text.h"
#include "ui/widgets/widgets.h"

#include <QDir>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>

namespace cutcell {

void ExportForm::addRows() {
    addPurposes();
    m_content = addChoice(tr("Export"), "content");
    for (const ExportOption& option : exportOptions()) {
        if (option.flag.name == "sweep") {
            addSweep(option);
            m_format = addChoice(tr("Format"), "format");
        } else if (option.flag.name == "hide") {
            addPanelsAndParts(option);
        } else if (!option.label.empty()) {
            addOption(option);
        }
    }
    addDestination();
}

void ExportForm::addSweep(const ExportOption& option) {
    m_sweepKey = addChoice(tr("Parameter"), "sweep-key");
    m_sweepValues = addLine(translated(option.label), "sweep-values");
    const auto text = [this] {
        return m_sweepKey->currentData().toString() + '=' + m_sweepValues->text();
    };
    m_options.push_back({&option, m_sweepValues, text});
}

void ExportForm::addPanelsAndParts(const ExportOption& hide) {
    m_more->setCheckable(true);
    m_moreRow = widgetOf(rowOf({buttonFor(m_more), nullptr}));
    m_rows->addRow(m_moreRow);
    connect(m_more, &QAction::toggled, this, &ExportForm::changed);
    m_layout = addChoice(tr("Runs"), "layout");
    m_layout->addItems({tr("Overlaid"), tr("In a grid")});
    QStringList panels;
    for (const PanelType* const type : panelTypesOfAllModels()) {
        panels << translated(type->title);
    }
    m_panelRow = addBoxes(tr("Panels"), panels, m_panels);
    const QStringList parts{tr("Header"), tr("Table of runs"), tr("Titles"), tr("Labels")};
    m_options.push_back({&hide, addBoxes(translated(hide.label), parts, m_parts), nullptr});
}

void ExportForm::addOption(const ExportOption& option) {
    const QString label = translated(option.label);
    const QString key = toQString(option.flag.name);
    if (!option.titles) {
        QLineEdit* const line = addLine(label, key);
        m_options.push_back({&option, line, [line] { return line->text(); }});
        return;
    }
    QComboBox* const list = addChoice(label, key);
    list->setEditable(option.words.empty());
    list->setInsertPolicy(QComboBox::NoInsert);
    const auto text = [list, &option] {
        return list->isEditable() ? list->currentText().section('(', 0, 0) // without its remark
                                  : toQString(option.words.at(list->currentIndex()));
    };
    m_options.push_back({&option, list, text});
    if (list->isEditable()) { // a size
        connect(list, &QComboBox::activated, this, &ExportForm::fitPanels);
    }
}

void ExportForm::addPurposes() {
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
    m_hint = plainLabel();
    m_rows->addRow(row);
    m_rows->addRow(m_hint);
}

QLineEdit* ExportForm::addLine(const QString& name, const QString& key) {
    auto* const line = new QLineEdit;
    line->setObjectName(key);
    m_remembered.push_back(line);
    line->setAccessibleName(name);
    m_rows->addRow(name, line);
    connect(line, &QLineEdit::textChanged, this, &ExportForm::changed);
    return line;
}

QComboBox* ExportForm::addChoice(const QString& name, const QString& key) {
    QComboBox* const choice = chooser(name, {});
    choice->setObjectName(key);
    m_remembered.push_back(choice);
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
    m_path->setObjectName("path");
    m_remembered.push_back(m_path);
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

} // namespace cutcell
