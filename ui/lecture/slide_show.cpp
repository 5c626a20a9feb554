#include "ui/lecture/slide_show.h"

#include "ui/document/lessons.h"
#include "ui/widgets/widgets.h"

namespace cutcell {

SlideShow::SlideShow(Document& document, Playback& playback)
    : nextAction(makeAction(tr("&Next slide, or play it"), tr("Next"), Qt::Key_PageDown,
                            [this] { next(); })),
      previousAction(
          makeAction(tr("&Previous slide"), tr("Back"), Qt::Key_PageUp, [this] { previous(); })),
      restoreAction(makeAction(tr("&Return to the slide as written"), tr("Restore"), Qt::Key_R,
                               [this] { restore(); })),
      m_document(document), m_playback(playback) {
    follow(document, this, [this](const Scene& scene) {
        const Contents& contents = m_document.contents();
        const bool hasEdits =
            contents.isLecture() && contents.scene != contents.lecture.slides[contents.slide];
        restoreAction->setEnabled(
            contents.isLecture() &&
            (scene != contents.scene || (hasEdits && !m_document.isPresenting())));
    });
}

QAction* SlideShow::makeAction(const QString& text, const QString& shortText, Qt::Key key,
                               const std::function<void()>& act) {
    auto* const action = new QAction(text, this);
    action->setShortcut(key);
    action->setToolTip(action->iconText() + "  (" +
                       action->shortcut().toString(QKeySequence::NativeText) + ")");
    action->setIconText(shortText);
    connect(action, &QAction::triggered, this, act);
    return action;
}

void SlideShow::next() {
    if (m_isBlank) { // the picture comes back first, so that no slide passes unseen
        setBlank(false);
    } else if (m_document.copy().awaitsPlay()) {
        m_playback.setPlaying(true);
    } else if (m_playback.isPlaying()) {
        m_playback.skipToEnd();
    } else {
        turnBy(1);
    }
}

void SlideShow::previous() {
    if (m_isBlank) {
        setBlank(false);
    } else {
        turnBy(-1);
    }
}

void SlideShow::setBlank(bool isBlank) {
    if (isBlank != m_isBlank) {
        m_isBlank = isBlank;
        Q_EMIT blankChanged(isBlank);
    }
}

/// The "what if" goes first. The edits of the slide go only on a second press, and never while
/// presenting.
void SlideShow::restore() {
    m_playback.setPlaying(false);
    const bool hasWhatIf = m_document.scene() != m_document.contents().scene;
    m_document.editCopy(tr("return to the slide"), hasWhatIf || m_document.isPresenting()
                                                       ? &WorkingCopy::returnToWork
                                                       : &WorkingCopy::returnToSlide);
}

void SlideShow::turnBy(int slides) {
    const Contents& contents = m_document.contents();
    if (!contents.isLecture()) {
        m_playback.stepBy(slides);
        return;
    }
    if (const int index = contents.slide + slides; index >= 0 && index < contents.slideCount()) {
        m_playback.setPlaying(false);
        m_document.editCopy(tr("turn the slide"),
                            [index](WorkingCopy& copy) { copy.turnTo(index); });
        return;
    }
    const auto lesson = m_document.lessonIndex();
    if (lesson && *lesson + slides >= 0 && *lesson + slides < std::ssize(lessons())) {
        const Lesson& neighbour = lessons()[*lesson + slides];
        m_document.load(neighbour.opened(
            slides > 0 ? 0 : static_cast<int>(neighbour.lecture.slides.size()) - 1));
    }
}

QWidget* SlideShow::makePlaceLabel() {
    auto* const place = new SteadyWidth<QLabel>;
    place->setAlignment(Qt::AlignCenter);
    follow(m_document, place, [this, place](const Scene&) {
        const Contents& contents = m_document.contents();
        const QString pattern = "%1 / %2";
        if (contents.isLecture()) {
            place->setTexts({pattern.arg(contents.slideCount()).arg(contents.slideCount())});
            place->setText(pattern.arg(contents.slide + 1).arg(contents.slideCount()));
        } else {
            place->clear();
        }
    });
    return place;
}

} // namespace cutcell
