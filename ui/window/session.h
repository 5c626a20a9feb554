#pragma once

#include "ui/window/file_actions.h"

#include <QLockFile>
#include <QTimer>

namespace cutcell {

/// What outlasts the program: the window as it was last closed, and unsaved work after a crash.
class Session : public QObject {
    Q_OBJECT

public:
    Session(Document& document, FileActions& files, QWidget& window);

    /// Call on an orderly close.
    void end();
    /// Brings back the geometry and the contents of the window that was closed last.
    void restoreLast();
    /// Offers work that a crashed or killed program left behind, if there is any.
    void offerRecovery();
    /// Brings the crash copy up to date. That happens by itself a second after a change.
    void keepRecoveryCopy();

private:
    void recover(const QString& copyPath);

    Document& m_document;
    FileActions& m_files;
    QWidget& m_window;
    QString m_recoveryPath;
    QLockFile m_lock;                 ///< tells other windows that this copy's owner is alive
    std::optional<Contents> m_copied; ///< what the crash copy holds
    QTimer m_autosave;
};

} // namespace cutcell
