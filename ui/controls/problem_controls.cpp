#include "ui/controls/side_panel.h"

#include "solver/line/mesh/initial_data.h"
#include "ui/controls/slider_row.h"
#include "ui/controls/widgets.h"
#include "ui/figure/text.h"

namespace cutcell {
namespace {

constexpr std::string_view sampleFormula = "abs(sin(2*pi*x))";

QWidget* makeInitialDataControls(Document& document) {
    const Names& names = initialDataNames();
    const auto setInitial = [&document](std::string_view text) {
        document.edit(Text::tr("change the initial data"), [&](Scene& scene) {
            scene.problem.initial = parseInitialData(text);
            scene.problem.drawn.reset();
        });
    };
    auto* const kind =
        chooser(Text::tr("Initial data"), {Text::tr("Box"), Text::tr("Sine"), Text::tr("Bump"),
                                           Text::tr("Impulse"), Text::tr("Formula")});
    kind->setPlaceholderText(Text::tr("Drawn"));
    auto* const errors = new ErrorLabel;
    auto* const formula = new Field(Text::tr("Formula in x"), *errors, setInitial);
    formula->setToolTip(Text::tr("A formula in x, such as sin(4πx) or 0.1 < x < 0.5"));
    auto* const formulaRow =
        widgetOf(columnOf({widgetOf(rowOf({new QLabel("u₀(x) ="), expanding(formula)})), errors}));

    QObject::connect(kind, &QComboBox::activated, formula, [=, &names](int index) {
        setInitial(index < std::ssize(names) ? std::string(names[index])
                                             : formula->goodText().toStdString());
    });
    formula->showText(toQString(sampleFormula));
    auto* const controls = widgetOf(columnOf(
        {widgetOf(rowOf({new QLabel(Text::tr("Initial data")), nullptr, kind})), formulaRow}));
    follow(document, controls, [=, &names](const Scene& scene) {
        const std::string& initial = scene.problem.initial;
        const auto named = std::ranges::find(names, initial);
        kind->setCurrentIndex(scene.problem.drawn ? -1 : static_cast<int>(named - names.begin()));
        formulaRow->setVisible(named == names.end() && !scene.problem.drawn);
        if (named == names.end()) {
            formula->showText(toQString(initial));
        }
    });
    return controls;
}

} // namespace

QWidget* makeProblemControls(Document& document) {
    const auto row = [&](std::string_view name) {
        return new SliderRow(document, problemQuantity(name));
    };
    auto* const further = widgetOf(
        columnOf({row("beta"), row("cut-at"), new SliderRow(document, stepsQuantity())}, 2));
    auto* const more = new QAction(Text::tr("More"), further);
    more->setToolTip(Text::tr("The speed β, the position of the cut and the number of steps"));
    more->setCheckable(true);
    QObject::connect(more, &QAction::toggled, further, &QWidget::setVisible);
    further->hide();

    return widgetOf(columnOf(
        {widgetOf(rowOf({heading(Text::tr("Problem")), nullptr, buttonFor(more)})), row("alpha"),
         row("lambda"), row("cells"), makeInitialDataControls(document), further},
        2));
}

} // namespace cutcell
