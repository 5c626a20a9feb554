#pragma once

#include "ui/lecture/slide_show.h"

#include <QWidget>

namespace cutcell {

/// The full-screen window for the class: the figure with the slide's text, and a strip of sliders.
/// The main window stays as it is, on the lecturer's own screen if there are two.
class Presentation : public QWidget {
    Q_OBJECT

public:
    /// `shared` are the main window's actions that should work here too.
    Presentation(Document& document, const LiveSolver& solver, Playback& playback,
                 SlideShow& slides, const QList<QAction*>& shared, QWidget* parent);

    void showOn(QScreen* screen);
    void setBlank(bool isBlank);
    [[nodiscard]] bool isBlank() const { return !m_blank->isHidden(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* m_figure;
    QWidget* m_blank;
};

} // namespace cutcell
