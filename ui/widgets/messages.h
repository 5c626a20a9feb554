#pragma once

#include <QMessageBox>

// Message boxes whose text is always plain, since it may hold a file's name or contents.

namespace cutcell {

QMessageBox::StandardButton ask(QWidget* parent, const QString& question,
                                QMessageBox::StandardButtons buttons,
                                QMessageBox::StandardButton preferred);

/// A file dialog that adds `suffix` to a bare name, and asks before overwriting. Empty if
/// cancelled.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                       const QString& suffix, const QString& folder);

/// Shows a message without waiting for it to be read.
void tell(QWidget* parent, const QString& message);

/// Calls `attempt`. If it throws, shows `failure` with the cause and returns false.
bool tryOrExplain(QWidget* parent, const QString& failure, const std::function<void()>& attempt);

} // namespace cutcell
