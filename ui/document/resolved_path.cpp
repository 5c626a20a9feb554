#include "ui/document/staging.h"

#include <QDir>

#include <deque>
#include <filesystem>

namespace cutcell {

#ifdef Q_OS_WIN

// Windows takes ".." by the letter, and MinGW's std::filesystem knows neither links nor network
// paths.
QString resolvedPath(const QString& path) {
    const QFileInfo given(QFileInfo(path).absoluteFilePath());
    return given.isSymbolicLink() ? given.symLinkTarget() : QDir::cleanPath(given.filePath());
}

#else

QString resolvedPath(const QString& path) {
    namespace fs = std::filesystem;
    constexpr int mostLinks = 40; // as in Linux
    std::error_code error;
    const fs::path whole = fs::absolute(path.toStdU16String(), error);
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

#endif

} // namespace cutcell
