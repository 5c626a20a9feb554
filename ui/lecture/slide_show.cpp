#include "ui/lecture/slide_show.h"

#include "ui/controls/widgets.h"
#include "ui/lecture/lessons.h"

namespace cutcell {

SlideShow::SlideShow(Document& document, Playback& playback, FileActions& files)
    : nextAction(makeAction(tr("&Next slide, or play it"), tr("Next"), Qt::Key_PageDown,
                            [this] { next(); })),
      previousAction(
          makeAction(tr("&Previous slide"), tr("Back"), Qt::Key_PageUp, [this] { previous(); })),
      restoreAction(makeAction(
          tr("&Return to the slide as written"), tr("Restore"), Qt::Key_R,
          [this] { goToSlide(m_document.contents().slide, tr("return to the slide")); })),
      m_document(document), m_playback(playback), m_files(files) {
    follow(document, this, [this](const Scene& scene) {
        const Contents& contents = m_document.contents();
        restoreAction->setEnabled(contents.isLecture() &&
                                  scene != contents.lecture.slides[contents.slide]);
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
    if (m_document.scene().view.playsOnClick) {
        m_document.browse([](Scene& scene) { scene.view.playsOnClick = false; });
        m_playback.setPlaying(true);
    } else if (m_playback.isPlaying()) {
        m_playback.skipToEnd();
    } else {
        turnBy(1);
    }
}

void SlideShow::previous() {
    turnBy(-1);
}

void SlideShow::turnBy(int slides) {
    const Contents& contents = m_document.contents();
    if (!contents.isLecture()) {
        m_playback.stepBy(slides);
        return;
    }
    if (const int index = contents.slide + slides; index >= 0 && index < contents.slideCount()) {
        goToSlide(index, tr("turn the slide"));
        return;
    }
    const auto lesson = lessonIndexOf(contents.lecture);
    if (lesson && *lesson + slides >= 0 && *lesson + slides < std::ssize(lessons())) {
        const Lesson& neighbour = lessons()[*lesson + slides];
        m_files.replaceWith(neighbour.opened(
            slides > 0 ? 0 : static_cast<int>(neighbour.lecture.slides.size()) - 1));
    }
}

void SlideShow::goToSlide(int index, const QString& what) {
    m_playback.setPlaying(false);
    m_document.editContents(what, [index](Contents& contents) { contents.goToSlide(index); });
}

QWidget* SlideShow::makeBar() {
    QComboBox* const choice = chooser(tr("Lesson"), {});
    choice->setPlaceholderText(tr("Choose a lesson…"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(24);
    choice->setMaxVisibleItems(20);
    for (const Lesson& lesson : lessons()) {
        choice->addItem(QString("%1  %2").arg(choice->count() + 1).arg(lesson.lecture.title));
    }
    auto* const place = new QLabel;
    QWidget* const buttons = widgetOf(
        rowOf({buttonFor(previousAction), place, buttonFor(nextAction), buttonFor(restoreAction)}));
    QWidget* const bar = widgetOf(rowOf({choice, buttons}));

    const auto refresh = [=, this] {
        const Contents& contents = m_document.contents();
        choice->setCurrentIndex(lessonIndexOf(contents.lecture).value_or(-1));
        buttons->setVisible(contents.isLecture());
        place->setText(QString(" %1 / %2 ").arg(contents.slide + 1).arg(contents.slideCount()));
    };
    connect(choice, &QComboBox::activated, bar, [=, this](int index) {
        m_files.replaceWith(lessons()[index].opened());
        refresh();
    });
    connect(&m_document, &Document::edited, bar, refresh);
    refresh();
    return bar;
}

} // namespace cutcell
