#include "ui/lecture/presentation.h"

#include "ui/controls/eta_controls.h"
#include "ui/controls/slider_row.h"
#include "ui/controls/widgets.h"
#include "ui/playback/timeline.h"
#include "ui/view/figure_view.h"
#include "ui/view/status_overlay.h"

#include <QScreen>
#include <QWindow>

namespace cutcell {
namespace {

QWidget* makeStrip(Document& document, const LiveSolver& solver, Playback& playback) {
    const auto slider = [&](std::string_view name) {
        Quantity quantity = problemQuantity(name);
        quantity.caption.clear();
        return new SliderRow(document, quantity);
    };
    QLabel* const place = plainLabel();
    place->setWordWrap(false);
    follow(document, place, [place, &document](const Scene& scene) {
        const Contents& contents = document.contents();
        const QString number =
            contents.isLecture()
                ? QString("%1 / %2   ").arg(contents.slide + 1).arg(contents.slideCount())
                : QString();
        place->setText(number + (scene.view.playsOnClick
                                     ? Presentation::tr("▶ the next click plays")
                                     : contents.lecture.title.simplified()));
    });

    auto* const row = new QHBoxLayout;
    row->setContentsMargins(12, 4, 12, 0);
    row->setSpacing(20);
    row->addWidget(slider("alpha"), 2, Qt::AlignTop);
    row->addWidget(slider("lambda"), 2, Qt::AlignTop);
    row->addWidget(new EtaControls(document, solver, false), 4, Qt::AlignTop);
    QWidget* const progress =
        widgetOf(columnOf({place, new Timeline(document, solver, playback)}, 10));
    progress->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row->addWidget(progress, 4, Qt::AlignTop);
    return widgetOf(row);
}

} // namespace

Presentation::Presentation(Document& document, const LiveSolver& solver, Playback& playback,
                           SlideShow& slides, const QList<QAction*>& shared, QWidget* parent)
    : QWidget(parent, Qt::Window),
      m_figure(new FigureView(document, solver, {.lineScale = 1.25, .showsNotes = true})),
      m_blank(new QWidget(this)) {
    setWindowTitle(tr("Presentation"));
    m_figure->setAccessibleName(tr("Presented figure"));
    new StatusOverlay(document, solver, m_figure);
    setLayout(columnOf({m_figure, makeStrip(document, solver, playback)}, 0));
    layout()->setSizeConstraint(QLayout::SetNoConstraint); // large type must not outgrow the screen
    m_blank->setAutoFillBackground(true);
    m_blank->setPalette(QPalette(Qt::black, Qt::black));
    m_blank->setCursor(Qt::BlankCursor);
    m_blank->hide();

    addActions(shared);
    addAction(slides.restoreAction);
    // On a blank screen a click first brings the picture back, so that no slide passes unseen.
    addAction({}, Qt::Key_PageDown, this,
              [this, &slides] { isBlank() ? setBlank(false) : slides.next(); });
    addAction({}, Qt::Key_PageUp, this,
              [this, &slides] { isBlank() ? setBlank(false) : slides.previous(); });
    addAction({}, this, [this] {
        setBlank(!isBlank());
    })->setShortcuts({Qt::Key_Period, Qt::Key_B});
    addAction({}, Qt::Key_Escape, this, &QWidget::hide);
}

void Presentation::showOn(QScreen* screen) {
    setBlank(false);
    hide();
    create();
    windowHandle()->setScreen(screen);
    setGeometry(screen->geometry());
    showFullScreen();
    activateWindow();
    m_figure->setFocus();
}

void Presentation::setBlank(bool isBlank) {
    m_blank->setVisible(isBlank);
    m_blank->raise();
    m_figure->setFocus();
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    m_blank->setGeometry(rect());
}

} // namespace cutcell
