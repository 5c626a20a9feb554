#pragma once

#include <QTemporaryDir>

#include <memory>
#include <stdexcept>

// What differs between systems in putting a file in place. A `fault` is the cause of a failure in
// words, and empty after success.

namespace cutcell {

/// Throws the error for a file that could not be written.
[[noreturn]] inline void failToWrite(const QString& path, const QString& cause) {
    throw std::runtime_error(QString("cannot write \"%1\": %2").arg(path, cause).toStdString());
}

/// The absolute path that the system reaches by `path`: through every symbolic link, also one that
/// leads nowhere yet, with each ".." taken after the links before it. A folder that is missing
/// counts as made.
QString resolvedPath(const QString& path);

enum class EntryKind { Missing, File, Folder, Link, Device };

/// Of `path` itself, not of where it leads.
EntryKind kindOfEntry(const QString& path);

/// Why no file may have this name here.
[[nodiscard]] QString faultOfName(const QString& fileName);

/// Replaces `to` in one step. Returns the fault.
[[nodiscard]] QString moveFile(const QString& from, const QString& to);

/// Puts `from` in the place of the file `to`, whose access rights it takes over. If `needsBackup`,
/// the old file goes to `backup`; it may do so anyway. Returns the fault.
[[nodiscard]] QString replaceFile(const QString& from, const QString& to, const QString& backup,
                                  bool needsBackup);

/// Makes a folder and those above it. Returns the fault.
[[nodiscard]] QString makeFolders(const QString& path);

/// A hidden folder in `folder`. A file that is made in it can be read by whoever could read one
/// made in `folder`.
std::unique_ptr<QTemporaryDir> makeHiddenFolder(const QString& folder);

} // namespace cutcell
