#pragma once

#include "ui/scene/contents.h"

#include <QSaveFile>

namespace cutcell {

inline constexpr qint64 largestSceneFile = qint64{16} << 20U;

/// A scene file, a lecture file or an exported PNG. An InputError names the file and the cause.
Contents loadContents(const QString& path);
void saveContents(const QString& path, const Contents& contents);

/// A file that appears whole on commit(), or not at all. Failures throw, and name it and the cause.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path);

    void write(QByteArrayView bytes);
    void commit();
    [[nodiscard]] QIODevice& device() { return m_file; }

private:
    /// When the disk fills, one write falls short without an error, and Qt's writers then stop
    /// quietly. This goes on until the cause is known.
    class InsistentFile : public QSaveFile {
    public:
        using QSaveFile::QSaveFile;

    protected:
        qint64 writeData(const char* data, qint64 size) override;
    };

    InsistentFile m_file;
};

void writeAtomically(const QString& path, QByteArrayView bytes);

/// Throws the error for a file that could not be written.
[[noreturn]] void failToWrite(const QString& path, const QString& cause);

} // namespace cutcell
