#pragma once

#include "ui/lecture/slide_show.h"

#include <QWidget>

namespace cutcell {

/// The full-screen window for the class: the figure with the slide's text, and a strip of controls.
/// The main window stays as it is, on the lecturer's own screen if there are two.
class Presentation : public QWidget {
    Q_OBJECT

public:
    /// `shared` are the main window's actions that should work here too.
    Presentation(Document& document, const LiveSolver& solver, Playback& playback,
                 SlideShow& slides, const QList<QAction*>& shared, QWidget* parent);

    void showOn(QScreen* screen);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    Document& m_document;
    SlideShow& m_slides;
    QWidget* m_figure;
    QWidget* m_blank;
    std::unique_ptr<QObject> m_remote;
    std::shared_ptr<void> m_awake;
};

/// The controls under the figure. It is defined in strip.cpp.
QWidget* makeStrip(Document& document, const LiveSolver& solver, Playback& playback,
                   SlideShow& slides, QAction* leave);

} // namespace cutcell
