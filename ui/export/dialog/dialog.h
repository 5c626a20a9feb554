#pragma once

#include "ui/document/document.h"
#include "ui/export/dialog/form.h"
#include "ui/export/dialog/preview.h"
#include "ui/export/job.h"
#include "ui/export/plan/plan.h"
#include "ui/widgets/field.h"

#include <QDialog>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSlider>

namespace cutcell {

/// Chooses, previews and runs an export. It is not modal, and its preview follows the window.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Document& document, QWidget* parent);

    [[nodiscard]] bool isExporting() const { return m_job != nullptr; }
    void chooseFrames() { m_form->chooseFrames(); }
    void chooseHandout() { m_form->chooseHandout(); }
    /// Asks before a running export is stopped. False if it is to go on.
    bool mayStopExport();
    void reject() override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void preview(const ExportPlan& plan);
    void copyCommandLine();
    void start();
    void finish(bool hasSucceeded, const QString& message);

    const Document& m_document;
    ExportForm* m_form;
    QScrollArea* m_scroller = new QScrollArea;
    QWidget* m_choices;
    ExportPreview* m_preview = new ExportPreview;
    QSlider* m_frame = new QSlider(Qt::Horizontal);
    QLabel* m_frameNumber = new QLabel;
    ErrorLabel* m_errors = new ErrorLabel;
    QLabel* m_outcome;
    QProgressBar* m_bar = new QProgressBar;
    QPushButton* m_export = new QPushButton(tr("Export"));
    QPushButton* m_copy = new QPushButton(tr("Copy command"));
    QPushButton* m_close = new QPushButton;
    QTimer m_barTimer;
    std::optional<ExportPlan> m_plan; ///< none while the form has a mistake
    std::unique_ptr<ExportJob> m_job;
};

struct ExportCommandLine {
    QString text; ///< for the usual shell
    /// False if the scene has what no option can give and no file holds, such as a label or a zoom.
    bool isComplete;
};

/// The command that carries out `plan`, starting from the document's lesson or saved file if it has
/// one.
ExportCommandLine exportCommandLineOf(const ExportPlan& plan, const Document& document);

} // namespace cutcell
