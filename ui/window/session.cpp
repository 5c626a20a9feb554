#include "ui/window/session.h"

#include "ui/files/files.h"
#include "ui/files/staging.h"
#include "ui/widgets/messages.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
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
bool saveQuietly(const std::function<void()>& save) {
    try {
        save();
        return true;
    } catch (const std::exception& error) {
        qWarning("%s", error.what());
        return false;
    }
}

/// Beside a crash copy: the slide on show, and the file that the work belongs to.
QString detailsPathOf(const QString& copyPath) {
    return copyPath + ".json";
}

void removeCopy(const QString& copyPath) {
    QFile::remove(copyPath);
    QFile::remove(detailsPathOf(copyPath));
}

/// A running program holds its lock file open, which keeps it from being removed. What the file
/// says decides nothing: it may name another host, or be empty after a power cut.
bool takeOverLock(QLockFile& lock) {
    lock.setStaleLockTime(0);
    return lock.tryLock() || (lock.removeStaleLockFile() && lock.tryLock());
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
    connect(&document, &Document::loaded, this, &Session::keepRecoveryCopy);
    connect(&document, &Document::workChanged, this, [this] {
        if (!m_autosave.isActive() && (m_copied || m_document.hasUnsavedWork())) {
            m_autosave.start();
        }
    });
}

void Session::keepRecoveryCopy() {
    if (!m_document.hasUnsavedWork()) {
        removeCopy(m_recoveryPath);
        m_copied.reset();
        m_lock.unlock();
        return;
    }
    if (m_document.isInGesture()) {
        m_autosave.start(); // waiting for the disk would jolt the drag
        return;
    }
    if (m_copied == m_document.toSave()) {
        return;
    }
    if (!m_lock.isLocked()) {
        m_lock.tryLock();
    }
    saveQuietly([this] {
        const QJsonObject details{{"slide", m_document.contents().slide + 1},
                                  {"file", m_document.path()},
                                  {"file-hash", QString(m_files.fileHash())}};
        writeFile(detailsPathOf(m_recoveryPath), QJsonDocument(details).toJson());
        saveContents(m_recoveryPath, m_document.toSave());
        m_copied = m_document.toSave();
    });
}

void Session::recover(const QString& copyPath) {
    Contents work;
    if (!tryOrExplain(&m_window, tr("The work could not be opened."),
                      [&] { work = loadContents(copyPath); }) ||
        !m_files.mayDropWork()) {
        return;
    }
    QFile detailsFile(detailsPathOf(copyPath)); // version 1.0 wrote none
    const QJsonDocument details = QJsonDocument::fromJson(
        detailsFile.open(QIODevice::ReadOnly) ? detailsFile.readAll() : QByteArray());
    detailsFile.close();
    if (work.isLecture()) {
        work.goToSlide(std::clamp(details["slide"].toInt(), 1, work.slideCount()) - 1);
    }
    m_document.load(work, details["file"].toString());
    m_files.setFileHash(details["file-hash"].toString().toLatin1());
    m_document.markUnsaved();
    keepRecoveryCopy();
    if (m_copied) {
        removeCopy(copyPath);
    }
}

void Session::end() {
    m_autosave.stop();
    m_document.disconnect(this);
    removeCopy(m_recoveryPath);
    QSettings settings;
    settings.setValue("geometry", m_window.saveGeometry());
    if (saveQuietly(
            [&] { saveContents(dataFolder().filePath("last.cutcell"), m_document.toSave()); })) {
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
        if (!takeOverLock(owner)) {
            continue;
        }
        const QString question =
            tr("Cut Cell Lab ended on %1 with work that was not saved. Open it?")
                .arg(QLocale().toString(copy.lastModified(), QLocale::ShortFormat));
        const auto answer =
            ask(&m_window, question, QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel,
                QMessageBox::Open);
        if (answer == QMessageBox::Discard) {
            removeCopy(copy.filePath());
            continue;
        }
        if (answer == QMessageBox::Open) {
            recover(copy.filePath());
        }
        return;
    }
}

} // namespace cutcell
