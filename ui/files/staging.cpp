#include "ui/export/staging.h"

#include "ui/files/files.h"

#include <filesystem>

namespace cutcell {

Staging::Staging(const QString& destinationFolder)
    : m_destination(QDir(destinationFolder).absolutePath()) {
    for (QFileInfo folder(m_destination); !folder.exists() && !folder.isRoot();
         folder = QFileInfo(folder.path())) {
        m_madeFolders << folder.filePath();
    }
    std::error_code error;
    std::filesystem::create_directories(QDir(m_destination).filesystemPath(), error);
    m_folder = std::make_unique<QTemporaryDir>(m_destination + "/.cutcell-lab-XXXXXX");
    if (!m_folder->isValid()) {
        const QString cause =
            error ? QString::fromStdString(error.message()) : m_folder->errorString();
        clear();
        failToWrite(destinationFolder, cause);
    }
}

Staging::~Staging() {
    clear();
}

void Staging::clear() {
    m_folder.reset();
    for (const QString& folder : m_madeFolders) {
        QDir().rmdir(folder); // fails, as it should, if there is anything in it
    }
}

void Staging::publish(const QString& stagedName, const QString& finalName) const {
    const QFileInfo target(QDir(m_destination), finalName);
    std::error_code error;
    std::filesystem::rename(QFileInfo(path(stagedName)).filesystemFilePath(),
                            target.filesystemFilePath(), error);
    if (error) {
        failToWrite(target.filePath(), QString::fromStdString(error.message()));
    }
}

} // namespace cutcell
