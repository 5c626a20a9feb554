#include "ui/files/staging.h"

#include <QDir>

namespace cutcell {
namespace {

bool isThere(const QString& path) {
    return kindOfEntry(path) != EntryKind::Missing;
}

/// The last part of `path` in its resolved folder, even if that part is a link.
QString resolvedEntry(const QString& path) {
    const QFileInfo given(path);
    return QDir(resolvedPath(given.path())).filePath(given.fileName());
}

void refuseUnlessReplaceable(const QString& path, const QString& target) {
    if (const QString fault = faultOfName(QFileInfo(target).fileName()); !fault.isEmpty()) {
        failToWrite(path, fault);
    }
    const EntryKind kind = kindOfEntry(target);
    if (kind == EntryKind::Folder) {
        failToWrite(path, "it is a folder");
    }
    if (kind == EntryKind::Device) {
        failToWrite(path, "it is a device or a pipe, not a file");
    }
    if (kind == EntryKind::File && !QFileInfo(target).isWritable()) {
        failToWrite(path, "it is write-protected");
    }
}

} // namespace

bool isTaken(const QString& path) {
    return isThere(resolvedEntry(path));
}

Staging::~Staging() {
    m_hiddenFolders.clear();
    for (const QString& folder : m_madeFolders) {
        QDir().rmdir(folder); // fails, as it should, if there is anything in it
    }
}

void Staging::makeFolder(const QString& path) {
    const QString resolved = resolvedPath(path);
    for (QFileInfo folder(resolved); !folder.exists() && !folder.isRoot();
         folder = QFileInfo(folder.path())) {
        m_madeFolders << folder.filePath();
    }
    if (const QString fault = makeFolders(resolved); !fault.isEmpty()) {
        failToWrite(path, fault);
    }
}

/// A file moves in one step only within its file system, so each folder gets a hidden one.
QString Staging::hiddenPathBeside(const QString& target, const QString& path) {
    const QString folder = QFileInfo(target).path();
    std::unique_ptr<QTemporaryDir>& hidden = m_hiddenFolders[folder];
    if (!hidden) {
        hidden = makeHiddenFolder(folder);
    }
    if (!hidden->isValid()) {
        failToWrite(path, hidden->errorString());
    }
    constexpr int longestName = 50; // leaves room for the number, whatever the encoding
    return hidden->filePath(QString::number(++m_hiddenFiles) + '-' +
                            QFileInfo(target).fileName().right(longestName));
}

QString Staging::stage(const QString& path) {
    const QString target = resolvedPath(path);
    refuseUnlessReplaceable(path, target);
    m_changes.push_back(
        {path, target, hiddenPathBeside(target, path), hiddenPathBeside(target, path)});
    return m_changes.back().staged;
}

void Staging::stageRemoval(const QString& path) {
    const QString target = resolvedEntry(path);
    refuseUnlessReplaceable(path, target);
    m_changes.push_back({path, target, {}, hiddenPathBeside(target, path)});
}

void Staging::commit() {
    // Removals go first: a link may lead a new file to the place of one that is removed.
    std::ranges::stable_partition(m_changes,
                                  [](const Change& change) { return change.staged.isEmpty(); });
    for (std::size_t i = 0; i < m_changes.size(); ++i) {
        try {
            // The last move needs no way back, so a single file is replaced in one step.
            apply(m_changes[i], i + 1 < m_changes.size());
        } catch (const std::runtime_error& error) {
            if (undo(i)) {
                throw;
            }
            QStringList kept;
            for (const auto& [folder, hidden] : m_hiddenFolders) {
                hidden->setAutoRemove(false);
                kept << hidden->path();
            }
            throw std::runtime_error(std::string(error.what()) +
                                     ". Not all old files could be put back; they are in " +
                                     kept.join(", ").toStdString());
        }
    }
}

void Staging::apply(const Change& change, bool needsBackup) {
    refuseUnlessReplaceable(change.path, change.target);
    const bool replaces = isThere(change.target);
    QString fault;
    if (change.staged.isEmpty()) {
        fault = replaces ? moveFile(change.target, change.backup) : QString();
    } else if (replaces) {
        fault = replaceFile(change.staged, change.target, change.backup, needsBackup);
    } else {
        fault = moveFile(change.staged, change.target);
    }
    if (!fault.isEmpty()) {
        failToWrite(change.path, fault);
    }
}

/// Takes back the first `count` changes and what the next has begun. False if that fails too.
bool Staging::undo(std::size_t count) const {
    bool isAsBefore = true;
    for (std::size_t i = count + 1; i-- > 0;) {
        const Change& change = m_changes[i];
        if (isThere(change.backup)) {
            isAsBefore = moveFile(change.backup, change.target).isEmpty() && isAsBefore;
        } else if (i < count && !change.staged.isEmpty()) {
            isAsBefore = QFile::remove(change.target) && isAsBefore;
        }
    }
    return isAsBefore;
}

StagedFile::StagedFile(Staging& staging, const QString& path)
    : m_path(path), m_file(staging.stage(path)) {
    // A buffer would hide a full disk.
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        failToWrite(m_path, m_file.errorString());
    }
}

void StagedFile::write(QByteArrayView bytes) {
    if (m_file.write(bytes.data(), bytes.size()) != bytes.size()) {
        failToWrite(m_path, m_file.errorString());
    }
}

qint64 StagedFile::InsistentFile::writeData(const char* data, qint64 size) {
    for (qint64 done = 0; done < size;) {
        const qint64 written = QSaveFile::writeData(data + done, size - done);
        if (written <= 0) {
            return -1;
        }
        done += written;
    }
    return size;
}

void StagedFile::close() {
    if (m_file.error() != QFileDevice::NoError || !m_file.commit()) {
        failToWrite(m_path, m_file.errorString());
    }
}

void writeFile(const QString& path, QByteArrayView bytes) {
    Staging staging;
    StagedFile file(staging, path);
    file.write(bytes);
    file.close();
    staging.commit();
}

} // namespace cutcell
