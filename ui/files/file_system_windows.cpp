#include "ui/files/file_system.h"

#include <QRegularExpression>
#include <QThread>

#include <qt_windows.h>

#include <functional>

// MinGW's std::filesystem knows no links, no network paths and no long paths, so it is not used.

namespace cutcell {
namespace {

/// Behind this prefix a path may be longer than 260 characters.
std::wstring longPath(const QString& path) {
    const QString native = QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath());
    const bool isOnNetwork = native.startsWith(R"(\\)");
    return (isOnNetwork ? R"(\\?\UNC\)" + native.mid(2) : R"(\\?\)" + native).toStdWString();
}

QString wordsFor(DWORD error) {
    const QString words = qt_error_string(static_cast<int>(error)).trimmed();
    return words.endsWith('.') ? words.chopped(1) : words;
}

/// A virus scanner or a cloud's client may hold a new file for a moment.
QString faultAfterTrying(const std::function<BOOL()>& succeeds) {
    constexpr int tries = 20;
    constexpr int millisecondsBetween = 50;
    for (int attempt = 0; attempt < tries; ++attempt) {
        if (succeeds() != FALSE) {
            return {};
        }
        const DWORD error = GetLastError();
        if (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION &&
            error != ERROR_LOCK_VIOLATION && error != ERROR_UNABLE_TO_REMOVE_REPLACED &&
            error != ERROR_UNABLE_TO_MOVE_REPLACEMENT) {
            return wordsFor(error);
        }
        QThread::msleep(millisecondsBetween);
    }
    return "it is open in another program, or protected";
}

} // namespace

// Windows takes ".." by the letter, before any link.
QString resolvedPath(const QString& path) {
    const QFileInfo given(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    return given.isSymbolicLink() ? given.symLinkTarget() : given.filePath();
}

EntryKind kindOfEntry(const QString& path) {
    const DWORD attributes = GetFileAttributesW(longPath(path).c_str());
    if (attributes == INVALID_FILE_ATTRIBUTES) {
        return EntryKind::Missing;
    }
    if ((attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) {
        return EntryKind::Folder;
    }
    return QFileInfo(path).isSymbolicLink() ? EntryKind::Link : EntryKind::File;
}

// Some of these would even be written: into a device, or hidden within another file.
QString faultOfName(const QString& fileName) {
    static const QRegularExpression forbidden(R"([<>:"|?*]|^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$))",
                                              QRegularExpression::CaseInsensitiveOption);
    const QString found = forbidden.match(fileName).captured();
    return found.isEmpty() ? QString() : "Windows allows no \"" + found + "\" in this name";
}

QString moveFile(const QString& from, const QString& to) {
    return faultAfterTrying([&] {
        return MoveFileExW(longPath(from).c_str(), longPath(to).c_str(), MOVEFILE_REPLACE_EXISTING);
    });
}

// Without a backup, a ReplaceFileW that fails halfway loses the old file. A memory stick has no
// rights to merge.
QString replaceFile(const QString& from, const QString& to, const QString& backup,
                    bool /*needsBackup*/) {
    return faultAfterTrying([&] {
        return ReplaceFileW(longPath(to).c_str(), longPath(from).c_str(), longPath(backup).c_str(),
                            REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr, nullptr);
    });
}

QString makeFolders(const QString& path) {
    return QDir().mkpath(path) ? QString() : "a folder on its way cannot be made";
}

// Qt makes the folder its owner's alone, and files would keep that when they move out: a lecture on
// a stick would not open on another machine. Made anew, it inherits the rights of its place.
std::unique_ptr<QTemporaryDir> makeHiddenFolder(const QString& folder) {
    auto hidden = std::make_unique<QTemporaryDir>(folder + "/.cutcell-lab-XXXXXX");
    if (hidden->isValid()) {
        const std::wstring path = longPath(hidden->path());
        RemoveDirectoryW(path.c_str());
        CreateDirectoryW(path.c_str(), nullptr);
        SetFileAttributesW(path.c_str(), FILE_ATTRIBUTE_HIDDEN);
    }
    return hidden;
}

} // namespace cutcell
