#include "ui/window/actions.h"

#include "ui/controls/controls.h"
#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/model_look.h"

namespace cutcell {
namespace {

QAction* addSwitch(Document& document, QWidget& figure, const QString& text,
                   const QKeySequence& key, const std::function<bool(const View&)>& isOn,
                   const std::function<void(View&, bool)>& turn) {
    QAction* const action = figure.addAction(text, key);
    action->setCheckable(true);
    QObject::connect(
        action, &QAction::triggered, &document, [&document, action, isOn, turn](bool on) {
            document.edit(Text::tr("change the view"), [&](Scene& scene) { turn(scene.view, on); });
            action->setChecked(isOn(document.scene().view));
        });
    follow(document, action,
           [action, isOn](const Scene& scene) { action->setChecked(isOn(scene.view)); });
    return action;
}

QAction* addPanelSwitch(Document& document, QWidget& figure, const PanelType& type) {
    const Panel panel = type.panel;
    QAction* const action = addSwitch(
        document, figure, translated(type.title), type.key,
        [panel](const View& view) { return view.panels.contains(panel); },
        [panel](View& view, bool on) {
            if (on) {
                view.panels.insert(panel);
            } else if (view.panels.size() > 1) {
                view.panels.erase(panel);
            }
        });
    return onlyIf(
        document, [panel](const Model& model) { return panelsOf(model).contains(panel); }, action);
}

QAction* addChoiceSwitch(Document& document, QWidget& figure, const QString& text,
                         const QKeySequence& key, const Choice<bool>& choice) {
    QAction* const action = addSwitch(
        document, figure, text, key, [&choice](const View& view) { return view.get(choice); },
        [&choice](View& view, bool on) { view.set(choice, on); });
    return onlyIf(
        document, [&choice](const Model& model) { return hasViewKey(model, choice.key); }, action);
}

QAction* addBrowsing(Document& document, QWidget& figure, const QString& text,
                     const QKeySequence& key, const Document::Change& change) {
    return figure.addAction(text, key, &document, [&document, change] { document.browse(change); });
}

QAction* addDrawing(Document& document, const LiveSolver& solver, FigureView& figure) {
    QAction* const draw = figure.addAction(Text::tr("Dra&w the initial data"), Qt::Key_D);
    draw->setIconText(Text::tr("Draw"));
    draw->setToolTip(
        Text::tr("Draw the initial data with the mouse, in either plot, on up to %1 cells  (D)")
            .arg(mostDrawableCells));
    draw->setCheckable(true);
    QObject::connect(draw, &QAction::toggled, &figure, &FigureView::setDrawing);
    QObject::connect(draw, &QAction::triggered, &document, [&document, &solver](bool isDrawing) {
        document.browse([&](Scene& scene) {
            scene.view.uZoom.reset();
            if (const auto& picture = solver.picture();
                picture && isDrawing && picture->scene.model == scene.model) {
                scene.showStep(0);
                // The axis must not follow the pencil.
                const Extremes data = rangeOfData(*picture);
                const double room = data.greatest > data.least ? (data.greatest - data.least) / 4
                                                               : std::max(1.0, data.magnitude());
                scene.view.uZoom = {data.least - room, data.greatest + room};
            }
        });
    });
    QObject::connect(&document, &Document::loaded, draw, [draw] { draw->setChecked(false); });
    follow(document, draw, [draw](const Scene& scene) {
        draw->setChecked(draw->isChecked() && scene.model->takesDrawnData);
        draw->setEnabled(draw->isChecked() || scene.problem.cells <= mostDrawableCells);
    });
    return onlyIf(document, &Model::takesDrawnData, draw);
}

} // namespace

ViewActions::ViewActions(Document& document, const LiveSolver& solver, FigureView& figure)
    : grid(addSwitch(
          document, figure, Text::tr("&Grid"), Qt::Key_G,
          [](const View& view) { return view.layout == Layout::Grid; },
          [](View& view, bool on) { view.layout = on ? Layout::Grid : Layout::Overlay; })),
      trueScale(
          addChoiceSwitch(document, figure, Text::tr("&True scale"), Qt::Key_T, choice::trueScale)),
      resetZoom(addBrowsing(document, figure, Text::tr("Reset &zoom"), Qt::Key_0,
                            [](Scene& scene) { scene.view.resetZoom(); })),
      draw(addDrawing(document, solver, figure)) {
    grid->setToolTip(Text::tr("A small plot for each run, in place of the overlay  (G)"));
    trueScale->setToolTip(Text::tr("Show k₁ in the close-up as thin as it is  (T)"));
    resetZoom->setToolTip(Text::tr("The wheel zooms, Shift and the wheel zooms u, dragging pans, "
                                   "and a double click resets  (0)"));
    follow(document, resetZoom,
           [action = resetZoom](const Scene& scene) { action->setEnabled(scene.view.isZoomed()); });

    others << addBrowsing(document, figure, Text::tr("Zoom in on the c&ut"), Qt::Key_Z,
                          [](Scene& scene) { lookOf(*scene.model).zoomInOnSmallCell(scene); });
    others << addBrowsing(
        document, figure, Text::tr("Select the next &cell"), Qt::Key_C, [](Scene& scene) {
            const int farthest = lookOf(*scene.model).farthestNamedCell();
            scene.view.selectedCell =
                scene.view.selectedCell == farthest ? -farthest : scene.view.selectedCell + 1;
            scene.view.pickedCell.reset();
        });
    others << addBrowsing(document, figure, Text::tr("Select the &next run"), Qt::Key_N,
                          [](Scene& scene) {
                              scene.view.selectedRun = (scene.view.selectedRun + 1) %
                                                       static_cast<int>(scene.runs.size());
                          });
    others << addChoiceSwitch(document, figure, Text::tr("Continue the &polynomial of k−1"),
                              Qt::Key_P, choice::continuation);
    for (const PanelType* const type : panelTypesOfAllModels()) {
        panels << addPanelSwitch(document, figure, *type);
    }
}

} // namespace cutcell
