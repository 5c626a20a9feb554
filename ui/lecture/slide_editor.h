#pragma once

#include "ui/document/document.h"
#include "ui/widgets/field.h"

#include <QAction>
#include <QCheckBox>
#include <QPlainTextEdit>

namespace cutcell {

/// The column beside the figure in which a lecture is written: its slides, and the text and the
/// switches of the one on show. Its actions() work while it is closed too. It rests while
/// presenting.
class SlideEditor : public QWidget {
    Q_OBJECT

public:
    explicit SlideEditor(Document& document);

    [[nodiscard]] QSize sizeHint() const override { return {25 * fontInfo().pixelSize(), 400}; }

    QAction* const toggleAction = new QAction(tr("&Slides, titles and notes"), this);

private:
    QAction* addSlideAction(const QString& text, const QKeySequence& key,
                            const std::function<void(Contents&)>& edit,
                            const std::function<bool(const Contents&)>& isPossible);
    QWidget* makeHideButton();
    void connectFields();
    /// A spell of typing is one step of undo.
    void write(const QWidget* source, const Document::Change& change);
    void takeNotes();
    void refresh();

    Document& m_document;
    QLineEdit* m_lectureTitle = new QLineEdit;
    QLineEdit* m_title = new QLineEdit;
    QPlainTextEdit* m_notes = new QPlainTextEdit;
    ErrorLabel* m_rawParts = new ErrorLabel;
    QCheckBox* m_plays = new QCheckBox(tr("Plays"));
    QCheckBox* m_question = new QCheckBox(tr("Question"));
    UserText m_checkedText; ///< the title with all that it depends on, when m_rawParts was written
};

} // namespace cutcell
