#include "ui/lecture/slides_dialog.h"

#include "ui/widgets/widgets.h"

#include <QAction>
#include <QFormLayout>
#include <QPushButton>

namespace cutcell {
namespace {

void showIfChanged(QLineEdit& line, const QString& text) {
    if (line.text() != text) { // or the cursor would jump with every key
        line.setText(text);
    }
}

} // namespace

SlidesDialog::SlidesDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document) {
    setWindowTitle(tr("Slides"));
    QAction* const add =
        makeAction(tr("&Add this scene as a slide"), tr("Add scene"), &WorkingCopy::addSlide,
                   [](const Contents& now) { return now.slideCount() < mostSlides; });
    QAction* const update = makeAction(tr("&Update the slide from this scene"), tr("Update"),
                                       &WorkingCopy::updateSlide, &Contents::isLecture);
    QAction* const earlier = makeAction(
        tr("Move the slide up"), tr("Up"), [](WorkingCopy& copy) { copy.moveSlide(-1); },
        [](const Contents& now) { return now.slide > 0; });
    QAction* const later = makeAction(
        tr("Move the slide down"), tr("Down"), [](WorkingCopy& copy) { copy.moveSlide(1); },
        [](const Contents& now) { return now.slide + 1 < now.slideCount(); });
    QAction* const remove = makeAction(tr("Delete the slide"), tr("Delete"),
                                       &WorkingCopy::deleteSlide, &Contents::isLecture);
    add->setShortcut(tr("Ctrl+M"));
    update->setShortcut(tr("Ctrl+U"));
    addActions({add, update});

    auto* const close = new QPushButton(tr("Close"));
    close->setAutoDefault(false);
    auto* const form = new QFormLayout(this);
    const auto addRow = [form](const QString& name, QWidget* field) {
        field->setAccessibleName(name);
        form->addRow(name, field);
    };
    addRow(tr("Lecture"), m_lectureTitle);
    addRow(tr("Slides"), m_slides);
    form->addRow({}, rowOf({buttonFor(add), buttonFor(update), nullptr, buttonFor(earlier),
                            buttonFor(later), buttonFor(remove)}));
    addRow(tr("Title"), m_title);
    addRow(tr("Notes"), m_notes);
    form->addRow({}, rowOf({m_plays, nullptr, close}));
    m_lectureTitle->setMaxLength(longestLabel);
    m_title->setMaxLength(longestLabel);
    m_notes->setPlaceholderText(tr("Two or three sentences for the audience, in Markdown"));
    m_notes->setTabChangesFocus(true);

    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    connect(m_slides, &QListWidget::currentRowChanged, this, [this](int row) {
        m_document.editCopy(tr("turn the slide"),
                            [row](WorkingCopy& copy) { copy.turnTo(std::max(row, 0)); });
    });
    connect(m_lectureTitle, &QLineEdit::textEdited, this, [this](const QString& title) {
        m_document.editCopy(
            tr("name the lecture"), [&](WorkingCopy& copy) { copy.work.lecture.title = title; },
            m_lectureTitle);
    });
    connect(m_title, &QLineEdit::textEdited, this, [this](const QString& title) {
        write(m_title, [&](Scene& scene) { scene.title = title; });
    });
    connect(m_notes, &QPlainTextEdit::textChanged, this, [this] {
        if (m_notes->toPlainText().size() > longestNotes) {
            m_notes->undo();
            m_notes->setToolTip(tr("Notes can have %1 characters.").arg(longestNotes));
            return;
        }
        write(m_notes, [this](Scene& scene) { scene.notes = m_notes->toPlainText(); });
    });
    connect(m_plays, &QCheckBox::clicked, this, [this](bool on) {
        write(nullptr, [on](Scene& scene) { scene.view.playsOnClick = on; });
    });
    connect(&document, &Document::workChanged, this, [this] {
        if (isVisible()) {
            refresh();
        }
    });
}

void SlidesDialog::showEvent(QShowEvent* event) {
    if (!event->spontaneous()) {
        resizeToFit(*this, {42, 40});
    }
    refresh();
    QDialog::showEvent(event);
}

QAction* SlidesDialog::makeAction(const QString& text, const QString& shortText, const Edit& edit,
                                  const std::function<bool(const Contents&)>& isPossible) {
    auto* const action = new QAction(text, this);
    const QString what = action->iconText();
    action->setToolTip(what);
    action->setIconText(shortText);
    connect(action, &QAction::triggered, this,
            [this, what, edit] { m_document.editCopy(what.toLower(), edit); });
    follow(m_document, action, [this, action, isPossible](const Scene&) {
        action->setEnabled(isPossible(m_document.contents()));
    });
    return action;
}

void SlidesDialog::write(const QWidget* source, const Document::Change& change) {
    const auto changeBoth = [&](WorkingCopy& copy) {
        Contents& contents = copy.work;
        change(copy.shown);
        change(contents.scene);
        if (contents.isLecture()) {
            change(contents.lecture.slides[contents.slide]);
        }
    };
    m_document.editCopy(tr("write on the slide"), changeBoth, source);
}

void SlidesDialog::refresh() {
    const Contents& contents = m_document.contents();
    const QSignalBlocker quietList(m_slides);
    const QSignalBlocker quietNotes(m_notes);
    while (m_slides->count() > contents.slideCount()) {
        delete m_slides->takeItem(m_slides->count() - 1);
    }
    for (int row = 0; row < contents.slideCount(); ++row) {
        QListWidgetItem* const item =
            row < m_slides->count() ? m_slides->item(row) : new QListWidgetItem(m_slides);
        item->setText(QString::number(row + 1) + "  " +
                      contents.lecture.slides[row].title.simplified());
    }
    m_slides->setCurrentRow(contents.slide);
    m_lectureTitle->setEnabled(contents.isLecture());
    showIfChanged(*m_lectureTitle, contents.lecture.title);
    showIfChanged(*m_title, contents.scene.title);
    if (m_notes->toPlainText() != contents.scene.notes) {
        m_notes->setPlainText(contents.scene.notes);
    }
    m_plays->setChecked(
        (contents.isLecture() ? contents.lecture.slides[contents.slide] : contents.scene)
            .view.playsOnClick);
}

} // namespace cutcell
