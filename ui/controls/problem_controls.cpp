#include "ui/controls/controls.h"

#include "ui/controls/slider_row.h"
#include "ui/widgets/field.h"
#include "ui/widgets/widgets.h"

namespace cutcell {
namespace {

constexpr std::string_view sampleFormula = "abs(sin(2*pi*x))";

QWidget* makeInitialDataControls(Document& document) {
    const Names& names = initialDataNames();
    const auto setInitial = [&document](std::string_view text) {
        document.edit(Text::tr("change the initial data"), [&](Scene& scene) {
            scene.problem.initial = parseInitialData(text, scene.model->variables);
            scene.problem.drawn.reset();
        });
    };
    auto* const kind =
        chooser(Text::tr("Initial data"), {Text::tr("Box"), Text::tr("Sine"), Text::tr("Bump"),
                                           Text::tr("Impulse"), Text::tr("Formula")});
    kind->setPlaceholderText(Text::tr("Drawn"));
    auto* const errors = new ErrorLabel;
    auto* const formula = new Field(Text::tr("Formula"), *errors, setInitial);
    auto* const symbol = new QLabel;
    auto* const formulaRow =
        widgetOf(columnOf({widgetOf(rowOf({symbol, expanding(formula)})), errors}));

    QObject::connect(kind, &QComboBox::activated, formula, [=, &names](int index) {
        setInitial(index < std::ssize(names) ? std::string(names[index])
                                             : formula->goodText().toStdString());
    });
    formula->showText(toQString(sampleFormula));
    auto* const controls = widgetOf(columnOf(
        {widgetOf(rowOf({new QLabel(Text::tr("Initial data")), nullptr, kind})), formulaRow}));
    follow(document, controls, [=, &names](const Scene& scene) {
        const bool hasY = scene.model->variables == Variables::XAndY;
        symbol->setText(hasY ? "u₀(x, y) =" : "u₀(x) =");
        formula->setToolTip(
            hasY ? Text::tr(
                       "A formula in x and y, such as sin(4πx) cos(2πy). It gives the inflow too.")
                 : Text::tr("A formula in x, such as sin(4πx) or 0.1 < x < 0.5"));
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

QWidget* makeParameterRows(Document& document, Rank rank) {
    const RowShape shape = rank == Rank::Second ? RowShape::OneLine : RowShape::TwoLines;
    QVBoxLayout* const all = columnOf({}, 0);
    for (const Model* const model : models()) {
        QVBoxLayout* const rows = columnOf({}, 2);
        for (const Parameter& parameter : model->parameters) {
            if (parameter.rank == rank) {
                rows->addWidget(
                    makeSliderRow(document, problemQuantity(parameter.name, *model), shape));
            }
        }
        all->addWidget(onlyOn(*model, document, widgetOf(rows)));
    }
    return widgetOf(all);
}

QWidget* makeProblemControls(Document& document, QAction& more) {
    auto* const further = widgetOf(columnOf(
        {makeParameterRows(document, Rank::Folded), makeSliderRow(document, stepsQuantity())}, 2));
    QObject::connect(&more, &QAction::toggled, further, &QWidget::setVisible);
    further->hide();
    QLabel* const notice = plainLabel();
    notice->setObjectName("left out");
    return widgetOf(
        columnOf({widgetOf(rowOf({heading(Text::tr("Problem")), nullptr,
                                  makeModelSwitch(document, *notice), buttonFor(&more)})),
                  notice, makeParameterRows(document, Rank::Second),
                  makeInitialDataControls(document), further},
                 2));
}

} // namespace cutcell
