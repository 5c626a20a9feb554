#include "ui/window/lecture_menu.h"

#include "ui/document/lessons.h"
#include "ui/widgets/widgets.h"

#include <QGuiApplication>
#include <QScreen>
#include <QSettings>

namespace cutcell {
namespace {

constexpr auto screenKey = "presentation-screen";

/// The one that was chosen if it is plugged in. Otherwise a projector, which is any but the primary
/// screen, and otherwise the window's own.
QScreen* presentationScreen(const QWidget& window) {
    const QString chosen = QSettings().value(screenKey).toString();
    for (QScreen* const screen : QGuiApplication::screens()) {
        if (!chosen.isEmpty() && screen->name() == chosen) {
            return screen;
        }
    }
    const QList<QScreen*> screens = QGuiApplication::screens(); // the primary one is first
    return screens.size() > 1 && window.screen() == screens.front() ? screens[1] : window.screen();
}

} // namespace

LectureMenu::LectureMenu(const SlideEditor& editor, SlideShow& slides, FileActions& files,
                         MakePresentation makePresentation, QWidget& owner)
    : QMenu(tr("&Lecture"), &owner),
      presentAction(addAction(tr("Pr&esent"), this, &LectureMenu::present)),
      m_makePresentation(std::move(makePresentation)) {
    presentAction->setShortcuts({Qt::Key_F5, tr("Shift+F5")});
    presentAction->setShortcutContext(Qt::ApplicationShortcut);
    presentAction->setToolTip(tr("Full screen; Esc comes back  (F5)"));
    QMenu* const screens = addMenu(tr("Present &on"));
    connect(screens, &QMenu::aboutToShow, this, [this, screens] { fillScreenMenu(*screens); });
    QMenu* const builtIn = addMenu(tr("&Lessons"));
    for (const Lesson& lesson : lessons()) {
        builtIn->addAction(lesson.lecture.title, this,
                           [&files, &lesson] { files.replaceWith(lesson.opened()); });
    }
    addSeparator();
    addActions({slides.nextAction, slides.previousAction, slides.restoreAction, slides.keepAction});
    addSeparator();
    addAction(editor.toggleAction);
    addActions(editor.actions());
}

void LectureMenu::present() {
    if (m_presentation == nullptr) {
        m_presentation = m_makePresentation();
    }
    m_presentation->showOn(presentationScreen(*parentWidget()));
}

void LectureMenu::fillScreenMenu(QMenu& menu) {
    menu.clear();
    for (const QScreen* const screen : QGuiApplication::screens()) {
        const QString size =
            QString(" (%1 × %2)").arg(screen->size().width()).arg(screen->size().height());
        QAction* const action =
            menu.addAction(screen->name() + size, this, [this, name = screen->name()] {
                QSettings().setValue(screenKey, name);
                present();
            });
        action->setCheckable(true);
        action->setChecked(screen == presentationScreen(*parentWidget()));
    }
}

QWidget* makeLessonBar(Document& document, SlideShow& slides, FileActions& files) {
    QComboBox* const choice = chooser(LectureMenu::tr("Lesson"), {});
    choice->setPlaceholderText(LectureMenu::tr("Choose a lesson…"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice->setMaxVisibleItems(20);
    for (const Lesson& lesson : lessons()) {
        choice->addItem(QString("%1  %2").arg(choice->count() + 1).arg(lesson.lecture.title));
    }
    QWidget* const buttons = widgetOf(rowOf(
        {buttonFor(slides.previousAction), slides.makePlaceLabel(), buttonFor(slides.nextAction)}));
    QWidget* const bar = widgetOf(wrappingRowOf({choice, buttons}));

    const auto refresh = [=, &document] {
        const Contents& contents = document.contents();
        choice->setCurrentIndex(document.lessonIndex().value_or(-1));
        buttons->setVisible(contents.isLecture());
    };
    QObject::connect(choice, &QComboBox::activated, bar, [=, &files](int index) {
        files.replaceWith(lessons()[index].opened());
        refresh();
    });
    QObject::connect(&document, &Document::changed, bar, refresh);
    refresh();
    return bar;
}

} // namespace cutcell
