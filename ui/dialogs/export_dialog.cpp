#include "ui/dialogs/export_dialog.h"

#include "solver/input/input_error.h"
#include "ui/controls/widgets.h"
#include "ui/dialogs/messages.h"

namespace cutcell {

ExportDialog::ExportDialog(const Document& document, QWidget* parent)
    : QDialog(parent), m_form(new ExportForm(document)), m_outcome(plainLabel()) {
    setWindowTitle(tr("Export"));
    m_frame->setAccessibleName(tr("Frame in the preview"));
    m_export->setAccessibleName(m_export->text());
    m_export->setDefault(true);
    m_close->setAutoDefault(false);
    m_bar->setAccessibleName(tr("Progress"));
    m_outcome->setObjectName("outcome");

    QWidget* const choices = widgetOf(columnOf({m_form, m_errors, nullptr, m_outcome, m_bar,
                                                widgetOf(rowOf({nullptr, m_close, m_export}))},
                                               8));
    choices->setFixedWidth(22 * fontMetrics().height());
    setLayout(rowOf(
        {choices, widgetOf(columnOf({m_preview, widgetOf(rowOf({m_frame, m_frameNumber}))}))}));
    layout()->setContentsMargins(12, 12, 12, 12);
    layout()->setSpacing(14);
    resize(1180, 520);

    connect(m_form, &ExportForm::changed, this, &ExportDialog::refresh);
    connect(&document, &Document::changed, this, &ExportDialog::refresh);
    connect(m_frame, &QSlider::valueChanged, this, &ExportDialog::refresh);
    connect(m_export, &QPushButton::clicked, this, &ExportDialog::start);
    connect(m_close, &QPushButton::clicked, this, &ExportDialog::reject);
    connect(&m_barTimer, &QTimer::timeout, this,
            [this] { m_bar->setValue(qRound(100 * m_job->progress())); });
}

void ExportDialog::showEvent(QShowEvent* event) {
    if (!event->spontaneous() && !isExporting()) {
        m_form->adoptScene();
        m_outcome->clear();
    }
    refresh();
    QDialog::showEvent(event);
}

void ExportDialog::reject() {
    isExporting() ? m_job->cancel() : QDialog::reject();
}

void ExportDialog::refresh() {
    if (!isVisible()) {
        return;
    }
    try {
        const ExportPlan plan = m_form->plan();
        m_plan = plan;
        m_frame->setMaximum(plan.frameCount() - 1);
        m_frame->setEnabled(plan.frameCount() > 1);
        m_frameNumber->setText(
            tr("frame %1 of %2").arg(m_frame->value() + 1).arg(plan.frameCount()));
        m_preview->showFrame(plan, m_frame->value());
        m_errors->showError({});
    } catch (const InputError& error) {
        m_plan.reset();
        m_errors->showError(QString::fromUtf8(error.what()));
    }
    m_form->setEnabled(!isExporting());
    m_export->setEnabled(m_plan && !isExporting());
    m_close->setText(isExporting() ? tr("Cancel") : tr("Close"));
    m_close->setAccessibleName(m_close->text());
    m_bar->setVisible(isExporting());
}

void ExportDialog::start() {
    if (!m_plan) {
        return;
    }
    ExportPlan plan = *m_plan;
    if (const QStringList old = plan.filesInTheWay(); !old.isEmpty()) {
        const QString question = exportFormatOf(plan.path) == ExportFormat::Frames
                                     ? tr("%1 holds frames already (%2). Replace them all?")
                                           .arg(plan.path, QString::number(old.size()))
                                     : tr("%1 exists already. Replace it?").arg(plan.path);
        if (ask(this, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No) !=
            QMessageBox::Yes) {
            return;
        }
        plan.mayOverwrite = true;
    }
    m_job = std::make_unique<ExportJob>(plan);
    connect(m_job.get(), &ExportJob::ended, this, &ExportDialog::finish, Qt::QueuedConnection);
    m_outcome->clear();
    m_bar->setValue(0);
    m_barTimer.start(100);
    refresh();
}

void ExportDialog::finish(bool hasSucceeded, const QString& message) {
    m_barTimer.stop();
    m_job.reset();
    m_outcome->setText((hasSucceeded ? "✓ " : "✗ ") + message);
    refresh();
}

} // namespace cutcell
