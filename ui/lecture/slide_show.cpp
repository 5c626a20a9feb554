#include "ui/lecture/slide_show.h"

#include "ui/document/lessons.h"
#include "ui/widgets/widgets.h"

namespace cutcell {

SlideShow::SlideShow(Document& document, Playback& playback,
                     std::function<void(const Contents&)> open)
    : nextAction(makeAction(tr("&Next slide, or play it"), tr("Next"), Qt::Key_PageDown,
                            [this] { next(); })),
      previousAction(
          makeAction(tr("&Previous slide"), tr("Back"), Qt::Key_PageUp, [this] { previous(); })),
      restoreAction(makeAction(tr("&Return to the slide as written"), tr("Restore"), Qt::Key_R,
                               [this] { restore(); })),
      keepAction(makeAction(tr("&Keep this what if in the slide"), tr("Keep"), tr("Ctrl+U"),
                            [&document] { document.keepWhatIf(); })),
      m_document(document), m_playback(playback), m_open(std::move(open)) {
    follow(document, this, [this](const Scene& scene) {
        restoreAction->setEnabled(m_document.isPresenting() && scene != m_document.asWritten());
        keepAction->setEnabled(m_document.isPresenting() &&
                               scene.atRest() != m_document.asWritten());
    });
}

QAction* SlideShow::makeAction(const QString& text, const QString& shortText,
                               const QKeySequence& key, const std::function<void()>& act) {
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
    } else if (m_document.scene().awaitsPlay()) {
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

void SlideShow::restore() {
    m_playback.setPlaying(false);
    m_document.edit(tr("return to the slide"),
                    [this](Scene& scene) { scene = m_document.asWritten(); });
}

void SlideShow::turnBy(int slides) {
    const Contents& contents = m_document.contents();
    if (!contents.isLecture()) {
        m_playback.stepBy(slides);
        return;
    }
    if (const int index = contents.slide + slides; index >= 0 && index < contents.slideCount()) {
        m_playback.setPlaying(false);
        m_document.turnTo(index);
        return;
    }
    const auto lesson = m_document.lessonIndex();
    const bool wouldAskTheAudience = m_document.isPresenting() && m_document.hasUnsavedWork();
    if (lesson && !wouldAskTheAudience && *lesson + slides >= 0 &&
        *lesson + slides < std::ssize(lessons())) {
        const Lesson& neighbour = lessons()[*lesson + slides];
        m_open(neighbour.opened(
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
