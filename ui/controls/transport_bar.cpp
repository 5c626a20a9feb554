#include "ui/controls/controls.h"

#include "ui/widgets/widgets.h"

#include <QAction>

namespace cutcell {
namespace {

QComboBox* makeSpeedChooser(Playback& playback) {
    QComboBox* const speeds =
        chooser(Text::tr("Speed"), {"¼×", "½×", "1×", "2×", "4×", "8×", "16×"});
    constexpr int normal = 2;
    speeds->setToolTip(speeds->accessibleName());
    speeds->setCurrentIndex(normal);
    QObject::connect(speeds, &QComboBox::currentIndexChanged, &playback,
                     [&playback](int index) { playback.setSpeed(std::exp2(index - normal)); });
    return speeds;
}

} // namespace

QWidget* makeTransportBar(Document& document, const LiveSolver& solver, Playback& playback) {
    auto* const bar = new QWidget;
    const auto button = [bar](Symbol symbol, const QString& text, const QKeySequence& key,
                              auto act) {
        QAction* const action = bar->addAction(symbolIcon(symbol), text, key, bar, act);
        action->setToolTip(action->iconText() + "  (" + key.toString(QKeySequence::NativeText) +
                           ")");
        action->setIconVisibleInMenu(false);
        QToolButton* const made = buttonFor(action);
        made->setIconSize({22, 22});
        return made;
    };
    auto* const rewind = button(Symbol::Rewind, Text::tr("&Rewind"), Qt::Key_Home,
                                [&playback] { playback.goTo(0); });
    auto* const back = button(Symbol::StepBack, Text::tr("Step &back"), Qt::Key_Left,
                              [&playback] { playback.stepBy(-1); });
    auto* const play = button(Symbol::Play, Text::tr("&Play or pause"), Qt::Key_Space,
                              [&playback] { playback.setPlaying(!playback.isPlaying()); });
    auto* const forward = button(Symbol::StepForward, Text::tr("Step &forward"), Qt::Key_Right,
                                 [&playback] { playback.stepBy(1); });
    // While presenting, the plain arrows belong to the remote.
    back->defaultAction()->setShortcuts({Qt::Key_Left, Qt::SHIFT | Qt::Key_Left});
    forward->defaultAction()->setShortcuts({Qt::Key_Right, Qt::SHIFT | Qt::Key_Right});
    bar->addAction(Text::tr("Go to the &end"), Qt::Key_End, bar,
                   [&] { playback.goTo(document.scene().lastStep()); });
    QAction* const slow = bar->addAction(Text::tr("One step in &slow motion"), Qt::Key_S, &playback,
                                         &Playback::toggleSlowMotion);
    slow->setCheckable(true);
    follow(document, slow, [slow](const Scene& scene) {
        slow->setChecked(scene.view.slowMotion.has_value());
        slow->setVisible(scene.model->hasSlowMotion);
    });
    slow->setIconText(Text::tr("Slow"));
    slow->setToolTip(Text::tr("One step of the selected run in slow motion; again to leave  (S)"));
    auto* const loop = button(Symbol::Loop, Text::tr("&Loop"), Qt::Key_L,
                              [&playback](bool isOn) { playback.setLooping(isOn); });
    loop->defaultAction()->setCheckable(true);
    QObject::connect(&playback, &Playback::playingChanged, bar, [play](bool isPlaying) {
        play->defaultAction()->setIcon(symbolIcon(isPlaying ? Symbol::Pause : Symbol::Play));
    });

    auto* const position = new SteadyWidth<QLabel>;
    position->setAlignment(Qt::AlignCenter);
    follow(document, position, [position](const Scene& scene) {
        const QString pattern = Text::tr("step %1 / %2");
        // As wide as it can get, or the timeline would shift under the pointer.
        const QString widest(QString::number(scene.lastStep()).size(), '0');
        position->setTexts({pattern.arg(widest, widest)});
        position->setText(pattern.arg(scene.shownStep()).arg(scene.lastStep()));
    });

    QWidget* const timeline = makeTimeline(document, solver, playback);
    QLayout* const row = wrappingRowOf({rewind, back, play, forward, expanding(timeline), position,
                                        buttonFor(slow), loop, makeSpeedChooser(playback)});
    row->setContentsMargins(8, 4, 8, 4);
    bar->setLayout(row);
    return bar;
}

} // namespace cutcell
