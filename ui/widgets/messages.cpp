#include "ui/widgets/messages.h"

#include "ui/text/text.h"

#include <QFileDialog>

namespace cutcell {

QMessageBox::StandardButton ask(QWidget* parent, const QString& question,
                                QMessageBox::StandardButtons buttons,
                                QMessageBox::StandardButton preferred) {
    QMessageBox box(QMessageBox::Question, Text::tr("Cut Cell Lab"), {}, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    box.setDefaultButton(preferred);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                       const QString& suffix, const QString& folder) {
    QFileDialog dialog(parent, title, folder, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void tell(QWidget* parent, const QString& message) {
    auto* const box = new QMessageBox(QMessageBox::Warning, Text::tr("Cut Cell Lab"), {},
                                      QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool tryOrExplain(QWidget* parent, const QString& failure, const std::function<void()>& attempt) {
    try {
        attempt();
        return true;
    } catch (const std::exception& error) {
        tell(parent, failure + "\n\n" + causeOf(error));
        return false;
    }
}

} // namespace cutcell
