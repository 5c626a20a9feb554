#include "ui/controls/controls.h"
#include "ui/controls/slider_row.h"
#include "ui/lecture/presentation.h"
#include "ui/panels/run_names.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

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
    const QString plays = Presentation::tr("▶ Next plays");
    const QString differs = Presentation::tr("what if");
    auto* const hint = new SteadyWidth<QLabel>({plays, differs});
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    follow(document, hint, [=, &document](const Scene& scene) {
        const Scene& written = document.asWritten();
        if (scene.problem != written.problem || scene.runs != written.runs) {
            hint->setText(differs);
        } else {
            hint->setText(scene.awaitsPlay() ? plays : QString());
        }
    });
    return hint;
}

/// The run that the stabilization and η belong to. A lone run needs no choice.
QWidget* makeRunChooser(Document& document) {
    QComboBox* const runs = chooser(Presentation::tr("Run"), {});
    runs->setToolTip(Presentation::tr("The run that the stabilization and η change  (N)"));
    runs->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    runs->setMinimumContentsLength(9);
    QObject::connect(runs, &QComboBox::activated, &document, [&document](int run) {
        document.browse([run](Scene& scene) { scene.view.selectedRun = run; });
    });
    QWidget* const holder = widgetOf(rowOf({runs}));
    follow(document, runs, [runs](const Scene& scene) {
        runs->setMaxCount(static_cast<int>(scene.runs.size()));
        for (int run = 0; run < std::ssize(scene.runs); ++run) {
            if (run == runs->count()) {
                runs->addItem({});
            }
            runs->setItemText(run, runLabel(scene.runs[run], scene));
        }
        runs->setCurrentIndex(scene.view.selectedRun);
        runs->setVisible(scene.runs.size() > 1);
    });
    return holder;
}

/// Only those that would change something that the slide shows.
QWidget* makeStripSliders(Document& document, const LiveSolver& solver) {
    QLayout* const row = wrappingRowOf({}, 20, Qt::AlignTop);
    const auto add = [&](QWidget* control, const std::function<bool(const Scene&)>& isAlive) {
        row->addWidget(expanding(control));
        follow(document, control, [=](const Scene& scene) { control->setVisible(isAlive(scene)); });
    };
    QWidget* const sliders = widgetOf(row);
    for (const Model* const model : models()) {
        for (const std::string_view name : {"alpha", "lambda", "angle"}) {
            if (model->findParameter(name) != nullptr) {
                Quantity quantity = problemQuantity(name, *model);
                quantity.caption.clear();
                add(makeSliderRow(document, quantity), [=](const Scene& scene) {
                    return scene.model == model &&
                           (name != "alpha" || !scene.view.hidden.contains(FigurePart::Cut));
                });
            }
        }
    }
    add(makeEtaControls(document, solver),
        [](const Scene& scene) { return scene.selectedRun().scheme.type().hasEta(); });
    return sliders;
}

} // namespace

QWidget* makeStrip(Document& document, const LiveSolver& solver, Playback& playback,
                   SlideShow& slides, QAction* leave) {
    QHBoxLayout* const choosers = rowOf({makeRunChooser(document)});
    for (const Model* const model : models()) {
        choosers->addWidget(onlyOn(*model, document, makeTypeChooser(document, *model)));
    }
    QWidget* const ofRun = widgetOf(choosers);
    QWidget* const buttons = widgetOf(wrappingRowOf(
        {buttonFor(slides.previousAction), makePlayButton(playback), buttonFor(slides.nextAction),
         slides.makePlaceLabel(), expanding(makeTimeline(document, solver, playback)), ofRun,
         makeHint(document), buttonFor(slides.restoreAction), buttonFor(slides.keepAction),
         buttonFor(leave)}));
    // Where no cut is shown, there is nothing to stabilize.
    follow(document, ofRun, [ofRun](const Scene& scene) {
        ofRun->setVisible(!scene.view.hidden.contains(FigurePart::Cut));
    });
    QVBoxLayout* const strip = columnOf({makeStripSliders(document, solver), buttons});
    strip->setContentsMargins(12, 4, 12, 4);
    return widgetOf(strip);
}

} // namespace cutcell
