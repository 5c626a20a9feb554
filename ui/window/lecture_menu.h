#pragma once

#include "ui/lecture/presentation.h"
#include "ui/lecture/slide_editor.h"
#include "ui/window/file_actions.h"

namespace cutcell {

/// Presenting, the choice of monitor, the lessons, and writing a lecture.
class LectureMenu : public QMenu {
    Q_OBJECT

public:
    using MakePresentation = std::function<Presentation*()>;

    LectureMenu(const SlideEditor& editor, SlideShow& slides, FileActions& files,
                MakePresentation makePresentation, QWidget& owner);

    QAction* const presentAction;

private:
    void present();
    void fillScreenMenu(QMenu& menu);

    MakePresentation m_makePresentation;
    Presentation* m_presentation = nullptr;
};

/// The choice of lesson, and the place in the lecture with its buttons.
QWidget* makeLessonBar(Document& document, SlideShow& slides, FileActions& files);

} // namespace cutcell
