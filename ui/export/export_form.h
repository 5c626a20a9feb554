#pragma once

#include "ui/document/document.h"
#include "ui/export/export_plan.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace cutcell {

/// The choices of the export dialog. They go through the same readers as the command line's.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    explicit ExportForm(const Document& document);

    /// An InputError names the field that is wrong.
    [[nodiscard]] ExportPlan plan() const;
    /// Takes the panels, the layout and the steps from the scene as it is now.
    void adoptScene();
    /// The whole lecture as a PDF.
    void chooseHandout();

Q_SIGNALS:
    void changed();

private:
    QLineEdit* addLine(const QString& name, const QString& text);
    QComboBox* addChoice(const QString& name, const QStringList& items);
    void addPanelBoxes();
    void adaptPath();
    void browse();
    void showWhatApplies();

    const Document& m_document;
    QFormLayout* m_rows = new QFormLayout(this);
    QComboBox* m_content;
    QLineEdit* m_steps;
    QComboBox* m_sweepKey;
    QLineEdit* m_sweepValues;
    QComboBox* m_format;
    QComboBox* m_size;
    QLineEdit* m_fps;
    QComboBox* m_theme;
    QComboBox* m_layout;
    std::vector<QCheckBox*> m_panels;
    QLineEdit* m_path = new QLineEdit;
};

} // namespace cutcell
