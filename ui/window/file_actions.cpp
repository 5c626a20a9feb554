#include "ui/window/file_actions.h"

#include "ui/dialogs/messages.h"
#include "ui/files/files.h"
#include "ui/files/png.h"
#include "ui/lecture/lessons.h"
#include "ui/lecture/slide_edits.h"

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
    recent.prepend(QFileInfo(path).absoluteFilePath());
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

} // namespace

FileActions::FileActions(Document& document, QWidget& window)
    : m_document(document), m_window(window) {
    follow(document, this, [this](const Scene&) { showTitle(); });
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
    menu.addAction(tr("&Save"), QKeySequence::Save, this,
                   [this] { return offerToUpdateSlide() && save(); });
    menu.addAction(tr("Save &as…"), tr("Ctrl+Shift+S"), this,
                   [this] { return offerToUpdateSlide() && saveAs(); });
    QAction* const saveScene = menu.addAction(tr("Save this scene a&lone…"), this, [this] {
        saveTo(askWhereToSave(tr("Save this scene")), {m_document.scene()});
    });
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
    if (tryOrExplain(&m_window, tr("The file was not opened."),
                     [&] { contents = loadContents(path); })) {
        // If the work is saved into this very file first, what was just read is out of date.
        const bool isReopened = m_document.isModified() && QFileInfo(path) == QFileInfo(m_path);
        if (mayDropWork() && (!isReopened || m_document.isModified())) {
            m_document.load(contents);
            setOrigin(path);
        }
    }
}

bool FileActions::replaceWith(const Contents& contents, const QString& path) {
    if (!mayDropWork()) {
        return false;
    }
    m_document.load(contents);
    setOrigin(path);
    return true;
}

void FileActions::setOrigin(const QString& path) {
    if (QFileInfo(path).isFile()) {
        rememberFile(path);
    }
    m_path = mayBeSavedOver(path) ? path : QString();
    showTitle();
}

bool FileActions::mayDropWork() {
    // Trying things on a built-in lesson is play; on one's own slide it may be work.
    if (!lessonIndexOf(m_document.contents().lecture) && !offerToUpdateSlide()) {
        return false;
    }
    if (!m_document.isModified()) {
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

/// A lecture's file holds its slides, so what was only tried on one of them would not be in it.
bool FileActions::offerToUpdateSlide() {
    const Contents& contents = m_document.contents();
    if (!contents.isLecture()) {
        return true;
    }
    const Scene& slide = contents.lecture.slides[contents.slide];
    if (slide.problem == contents.scene.problem && slide.runs == contents.scene.runs &&
        slide.view.panels == contents.scene.view.panels) {
        return true;
    }
    const auto answer =
        ask(&m_window, tr("The scene on show differs from its slide. Store it in the slide first?"),
            QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, QMessageBox::Yes);
    if (answer == QMessageBox::Yes) {
        m_document.editContents(tr("update the slide"), updateSlide);
    }
    return answer != QMessageBox::Cancel;
}

bool FileActions::save() {
    if (m_path.isEmpty()) {
        return saveAs();
    }
    const bool isSaved = saveTo(m_path, m_document.contents());
    if (isSaved) {
        m_document.markSaved();
    }
    return isSaved;
}

bool FileActions::saveAs() {
    const QString path = askWhereToSave(tr("Save as"));
    const bool isSaved = saveTo(path, m_document.contents());
    if (isSaved) {
        m_path = path;
        m_document.markSaved();
    }
    return isSaved;
}

QString FileActions::askWhereToSave(const QString& title) {
    return cutcell::askWhereToSave(&m_window, title, tr("Scenes and lectures (*.cutcell *.json)"),
                                   "cutcell", lastFolder());
}

bool FileActions::saveTo(const QString& path, const Contents& contents) {
    return !path.isEmpty() && tryOrExplain(&m_window, tr("The file was not saved."), [&] {
        saveContents(path, contents);
        rememberFile(path);
    });
}

void FileActions::showTitle() {
    QString name =
        m_path.isEmpty() ? m_document.contents().lecture.title : QFileInfo(m_path).fileName();
    name.replace("[*]", "[*][*]"); // Qt's placeholder for the mark of unsaved changes
    m_window.setWindowTitle((name.isEmpty() ? "" : name + " – ") + tr("Cut Cell Lab") + "[*]");
    m_window.setWindowModified(m_document.isModified());
}

} // namespace cutcell
