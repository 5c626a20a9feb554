#include "ui/files/files.h"

#include "solver/input/input_error.h"
#include "ui/files/png.h"
#include "ui/scene/scene_format.h"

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
        for (QByteArray more;
             bytes.size() <= largestSceneFile && !(more = file.read(1 << 16)).isEmpty();) {
            bytes += more;
        }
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
    writeAtomically(path, bytes);
}

AtomicFile::AtomicFile(const QString& path) : m_file(path) {
    if (!m_file.open(QIODevice::WriteOnly |
                     QIODevice::Unbuffered)) { // a buffer would hide a full disk
        failToWrite(path, m_file.errorString());
    }
}

void AtomicFile::write(QByteArrayView bytes) {
    if (m_file.write(bytes.data(), bytes.size()) != bytes.size()) {
        failToWrite(m_file.fileName(), m_file.errorString());
    }
}

qint64 AtomicFile::InsistentFile::writeData(const char* data, qint64 size) {
    for (qint64 done = 0; done < size;) {
        const qint64 written = QSaveFile::writeData(data + done, size - done);
        if (written <= 0) {
            return -1;
        }
        done += written;
    }
    return size;
}

void AtomicFile::commit() {
    if (m_file.error() != QFileDevice::NoError || !m_file.commit()) {
        failToWrite(m_file.fileName(), m_file.errorString());
    }
}

void writeAtomically(const QString& path, QByteArrayView bytes) {
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

void failToWrite(const QString& path, const QString& cause) {
    throw std::runtime_error(QString("cannot write \"%1\": %2").arg(path, cause).toStdString());
}

} // namespace cutcell
