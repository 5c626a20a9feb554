#include "ui/document/staging.h"

#include <QDir>

#include <filesystem>

namespace cutcell {
namespace {

namespace fs = std::filesystem;

fs::path toPath(const QString& path) {
    return path.toStdU16String();
}

fs::file_status statusOfEntry(const QString& path) {
    std::error_code ignored;
    return fs::symlink_status(toPath(path), ignored);
}

std::error_code moveFile(const QString& from, const QString& to) {
    std::error_code error;
    fs::rename(toPath(from), toPath(to), error);
    return error;
}

/// The last part of `path` in its resolved folder, even if that part is a link.
QString resolvedEntry(const QString& path) {
    const QFileInfo given(path);
    return QDir(resolvedPath(given.path())).filePath(given.fileName());
}

void refuseUnlessReplaceable(const QString& path, const QString& target) {
#ifdef Q_OS_WIN
    // A colon would even succeed, and hide the data within another file.
    for (const QChar character : QString(R"(<>:"|?*)")) {
        if (QFileInfo(target).fileName().contains(character)) {
            failToWrite(path, QString("Windows allows no %1 in a name").arg(character));
        }
    }
#endif
    const fs::file_status status = statusOfEntry(target);
    if (fs::is_directory(status)) {
        failToWrite(path, "it is a folder");
    }
    if (fs::is_other(status)) {
        failToWrite(path, "it is a device or a pipe, not a file");
    }
    if (fs::is_regular_file(status) && !QFileInfo(target).isWritable()) {
        failToWrite(path, "it is write-protected");
    }
}

} // namespace

bool isTaken(const QString& path) {
    return fs::exists(statusOfEntry(resolvedEntry(path)));
}

void failToWrite(const QString& path, const QString& cause) {
    throw std::runtime_error(QString("cannot write \"%1\": %2").arg(path, cause).toStdString());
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
    std::error_code error;
    fs::create_directories(toPath(resolved), error);
    if (error) {
        failToWrite(path, QString::fromStdString(error.message()));
    }
}

/// A file moves in one step only within its file system, so each folder gets a hidden one.
QString Staging::hiddenPathBeside(const QString& target, const QString& path) {
    const QString folder = QFileInfo(target).path();
    std::unique_ptr<QTemporaryDir>& hidden = m_hiddenFolders[folder];
    if (!hidden) {
        hidden = std::make_unique<QTemporaryDir>(folder + "/.cutcell-lab-XXXXXX");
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
            apply(m_changes[i], i + 1 < m_changes.size() || m_changes[i].staged.isEmpty());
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
    const fs::file_status old = statusOfEntry(change.target);
    std::error_code error;
    if (fs::exists(old) && !change.staged.isEmpty()) {
        std::error_code ignored; // a memory stick has no permissions
        fs::permissions(toPath(change.staged), old.permissions(), ignored);
    }
    if (fs::exists(old) && needsBackup) {
        error = moveFile(change.target, change.backup);
    }
    if (!error && !change.staged.isEmpty()) {
        error = moveFile(change.staged, change.target);
    }
    if (error) {
        failToWrite(change.path, QString::fromStdString(error.message()));
    }
}

/// Takes back the first `count` changes and what the next has begun. False if that fails too.
bool Staging::undo(std::size_t count) const {
    bool isAsBefore = true;
    for (std::size_t i = count + 1; i-- > 0;) {
        const Change& change = m_changes[i];
        if (fs::exists(statusOfEntry(change.backup))) {
            isAsBefore = !moveFile(change.backup, change.target) && isAsBefore;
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
