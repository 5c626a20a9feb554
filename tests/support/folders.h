#pragma once

#include <QDir>
#include <QTemporaryDir>

namespace cutcell {

inline QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// A temporary folder that is the current one while it lives.
class Scratch {
public:
    Scratch() { QDir::setCurrent(m_folder.path()); }
    ~Scratch() { QDir::setCurrent(m_before); }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    static void write(const QString& name, const QByteArray& bytes) {
        QDir().mkpath(QFileInfo(name).path());
        QFile file(name);
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
            throw std::runtime_error("cannot write a test file");
        }
    }

    /// Hidden files too.
    static QStringList list(const QString& folder = ".") {
        return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                      QDir::Name);
    }

private:
    QString m_before = QDir::currentPath();
    QTemporaryDir m_folder;
};

} // namespace cutcell
