#include "ui/files/files.h"

#include "ui/files/png.h"
#include "ui/files/staging.h"
#include "ui/options/scene_file.h"

#include <QFileInfo>

namespace cutcell {

Contents loadContents(const QString& path) {
    return readAt(path.toStdString(), [&] {
        QFile file(path);
        if (QFileInfo(path).isDir()) {
            throw InputError("this is a folder; open a scene file or an exported PNG");
        }
        if (!file.open(QIODevice::ReadOnly)) {
            throw InputError("cannot open it: " + file.errorString().toStdString());
        }
        if (isPng(file.peek(8))) {
            return readContents(sceneInPng(file));
        }
        QByteArray bytes; // a pipe has no size, so count as they come
        QByteArray more;
        do {
            more = file.read(1 << 16);
            bytes += more;
        } while (!more.isEmpty() && bytes.size() <= largestSceneFile);
        if (bytes.size() > largestSceneFile) {
            throw InputError("the file is too large; allowed: 16 MB");
        }
        return readContents(bytes);
    });
}

void saveContents(const QString& path, const Contents& contents) {
    const QByteArray bytes = writeContents(contents);
    if (bytes.size() > largestSceneFile) {
        failToWrite(path, "it would pass 16 MB, and could not be opened again; split the lecture");
    }
    writeFile(path, bytes);
}

} // namespace cutcell
