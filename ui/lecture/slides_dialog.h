#pragma once

#include "ui/document/document.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

namespace cutcell {

/// Edits a lecture: its slides, their order, their titles and their notes. For a plain scene it
/// edits the scene's. Its actions() add and update a slide, and work while it is closed too.
class SlidesDialog : public QDialog {
    Q_OBJECT

public:
    SlidesDialog(Document& document, QWidget* parent);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using Edit = std::function<void(WorkingCopy&)>;

    QAction* makeAction(const QString& text, const QString& shortText, const Edit& edit,
                        const std::function<bool(const Contents&)>& isPossible);
    /// Changes the scene on show and its slide alike. A spell of typing is one step of undo.
    void write(const QWidget* source, const Document::Change& change);
    void refresh();

    Document& m_document;
    QLineEdit* m_lectureTitle = new QLineEdit;
    QListWidget* m_slides = new QListWidget;
    QLineEdit* m_title = new QLineEdit;
    QPlainTextEdit* m_notes = new QPlainTextEdit;
    QCheckBox* m_plays = new QCheckBox(tr("The next click plays this slide"));
};

} // namespace cutcell
