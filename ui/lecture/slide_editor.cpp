#include "ui/lecture/slide_editor.h"

#include "ui/figure/typeset/note_document.h"
#include "ui/lecture/slide_list.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace cutcell {
namespace {

void showIfChanged(QLineEdit& line, const QString& text) {
    if (line.text() != text) { // or the cursor would jump with every key
        line.setText(text);
    }
}

} // namespace

SlideEditor::SlideEditor(Document& document) : m_document(document) {
    QAction* const add =
        addSlideAction(tr("&Add a slide"), tr("Ctrl+M"), &Contents::addSlide,
                       [](const Contents& now) { return now.slideCount() < mostSlides; });
    addSlideAction(
        tr("Move the slide up"), tr("Ctrl+Shift+Up"),
        [](Contents& now) { now.moveSlide(now.slide, now.slide - 1); },
        [](const Contents& now) { return now.slide > 0; });
    addSlideAction(
        tr("Move the slide down"), tr("Ctrl+Shift+Down"),
        [](Contents& now) { now.moveSlide(now.slide, now.slide + 1); },
        [](const Contents& now) { return now.slide + 1 < now.slideCount(); });
    QAction* const remove =
        addSlideAction(tr("Delete the slide"), {}, &Contents::deleteSlide, &Contents::isLecture);
    add->setIconText(tr("Add slide"));
    add->setToolTip(tr("A new slide, which starts as a copy of what is on show  (Ctrl+M)"));
    remove->setIconText(tr("Delete"));

    for (const auto& [line, name] :
         {std::pair{m_lectureTitle, tr("Lecture")}, {m_title, tr("Title")}}) {
        line->setAccessibleName(name);
        line->setMaxLength(longestLabel);
    }
    m_lectureTitle->setPlaceholderText(tr("The lecture's title"));
    m_title->setPlaceholderText(tr("The slide's title"));
    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setPlaceholderText(
        tr("Two or three sentences for the audience, in Markdown and LaTeX"));
    m_notes->setTabChangesFocus(true);
    m_rawParts->setObjectName("raw parts");
    m_plays->setToolTip(tr("The first press of Next plays this slide."));
    m_question->setToolTip(tr("Its verdicts are kept back until the next press."));

    auto* const slides = new SlideList(document);
    QVBoxLayout* const column =
        columnOf({widgetOf(rowOf({expanding(m_lectureTitle), buttonFor(add), buttonFor(remove)})),
                  slides, m_title, m_notes, m_rawParts,
                  widgetOf(rowOf({m_plays, m_question, nullptr, makeHideButton()}))});
    column->setStretchFactor(slides, 5);
    column->setStretchFactor(m_notes, 4);
    column->setContentsMargins(6, 0, 8, 4);
    setLayout(column);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    hide();

    toggleAction->setCheckable(true);
    toggleAction->setShortcut(tr("Ctrl+L"));
    toggleAction->setIconText(tr("Slides"));
    toggleAction->setToolTip(tr("Write a lecture: its slides, titles and notes  (Ctrl+L)"));
    connect(toggleAction, &QAction::toggled, this, &SlideEditor::refresh);
    connect(&document, &Document::workChanged, this, &SlideEditor::refresh);
    connectFields();
}

QAction* SlideEditor::addSlideAction(const QString& text, const QKeySequence& key,
                                     const std::function<void(Contents&)>& edit,
                                     const std::function<bool(const Contents&)>& isPossible) {
    const QString what = text.toLower().remove('&');
    QAction* const action =
        addAction(text, key, this, [this, what, edit] { m_document.editContents(what, edit); });
    follow(m_document, action, [this, action, isPossible](const Scene&) {
        action->setEnabled(!m_document.isPresenting() && isPossible(m_document.contents()));
    });
    return action;
}

/// What has not been introduced comes first.
QWidget* SlideEditor::makeHideButton() {
    using enum FigurePart;
    auto* const button = new QToolButton;
    auto* const menu = new QMenu(button);
    for (const auto& [part, name] : {std::pair{Cut, tr("The cut")},
                                     {Bounds, tr("The bounds")},
                                     {Verdicts, tr("The verdicts")},
                                     {Header, tr("Header")},
                                     {Legend, tr("Table of runs")},
                                     {Titles, tr("Titles")},
                                     {Labels, tr("Labels")}}) {
        QAction* const action = menu->addAction(name, this, [this, part](bool isHidden) {
            m_document.edit(tr("hide a part"), [=](Scene& scene) {
                scene.view.hidden.erase(part);
                if (isHidden) {
                    scene.view.hidden.insert(part);
                }
            });
        });
        action->setCheckable(true);
        follow(m_document, action, [action, part](const Scene& scene) {
            action->setChecked(scene.view.hidden.contains(part));
        });
    }
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    follow(m_document, button, [button](const Scene& scene) {
        button->setText(scene.view.hidden.empty() ? tr("Hide…")
                                                  : tr("Hidden: %1").arg(scene.view.hidden.size()));
    });
    return button;
}

void SlideEditor::connectFields() {
    connect(m_lectureTitle, &QLineEdit::textEdited, this, [this](const QString& title) {
        m_document.editContents(
            tr("name the lecture"), [&](Contents& contents) { contents.lecture.title = title; },
            m_lectureTitle);
    });
    connect(m_title, &QLineEdit::textEdited, this, [this](const QString& title) {
        write(m_title, [&](Scene& scene) { scene.title = title; });
    });
    connect(m_notes, &QPlainTextEdit::textChanged, this, &SlideEditor::takeNotes);
    connect(m_plays, &QCheckBox::clicked, this, [this](bool on) {
        write(nullptr, [on](Scene& scene) {
            scene.view.playsOnClick = on;
            scene.start.reset();
        });
    });
    connect(m_question, &QCheckBox::clicked, this, [this](bool on) {
        write(nullptr, [on](Scene& scene) {
            scene = scene.atRest();
            scene.question = on;
        });
    });
}

void SlideEditor::write(const QWidget* source, const Document::Change& change) {
    m_document.editContents(
        tr("write on the slide"), [&](Contents& contents) { change(contents.scene); }, source);
}

void SlideEditor::takeNotes() {
    if (m_notes->toPlainText().size() > longestNotes) {
        m_notes->undo();
        m_rawParts->showError(tr("Notes can have %1 characters.").arg(longestNotes));
        m_checkedText = {};
        return;
    }
    write(m_notes, [this](Scene& scene) { scene.notes = m_notes->toPlainText(); });
}

void SlideEditor::refresh() {
    // Its small pictures would show the answers, too.
    toggleAction->setEnabled(!m_document.isPresenting());
    setVisible(toggleAction->isChecked() && !m_document.isPresenting());
    if (isHidden()) {
        return;
    }
    const Contents& contents = m_document.contents();
    const Scene scene = contents.sceneAlone();
    m_lectureTitle->setEnabled(contents.isLecture());
    showIfChanged(*m_lectureTitle, contents.lecture.title);
    showIfChanged(*m_title, scene.title);
    if (m_notes->toPlainText() != scene.notes) {
        const QSignalBlocker quiet(m_notes);
        m_notes->setPlainText(scene.notes);
    }
    m_plays->setChecked(scene.view.playsOnClick);
    m_question->setChecked(scene.isQuestion());
    if (std::exchange(m_checkedText, scene.titleText()) != scene.titleText()) {
        constexpr int mostNamed = 4;
        const QStringList parts = rawPartsOf(scene.titleText()) + rawPartsOf(scene.notesText());
        const QString more = parts.size() > mostNamed
                                 ? tr("; and %1 more").arg(parts.size() - mostNamed)
                                 : QString();
        m_rawParts->showError(
            parts.isEmpty()
                ? QString()
                : tr("Stays as typed: %1%2.").arg(parts.mid(0, mostNamed).join("; "), more));
    }
}

} // namespace cutcell
