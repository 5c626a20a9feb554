#include "ui/lecture/presentation.h"

#include "ui/controls/controls.h"
#include "ui/controls/figure_view.h"
#include "ui/controls/slider_row.h"
#include "ui/widgets/widgets.h"

#include <QScreen>
#include <QWindow>

namespace cutcell {
namespace {

QWidget* makePlayButton(Playback& playback) {
    const QStringList texts{Presentation::tr("Play"), Presentation::tr("Pause")};
    auto* const button = new SteadyWidth<QToolButton>(texts);
    button->setText(texts[0]);
    button->setAccessibleName(texts[0]);
    QObject::connect(button, &QToolButton::clicked, &playback,
                     [&playback] { playback.setPlaying(!playback.isPlaying()); });
    QObject::connect(&playback, &Playback::playingChanged, button,
                     [=](bool isPlaying) { button->setText(texts[isPlaying ? 1 : 0]); });
    return button;
}

/// Says what the next click does, or that the slide's text may not be true of the picture.
QWidget* makeHint(const Document& document) {
    const QString plays = Presentation::tr("▶ the next click plays");
    const QString differs = Presentation::tr("what if: not as written");
    auto* const hint = new SteadyWidth<QLabel>({plays, differs});
    follow(document, hint, [=, &document](const Scene& scene) {
        const Scene& written = document.contents().scene;
        if (scene.problem != written.problem || scene.runs != written.runs) {
            hint->setText(differs);
        } else {
            hint->setText(document.copy().awaitsPlay() ? plays : QString());
        }
    });
    return hint;
}

QWidget* makeStrip(Document& document, const LiveSolver& solver, Playback& playback,
                   SlideShow& slides, QAction* leave) {
    const auto slider = [&](std::string_view name) {
        QVBoxLayout* const rows = columnOf({}, 0);
        for (const Model* const model : models()) {
            Quantity quantity = problemQuantity(name, *model);
            quantity.caption.clear();
            rows->addWidget(onlyOn(*model, document, makeSliderRow(document, quantity)));
        }
        return expanding(widgetOf(rows));
    };
    QWidget* const sliders = widgetOf(wrappingRowOf(
        {slider("alpha"), slider("lambda"), expanding(makeEtaControls(document, solver))}, 20,
        Qt::AlignTop));
    QWidget* const buttons = widgetOf(wrappingRowOf(
        {buttonFor(slides.previousAction), makePlayButton(playback), buttonFor(slides.nextAction),
         slides.makePlaceLabel(), expanding(makeTimeline(document, solver, playback)),
         makeHint(document), buttonFor(slides.restoreAction), buttonFor(leave)}));
    QLayout* const strip = wrappingRowOf({expanding(sliders), expanding(buttons)}, 20);
    strip->setContentsMargins(12, 4, 12, 4);
    return widgetOf(strip);
}

} // namespace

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
    addAction(slides.restoreAction);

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
