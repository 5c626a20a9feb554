#pragma once

#include "ui/document/document.h"

#include <QMenu>

namespace cutcell {

/// Opening and saving, the recent files, and the question before unsaved work is dropped.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, QWidget& window);

    void addTo(QMenu& menu);

    /// If the file cannot be read, says why and leaves the document as it was.
    void open(const QString& path);
    /// Puts something else into the window, unless the user keeps unsaved work there.
    bool replaceWith(const Contents& contents);
    /// Asks about unsaved work. False if the user wants to keep it open.
    bool mayDropWork();

    /// Shows contents that came from `path`, where Save then writes. A PNG is never saved over.
    void load(const Contents& contents, const QString& path);

    /// Of the document's file as it was last read or written here. Save asks if that has changed.
    [[nodiscard]] QByteArray fileHash() const { return m_fileHash; }
    void setFileHash(const QByteArray& hash) { m_fileHash = hash; }

private:
    bool save();
    bool saveAs(const QString& path);
    void saveSceneAlone();
    QString askWhereToSave(const QString& title);
    bool write(const QString& path, const Contents& contents);
    void fillRecentMenu(QMenu& menu);
    void showTitle();

    Document& m_document;
    QWidget& m_window;
    QByteArray m_fileHash;
};

} // namespace cutcell
