#include "ui/window/file_actions.h"

#include "ui/files/files.h"
#include "ui/files/png.h"
#include "ui/files/staging.h"
#include "ui/text/text.h"
#include "ui/widgets/field.h"
#include "ui/widgets/messages.h"

#include <QCryptographicHash>
#include <QFileDialog>
#include <QSettings>

namespace cutcell {
namespace {

constexpr int mostRecentFiles = 8;
constexpr auto recentKey = "recent-files";

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void rememberFile(const QString& path) {
    QStringList recent = recentFiles();
    recent.prepend(resolvedPath(path));
    recent.removeDuplicates();
    QSettings().setValue(recentKey, recent.mid(0, mostRecentFiles));
}

QString lastFolder() {
    return recentFiles().isEmpty() ? QDir::currentPath() : QFileInfo(recentFiles().front()).path();
}

bool mayBeSavedOver(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && !isPng(file.peek(8));
}

/// Empty if the file cannot be read.
QByteArray hashOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file)
               ? hash.result().toHex()
               : QByteArray();
}

} // namespace

FileActions::FileActions(Document& document, QWidget& window)
    : m_document(document), m_window(window) {
    connect(&document, &Document::workChanged, this, &FileActions::showTitle);
    showTitle();
}

void FileActions::addTo(QMenu& menu) {
    menu.addAction(tr("&New"), QKeySequence::New, this, [this] { replaceWith({}); });
    menu.addAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        const QString filter =
            tr("Scenes, lectures and exported pictures (*.cutcell *.json *.png);;All files (*)");
        if (const QString path =
                QFileDialog::getOpenFileName(&m_window, tr("Open"), lastFolder(), filter);
            !path.isEmpty()) {
            open(path);
        }
    });
    QMenu* const recent = menu.addMenu(tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    menu.addSeparator();
    QAction* const saveAction = menu.addAction(tr("&Save"), QKeySequence::Save, this, [this] {
        Field::finishTyping();
        save();
    });
    saveAction->setShortcutContext(Qt::ApplicationShortcut);
    menu.addAction(tr("Save &as…"), tr("Ctrl+Shift+S"), this, [this] {
        Field::finishTyping();
        saveAs(askWhereToSave(tr("Save as")));
    });
    QAction* const saveScene =
        menu.addAction(tr("Save this scene a&lone…"), this, &FileActions::saveSceneAlone);
    follow(m_document, saveScene, [this, saveScene](const Scene&) {
        saveScene->setVisible(m_document.contents().isLecture());
    });
}

void FileActions::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentFiles()) {
        menu.addAction(QString(path).replace('&', "&&"), this, [this, path] { open(path); });
    }
    menu.setEnabled(!menu.isEmpty());
}

void FileActions::open(const QString& path) {
    Contents contents;
    QString warning;
    const auto read = [&] {
        return tryOrExplain(&m_window, tr("The file was not opened."), [&] {
            const InputWarnings warnings;
            contents = loadContents(path);
            warning = warningText(warnings);
        });
    };
    // It is read again behind the question, since the work may be saved into this very file.
    if (read() && mayDropWork() && read()) {
        load(contents, path);
        if (!warning.isEmpty()) {
            tell(&m_window, warning);
        }
    }
}

bool FileActions::replaceWith(const Contents& contents) {
    if (!mayDropWork()) {
        return false;
    }
    load(contents, {});
    return true;
}

void FileActions::load(const Contents& contents, const QString& path) {
    if (QFileInfo(path).isFile()) {
        rememberFile(path);
    }
    m_document.load(contents, mayBeSavedOver(path) ? resolvedPath(path) : QString());
    m_fileHash = hashOfFile(m_document.path());
}

bool FileActions::mayDropWork() {
    Field::finishTyping();
    if (!m_document.path().isEmpty() && !QFileInfo::exists(m_document.path())) {
        m_document.markUnsaved(); // the window has the only copy
    }
    if (!m_document.hasUnsavedWork()) {
        return true;
    }
    const QString question = m_document.contents().isLecture()
                                 ? tr("The lecture has changes that are not saved. Save them?")
                                 : tr("The scene has changes that are not saved. Save them?");
    const auto answer =
        ask(&m_window, question, QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
            QMessageBox::Save);
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

bool FileActions::save() {
    const QString path = m_document.path();
    if (path.isEmpty()) {
        return saveAs(askWhereToSave(tr("Save as")));
    }
    if (QFileInfo::exists(path) && hashOfFile(path) != m_fileHash) {
        const auto answer =
            ask(&m_window,
                tr("%1 has changed on the disk since it was opened. Replace it? Choose No to save "
                   "under another name.")
                    .arg(path),
                QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, QMessageBox::No);
        if (answer != QMessageBox::Yes) {
            return answer == QMessageBox::No && saveAs(askWhereToSave(tr("Save as")));
        }
    }
    return saveAs(path);
}

bool FileActions::saveAs(const QString& path) {
    if (!write(path, m_document.toSave())) {
        return false;
    }
    m_document.markSaved(resolvedPath(path));
    m_fileHash = hashOfFile(path);
    return true;
}

void FileActions::saveSceneAlone() {
    const QString path = askWhereToSave(tr("Save this scene"));
    if (write(path, {m_document.contents().sceneAlone()}) &&
        resolvedPath(path) == m_document.path()) {
        m_document.markUnsaved(); // the lecture's own file no longer holds the lecture
    }
}

QString FileActions::askWhereToSave(const QString& title) {
    return cutcell::askWhereToSave(&m_window, title, tr("Scenes and lectures (*.cutcell *.json)"),
                                   "cutcell", lastFolder());
}

bool FileActions::write(const QString& path, const Contents& contents) {
    return !path.isEmpty() && tryOrExplain(&m_window, tr("The file was not saved."), [&] {
        saveContents(path, contents);
        rememberFile(path);
    });
}

void FileActions::showTitle() {
    const QString& path = m_document.path();
    QString name =
        path.isEmpty() ? m_document.contents().lecture.title : QFileInfo(path).fileName();
    name.replace("[*]", "[*][*]"); // Qt's placeholder for the mark of unsaved changes
    m_window.setWindowTitle((name.isEmpty() ? "" : name + " – ") + tr("Cut Cell Lab") + "[*]");
    m_window.setWindowModified(m_document.hasUnsavedWork());
}

} // namespace cutcell
