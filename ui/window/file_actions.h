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
    bool replaceWith(const Contents& contents, const QString& path = {});
    /// Asks about unsaved work. False if the user wants to keep it open.
    bool mayDropWork();

    /// Tells where the document came from, for Save. A PNG is never saved over.
    void setOrigin(const QString& path);

private:
    /// False if the user cancels.
    bool offerToUpdateSlide();
    bool save();
    bool saveAs();
    QString askWhereToSave(const QString& title);
    bool saveTo(const QString& path, const Contents& contents);
    void fillRecentMenu(QMenu& menu);
    void showTitle();

    Document& m_document;
    QWidget& m_window;
    QString m_path;
};

} // namespace cutcell
