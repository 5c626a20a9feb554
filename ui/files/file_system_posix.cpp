#include "ui/files/file_system.h"

#include <deque>
#include <filesystem>

namespace cutcell {
namespace {

namespace fs = std::filesystem;

fs::path toPath(const QString& path) {
    return path.toStdU16String();
}

QString faultOf(const std::error_code& error) {
    return error ? QString::fromStdString(error.message()) : QString();
}

void copyPermissions(const QString& from, const QString& to) {
    std::error_code error; // a memory stick has no permissions
    const fs::perms permissions = fs::symlink_status(toPath(from), error).permissions();
    if (!error) {
        fs::permissions(toPath(to), permissions, error);
    }
}

} // namespace

QString resolvedPath(const QString& path) {
    constexpr int mostLinks = 40; // as in Linux
    std::error_code error;
    const fs::path whole = fs::absolute(toPath(path), error);
    std::deque<fs::path> parts(whole.begin(), whole.end());
    fs::path resolved;
    int links = 0;
    while (!parts.empty()) {
        const fs::path part = parts.front();
        parts.pop_front();
        if (part.empty() || part == ".") {
            continue;
        }
        if (part == "..") {
            if (fs::exists(resolved, error) && !fs::is_directory(resolved, error)) {
                failToWrite(path, std::generic_category().message(ENOTDIR).c_str());
            }
            resolved = resolved.parent_path();
        } else if (!fs::is_symlink(resolved / part, error)) {
            resolved /= part;
        } else if (++links <= mostLinks) {
            const fs::path destination = fs::read_symlink(resolved / part, error);
            parts.insert(parts.begin(), destination.begin(), destination.end());
        } else {
            failToWrite(path, std::generic_category().message(ELOOP).c_str());
        }
    }
    return QString::fromStdU16String(resolved.u16string());
}

EntryKind kindOfEntry(const QString& path) {
    std::error_code ignored;
    switch (fs::symlink_status(toPath(path), ignored).type()) {
    case fs::file_type::none:
    case fs::file_type::not_found:
        return EntryKind::Missing;
    case fs::file_type::regular:
        return EntryKind::File;
    case fs::file_type::directory:
        return EntryKind::Folder;
    case fs::file_type::symlink:
        return EntryKind::Link;
    default:
        return EntryKind::Device;
    }
}

QString faultOfName(const QString& /*fileName*/) {
    return {};
}

QString moveFile(const QString& from, const QString& to) {
    std::error_code error;
    fs::rename(toPath(from), toPath(to), error);
    return faultOf(error);
}

QString replaceFile(const QString& from, const QString& to, const QString& backup,
                    bool needsBackup) {
    copyPermissions(to, from);
    const QString fault = needsBackup ? moveFile(to, backup) : QString();
    return fault.isEmpty() ? moveFile(from, to) : fault;
}

QString makeFolders(const QString& path) {
    std::error_code error;
    fs::create_directories(toPath(path), error);
    return faultOf(error);
}

std::unique_ptr<QTemporaryDir> makeHiddenFolder(const QString& folder) {
    return std::make_unique<QTemporaryDir>(folder + "/.cutcell-lab-XXXXXX");
}

} // namespace cutcell
