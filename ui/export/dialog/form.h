#pragma once

#include "ui/document/document.h"
#include "ui/export/plan/options.h"

#include <QAction>
#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace cutcell {

/// The choices of the export dialog: a purpose, and then only what that needs. They go through the
/// same readers as the command line's.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    explicit ExportForm(const Document& document);

    /// An InputError names the field that is wrong.
    [[nodiscard]] ExportPlan plan() const;
    /// Takes the panels, the layout and the steps from the scene as it is now.
    void adoptScene();
    /// Every step, as a folder of PNGs.
    void chooseFrames();
    /// The whole lecture on paper.
    void chooseHandout();
    /// Keeps the choices for the next time. Each purpose has its own.
    void remember() const;

Q_SIGNALS:
    void changed();

private:
    /// The row of an option.
    struct Row {
        const ExportOption* option;
        QWidget* field;
        std::function<QString()> text; ///< as on the command line; null for a set of boxes
    };

    // These are in form_rows.cpp. A field has its `key` as its name, and is remembered by it.
    void addRows();
    void addPurposes();
    void addSweep(const ExportOption& option);
    void addPanelsAndParts(const ExportOption& hide);
    void addOption(const ExportOption& option);
    QLineEdit* addLine(const QString& name, const QString& key);
    QComboBox* addChoice(const QString& name, const QString& key);
    QWidget* addBoxes(const QString& name, const QStringList& titles,
                      std::vector<QCheckBox*>& boxes);
    void addDestination();

    [[nodiscard]] const ExportPurpose& purpose() const { return exportPurposes().at(m_purpose); }
    [[nodiscard]] ExportKind kind() const;
    [[nodiscard]] ExportPlan uncheckedPlan() const;
    [[nodiscard]] QString settingOf(const QString& key) const {
        return "export/" + purpose().key + '/' + key;
    }
    void choosePurpose(int index);
    void offerSweeps();
    void fitPanels();
    void adaptPath();
    void browse();
    void showWhatApplies();
    [[nodiscard]] bool choosesPanels() const {
        return kind().hasPictures() && !kind().isLecture(); // a slide has its own
    }

    const Document& m_document;
    const Model* m_model = nullptr; ///< whose choices are on offer
    QFormLayout* m_rows = new QFormLayout(this);
    QButtonGroup* m_purposes = new QButtonGroup(this);
    int m_purpose = 0;
    std::vector<Row> m_options;
    std::vector<QWidget*> m_remembered;
    QLabel* m_hint = nullptr;
    QComboBox* m_content = nullptr;
    QComboBox* m_sweepKey = nullptr;
    QLineEdit* m_sweepValues = nullptr;
    QComboBox* m_format = nullptr;
    QComboBox* m_layout = nullptr;
    QWidget* m_panelRow = nullptr;
    QWidget* m_moreRow = nullptr;
    std::vector<QCheckBox*> m_panels;
    std::vector<QCheckBox*> m_parts;
    QAction* m_more = new QAction(tr("Panels and parts…"), this);
    QLineEdit* m_path = new QLineEdit;
};

} // namespace cutcell
