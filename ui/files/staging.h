#pragma once

#include "ui/files/file_system.h"

#include <QSaveFile>

#include <map>
#include <vector>

// The one way in which a file of any type is put in place.

namespace cutcell {

/// Whether writing to `path` would replace something, or go through a link.
bool isTaken(const QString& path);

/// Files that are finished in a hidden folder beside their place, and then move there all together
/// or not at all. Without commit() nothing is left behind. Failures throw, and name file and cause.
class Staging {
public:
    Staging() = default;
    ~Staging();
    Q_DISABLE_COPY(Staging)

    /// Makes a folder and those above it. They go again if nothing comes into them.
    void makeFolder(const QString& path);
    /// Where to write the file that is to become `path`.
    [[nodiscard]] QString stage(const QString& path);
    /// Lets commit() remove `path` too. Of a link, it removes the link.
    void stageRemoval(const QString& path);

    void commit();

private:
    struct Change {
        QString path;   ///< as the user gave it
        QString target; ///< resolved
        QString staged; ///< empty for a removal
        QString backup; ///< where the old file waits until all are in place
    };

    QString hiddenPathBeside(const QString& target, const QString& path);
    static void apply(const Change& change, bool needsBackup);
    [[nodiscard]] bool undo(std::size_t count) const;

    QStringList m_madeFolders; ///< the innermost first
    std::map<QString, std::unique_ptr<QTemporaryDir>> m_hiddenFolders;
    std::vector<Change> m_changes;
    int m_hiddenFiles = 0;
};

/// A staged file, written in pieces.
class StagedFile {
public:
    StagedFile(Staging& staging, const QString& path);

    void write(QByteArrayView bytes);
    /// Brings it onto the disk. The staging can then be committed.
    void close();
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

    QString m_path;
    InsistentFile m_file;
};

/// Stages one file and commits it.
void writeFile(const QString& path, QByteArrayView bytes);

} // namespace cutcell
