#include "ui/export/dialog/dialog.h"

#include "ui/export/handout/page.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/widgets.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>
#include <QShowEvent>

namespace cutcell {

ExportDialog::ExportDialog(const Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_form(new ExportForm(document)),
      m_outcome(plainLabel()) {
    setWindowTitle(tr("Export"));
    m_frame->setAccessibleName(tr("Frame in the preview"));
    m_export->setAccessibleName(m_export->text());
    m_export->setDefault(true);
    m_close->setAutoDefault(false);
    m_copy->setAutoDefault(false);
    m_copy->setAccessibleName(m_copy->text());
    m_copy->setToolTip(tr("The command line that makes this export"));
    m_bar->setAccessibleName(tr("Progress"));
    m_outcome->setObjectName("outcome");

    m_scroller->setWidget(widgetOf(columnOf({m_form, nullptr})));
    m_scroller->setWidgetResizable(true);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_choices = widgetOf(columnOf({m_scroller, m_errors, m_outcome, m_bar,
                                   widgetOf(rowOf({m_copy, nullptr, m_close, m_export}))},
                                  8));
    setLayout(rowOf(
        {m_choices, widgetOf(columnOf({m_preview, widgetOf(rowOf({m_frame, m_frameNumber}))}))}));
    layout()->setContentsMargins(12, 12, 12, 12);
    layout()->setSpacing(14);

    connect(m_form, &ExportForm::changed, this, &ExportDialog::refresh);
    connect(m_form, &ExportForm::changed, m_outcome, &QLabel::clear);
    // A lecture's handout is laid out whole, and does not follow playback.
    const auto refreshIfHandoutIs = [this](bool wanted) {
        if (wanted == (m_plan && m_plan->slides.size() > 1)) {
            refresh();
        }
    };
    connect(&document, &Document::changed, this, [=] { refreshIfHandoutIs(false); });
    connect(&document, &Document::workChanged, this, [=] { refreshIfHandoutIs(true); });
    connect(m_frame, &QSlider::valueChanged, this, &ExportDialog::refresh);
    connect(m_export, &QPushButton::clicked, this, &ExportDialog::start);
    connect(m_copy, &QPushButton::clicked, this, [this] {
        tryOrExplain(this, tr("The command was not copied."), [this] { copyCommandLine(); });
    });
    connect(m_close, &QPushButton::clicked, this, [this] {
        if (isExporting()) {
            m_job->cancel();
        } else {
            reject();
        }
    });
    connect(&m_barTimer, &QTimer::timeout, this,
            [this] { m_bar->setValue(qRound(100 * m_job->progress())); });
}

void ExportDialog::showEvent(QShowEvent* event) {
    if (!event->spontaneous() && !isExporting()) {
        m_form->adoptScene();
        m_outcome->clear();
        resizeToFit(*this, {84, 44});
    }
    refresh();
    QDialog::showEvent(event);
}

void ExportDialog::hideEvent(QHideEvent* event) {
    m_form->remember();
    QDialog::hideEvent(event);
}

void ExportDialog::reject() {
    if (mayStopExport()) {
        QDialog::reject();
    }
}

bool ExportDialog::mayStopExport() {
    if (!isExporting() || !m_job->hold()) { // it is ending by itself
        return true;
    }
    const bool stops = ask(this, tr("An export is running. Stop it, and write nothing?"),
                           QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
    if (isExporting() && stops) { // it may have failed during the question
        m_job->cancel();
    } else if (isExporting()) {
        m_job->release();
    }
    return stops;
}

void ExportDialog::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        QTimer::singleShot(0, this, &ExportDialog::refresh); // when the form has its new font too
    }
    QDialog::changeEvent(event);
}

void ExportDialog::refresh() {
    if (!isVisible()) {
        return;
    }
    try {
        const InputWarnings warnings;
        const ExportPlan plan = m_form->plan();
        m_plan = plan;
        preview(plan);
        m_errors->showError(warningText(warnings));
    } catch (const std::exception& error) {
        m_plan.reset();
        m_preview->showPage(std::nullopt);
        m_errors->showError(causeOf(error));
    }
    m_choices->setFixedWidth(
        std::max(28 * fontInfo().pixelSize(), m_form->minimumSizeHint().width()) +
        m_scroller->verticalScrollBar()->sizeHint().width());
    m_form->setEnabled(!isExporting());
    m_export->setEnabled(m_plan && !isExporting());
    m_copy->setEnabled(m_plan.has_value());
    m_close->setText(isExporting() ? tr("Cancel") : tr("Close"));
    m_close->setAccessibleName(m_close->text());
    m_bar->setVisible(isExporting());
}

void ExportDialog::preview(const ExportPlan& plan) {
    const std::vector<ExportPage> pages = plan.paper != nullptr
                                              ? layOutHandout(plan, plan.paper->millimetres)
                                              : std::vector<ExportPage>();
    const int count = pages.empty() ? plan.frameCount() : static_cast<int>(pages.size());
    const QSignalBlocker silence(m_frame);
    m_frame->setMaximum(count - 1);
    m_frame->setEnabled(count > 1);
    const int index = m_frame->value();
    m_frameNumber->setText(
        (pages.empty() ? tr("frame %1 of %2") : tr("page %1 of %2")).arg(index + 1).arg(count));
    if (pages.empty()) {
        const QSizeF size = plan.size.millimetres.value_or(plan.size.pixels);
        m_preview->showPage(
            ExportPage{size, plan.theme, {{plan.sceneAt(index), plan.style(), {{}, size}}}});
    } else {
        m_preview->showPage(pages[index]);
    }
}

void ExportDialog::copyCommandLine() {
    if (m_plan) {
        const ExportCommandLine line = exportCommandLineOf(*m_plan, m_document);
        QGuiApplication::clipboard()->setText(line.text);
        m_outcome->setText(
            line.isComplete
                ? tr("✓ The command is on the clipboard.")
                : tr("The command is on the clipboard, but options cannot give all of this, such "
                     "as labels, notes or the zoom. Save first, and copy it again."));
    }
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
    m_form->remember();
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
