#pragma once

#include <QStringList>
#include <QTemporaryDir>

#include <optional>

namespace cutcell {

/// A hidden folder inside the destination, where files are finished before they move into place.
/// Whatever happens, it goes again, and so do the folders made for it if nothing came into them.
class Staging {
public:
    explicit Staging(const QString& destinationFolder);
    ~Staging();
    Staging(const Staging&) = delete;
    Staging& operator=(const Staging&) = delete;

    [[nodiscard]] QString path(const QString& name) const { return m_folder->filePath(name); }
    /// Moves a staged file into the destination in one step, replacing what is there.
    void publish(const QString& stagedName, const QString& finalName) const;

private:
    void clear();

    QString m_destination;
    QStringList m_madeFolders; ///< the innermost first
    std::unique_ptr<QTemporaryDir> m_folder;
};

} // namespace cutcell
