#include "ui/window/session.h"

#include "ui/dialogs/messages.h"
#include "ui/files/files.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace cutcell {
namespace {

QDir dataFolder() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    folder.mkpath(".");
    return folder;
}

/// These copies are a courtesy; a home folder that cannot be written must not interrupt a lecture.
bool saveQuietly(const QString& path, const Contents& contents) {
    try {
        saveContents(path, contents);
        return true;
    } catch (const std::exception& error) {
        qWarning("%s", error.what());
        return false;
    }
}

} // namespace

Session::Session(Document& document, FileActions& files, QWidget& window)
    : m_document(document), m_files(files), m_window(window),
      m_recoveryPath(dataFolder().filePath("unsaved-" + QUuid::createUuid().toString(QUuid::Id128) +
                                           ".cutcell")),
      m_lock(m_recoveryPath + ".lock") {
    m_autosave.setSingleShot(true);
    m_autosave.setInterval(1000);
    connect(&m_autosave, &QTimer::timeout, this, &Session::keepRecoveryCopy);
    connect(&document, &Document::edited, this, [this] {
        if (!m_autosave.isActive()) {
            m_autosave.start();
        }
    });
}

void Session::keepRecoveryCopy() {
    if (!m_document.isModified()) {
        QFile::remove(m_recoveryPath);
        m_lock.unlock();
    } else if (m_document.isInGesture()) {
        m_autosave.start(); // waiting for the disk would jolt the drag
    } else if (m_lock.isLocked() || m_lock.tryLock()) {
        saveQuietly(m_recoveryPath, m_document.contents());
    }
}

void Session::end() {
    m_autosave.stop();
    QFile::remove(m_recoveryPath);
    QSettings settings;
    settings.setValue("geometry", m_window.saveGeometry());
    if (saveQuietly(dataFolder().filePath("last.cutcell"), m_document.contents())) {
        settings.setValue("slide", m_document.contents().slide);
    }
}

void Session::restoreLast() {
    Contents last;
    const bool isRead =
        tryOrExplain(&m_window, tr("There is no earlier window to bring back."),
                     [&] { last = loadContents(dataFolder().filePath("last.cutcell")); });
    const QSettings settings;
    if (last.isLecture()) {
        last.goToSlide(std::clamp(settings.value("slide").toInt(), 0, last.slideCount() - 1));
    }
    if (isRead && m_files.replaceWith(last)) {
        m_window.restoreGeometry(settings.value("geometry").toByteArray());
    }
}

void Session::offerRecovery() {
    for (const QFileInfo& copy :
         dataFolder().entryInfoList({"unsaved-*.cutcell"}, QDir::Files, QDir::Time)) {
        QLockFile owner(copy.filePath() + ".lock");
        owner.setStaleLockTime(0); // stale only if its process is gone
        if (!owner.tryLock()) {
            continue;
        }
        const QString question =
            tr("Cut Cell Lab ended on %1 with work that was not saved. Open it?")
                .arg(QLocale().toString(copy.lastModified(), QLocale::ShortFormat));
        const auto answer =
            ask(&m_window, question, QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel,
                QMessageBox::Open);
        if (answer == QMessageBox::Discard) {
            QFile::remove(copy.filePath());
            continue;
        }
        Contents work;
        if (answer == QMessageBox::Open &&
            tryOrExplain(&m_window, tr("The work could not be opened."),
                         [&] { work = loadContents(copy.filePath()); }) &&
            m_files.replaceWith(work)) {
            m_document.markUnsaved();
            keepRecoveryCopy();
            if (QFile::exists(m_recoveryPath)) {
                QFile::remove(copy.filePath());
            }
        }
        return;
    }
}

} // namespace cutcell
