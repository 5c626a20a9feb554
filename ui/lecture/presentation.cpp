#include "ui/lecture/presentation.h"

#include "ui/controls/controls.h"
#include "ui/controls/figure_view.h"
#include "ui/widgets/widgets.h"

#include <QScreen>
#include <QWindow>

namespace cutcell {

Presentation::Presentation(Document& document, const LiveSolver& solver, Playback& playback,
                           SlideShow& slides, const QList<QAction*>& shared, QWidget* parent)
    : QWidget(parent, Qt::Window), m_document(document), m_slides(slides),
      m_blank(new QWidget(this)) {
    setWindowTitle(tr("Presentation"));
    auto* const figure =
        new FigureView(document, solver, playback, {.lineScale = 1.25, .showsNotes = true});
    figure->setAccessibleName(tr("Presented figure"));
    connect(figure, &FigureView::playRequested, &slides, &SlideShow::next);
    addStatusOverlay(document, solver, figure);
    m_figure = figure;

    QAction* const leave = addAction(tr("Leave"), this, &QWidget::hide);
    leave->setToolTip(tr("Leave full screen  (Esc)"));
    setLayout(columnOf({figure, makeStrip(document, solver, playback, slides, leave)}, 0));
    layout()->setSizeConstraint(QLayout::SetNoConstraint); // the screen sets the size
    addActions(shared);
    addActions({slides.restoreAction, slides.keepAction});

    m_blank->setAutoFillBackground(true);
    m_blank->setPalette(QPalette(Qt::black, Qt::black));
    m_blank->setCursor(Qt::BlankCursor);
    m_blank->hide();
    connect(&slides, &SlideShow::blankChanged, this, [this](bool isBlank) {
        m_blank->setVisible(isBlank);
        m_blank->raise();
        m_figure->setFocus();
    });
}

void Presentation::showOn(QScreen* screen) {
    if (!isVisible() || screen != this->screen()) {
        hide();
        create();
        windowHandle()->setScreen(screen);
        setGeometry(screen->geometry());
    }
    m_slides.setBlank(false);
    showFullScreen();
    activateWindow();
    m_figure->setFocus();
}

void Presentation::showEvent(QShowEvent* /*event*/) {
    m_remote = listenToRemote(m_slides, [this] {
        QMetaObject::invokeMethod(this, &QWidget::hide, Qt::QueuedConnection);
    });
    m_awake = keepScreenAwake();
    m_document.setPresenting(true);
}

void Presentation::hideEvent(QHideEvent* /*event*/) {
    m_remote.reset();
    m_awake.reset();
    m_slides.setBlank(false);
    m_document.setPresenting(false);
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    m_blank->setGeometry(rect());
    setFont(fontThatFits(size()));
}

bool Presentation::event(QEvent* event) {
    if (event->type() == textScaleChange()) {
        setFont(fontThatFits(size()));
    }
    return QWidget::event(event);
}

void Presentation::mousePressEvent(QMouseEvent* /*event*/) {
    m_slides.setBlank(false);
}

} // namespace cutcell
