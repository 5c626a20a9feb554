#include "ui/controls/slider_row.h"

#include "solver/core/penalty.h"
#include "ui/controls/widgets.h"
#include "ui/figure/text.h"

namespace cutcell {

namespace {

/// A typed 1/3 stays that, where 0.3333333333333333 would overflow the field.
std::string fieldText(double value) {
    std::string digits = formatNumber(value);
    for (int denominator = 3; denominator <= 100 && digits.size() > 12; ++denominator) {
        if (const double numerator = std::round(value * denominator);
            numerator / denominator == value) {
            return formatNumber(numerator) + '/' + std::to_string(denominator);
        }
    }
    return digits;
}

} // namespace

SliderRow::SliderRow(Document& document, Quantity quantity) {
    const QString name = (quantity.symbol + "  " + quantity.caption).trimmed();
    const QString id = quantity.symbol.isEmpty() ? quantity.caption : quantity.symbol;
    const auto commit = [&document, id, read = quantity.read](const std::string& text) {
        document.edit(tr("change %1").arg(id), [&](Scene& scene) { read(scene, text); });
    };
    auto* const errors = new ErrorLabel;
    auto* const field = new Field(name, *errors, commit);
    auto* const slider = new Slider(name, quantity.scale);
    field->setWidthInDigits(9);
    field->setObjectName(id);
    slider->setObjectName(id);
    slider->undoDragsAsOne(document);
    setToolTip(quantity.tooltip + "\n" + tr("Double-click the slider to reset it."));
    setLayout(columnOf(
        {widgetOf(wrappingRowOf({expanding(new QLabel(name)), field})), errors, slider}, 0));

    connect(slider, &Slider::moved, this, [commit](double value) { commit(formatNumber(value)); });
    connect(slider, &Slider::resetRequested, this,
            [commit, text = quantity.resetText] { commit(text); });
    follow(document, this, [field, slider, shown = std::move(quantity)](const Scene& scene) {
        const double value = shown.value(scene);
        slider->showValue(value);
        field->showText(toQString(shown.text ? shown.text(scene) : fieldText(value)));
    });
}

Quantity problemQuantity(std::string_view parameterName) {
    struct Look {
        QString symbol;
        QString caption;
        QString tooltip;
        SliderScale scale;
    };
    const std::map<std::string_view, Look> looks{
        {"alpha",
         {"α",
          Text::tr("size of the small cell"),
          Text::tr("The small cell k₁ has width αh, and k₂ has the rest, (1 − α)h."),
          {1e-6,
           0.5,
           1e-12,
           0.1,
           true,
           {{1e-6, "10⁻⁶", false}, {1e-3, "10⁻³"}, {0.5, "½", false}}}}},
        {"lambda",
         {"λ",
          Text::tr("CFL number"),
          Text::tr("λ = βΔt/h: how many uncut cells the data move in one step."),
          {0.01, 1.5, 0.01, 0.01, false, {{0.5, "½"}, {1, "1"}, {1.5, "1.5", false}}}}},
        {"cells",
         {"N",
          Text::tr("cells"),
          Text::tr("There are N cells of width h = 1/N before one of them is cut."),
          {4, 1000, 1, 0.04, true, {{4, "4", false}, {100, "100"}, {1000, "1000", false}}}}},
        {"beta",
         {"β",
          Text::tr("speed"),
          Text::tr("The advection speed. With λ fixed it changes only the time that a step takes."),
          {0.1, 10, 0.01, 0.1, true, {{0.1, "0.1", false}, {1, "1"}, {10, "10", false}}}}},
        {"cut-at",
         {"x",
          Text::tr("position of the cut"),
          Text::tr("The cell that holds this point is cut."),
          {0, 0.99, 0.01, 0.01, false, {{0, "0", false}, {0.5, "0.5"}}}}},
    };
    const Parameter& parameter = problemParameter(parameterName);
    const Look& look = looks.at(parameter.name);
    return {look.symbol,
            look.caption,
            look.tooltip,
            look.scale,
            [&parameter](const Scene& scene) { return parameter.get(scene.problem); },
            [&parameter](Scene& scene, const std::string& text) {
                parameter.set(scene.problem, parameter.range.parse(text));
            },
            formatNumber(parameter.get(Problem()))};
}

Quantity stepsQuantity() {
    return {{},
            Text::tr("Number of steps"),
            Text::tr("A number, or “period”: as many as the data need to go round once."),
            {1, 10'000, 1, 0.1, true, {{1, "1", false}, {100, "100"}, {10'000, "10⁴", false}}},
            &Scene::lastStep,
            [](Scene& scene, const std::string& text) { scene.steps = parseSteps(text); },
            formatSteps(std::nullopt),
            [](const Scene& scene) { return formatSteps(scene.steps); }};
}

Quantity keyQuantity(const Key& key) {
    const Range range = key.slider;
    const double resolution = 0.01;
    const double notch = range.low < 0 ? 0 : 0.5;
    const auto applies = [&key](const Scene& scene) {
        return scene.selectedRun().scheme.takes(key.name);
    };
    const auto value = [&key, applies](const Scene& scene) {
        const Scheme& scheme = scene.selectedRun().scheme;
        return applies(scene) ? scheme.value(key.name) : key.fallback;
    };
    const auto text = [&key, value](const Scene& scene) { // λc has no value while κ or η is given
        return !key.setsEta || penaltyKeyOf(scene.selectedRun().scheme) == key.name
                   ? formatNumber(value(scene))
                   : "";
    };
    return {toQString(key.symbol),
            translated(key.caption),
            translated(key.meaning),
            {range.low,
             range.high,
             resolution,
             resolution,
             false,
             {{range.low, shortNumber(range.low), false},
              {notch, shortNumber(notch)},
              {range.high, shortNumber(range.high), false}}},
            value,
            [&key, applies](Scene& scene, const std::string& typed) {
                if (Scheme& scheme = scene.selectedRun().scheme; applies(scene)) {
                    scheme = scheme.with(key.name, typed == "default" ? scheme.fallback(key.name)
                                                                      : key.parse(typed));
                }
            },
            "default",
            text};
}

} // namespace cutcell
