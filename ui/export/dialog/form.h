#pragma once

#include "ui/document/document.h"
#include "ui/export/plan/purpose.h"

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
    /// The whole lecture on paper.
    void chooseHandout();
    /// Keeps the choices for the next time. Each purpose has its own.
    void remember() const;

Q_SIGNALS:
    void changed();

private:
    QLabel* addPurposes();
    QLineEdit* addLine(const QString& name, const QString& text);
    QComboBox* addChoice(const QString& name, const QStringList& items);
    QWidget* addBoxes(const QString& name, const QStringList& titles,
                      std::vector<QCheckBox*>& boxes);
    void addDestination();

    [[nodiscard]] const ExportPurpose& purpose() const { return exportPurposes().at(m_purpose); }
    [[nodiscard]] ExportContent content() const;
    [[nodiscard]] QString suffix() const { return m_format->currentData().toString(); }
    [[nodiscard]] bool writesFolder() const;
    [[nodiscard]] ExportPlan uncheckedPlan() const;
    /// The fields whose text is remembered, each with its key in the settings.
    [[nodiscard]] std::vector<std::pair<QString, QWidget*>> rememberedFields() const;

    void choosePurpose(int index);
    void offerSweeps();
    void fitPanels();
    void adaptPath();
    void browse();
    void showWhatApplies();

    const Document& m_document;
    const Model* m_model = nullptr; ///< whose choices are on offer
    QFormLayout* m_rows = new QFormLayout(this);
    QButtonGroup* m_purposes = new QButtonGroup(this);
    int m_purpose = 0;
    QLabel* m_hint;
    QComboBox* m_content;
    QLineEdit* m_steps;
    QComboBox* m_sweepKey;
    QLineEdit* m_sweepValues;
    QComboBox* m_format;
    QComboBox* m_size;
    QComboBox* m_paper;
    QLineEdit* m_fontSize;
    QLineEdit* m_dpi;
    QLineEdit* m_fps;
    QComboBox* m_theme;
    QComboBox* m_layout;
    std::vector<QCheckBox*> m_panels;
    QWidget* m_panelRow;
    std::vector<QCheckBox*> m_parts;
    QWidget* m_partRow;
    QLineEdit* m_path = new QLineEdit;
};

} // namespace cutcell
