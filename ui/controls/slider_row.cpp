#include "ui/controls/slider_row.h"

#include "ui/text/text.h"
#include "ui/widgets/field.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

namespace cutcell {

std::string fieldText(double value) {
    const double rounded = roundedToDigits(value, digitsToShow(value));
    for (int denominator = 3; denominator <= 100 && rounded != value; ++denominator) {
        if (const double numerator = std::round(value * denominator);
            numerator / denominator == value) {
            return formatNumber(numerator) + '/' + std::to_string(denominator);
        }
    }
    return formatNumber(rounded);
}

Quantity problemQuantity(std::string_view parameterName, const Model& model) {
    const Parameter& parameter = *model.findParameter(parameterName);
    const auto value = [&parameter, &model](const Scene& scene) {
        if (scene.model != &model) { // its row is hidden
            return parameter.usual;
        }
        const auto given = scene.problem.value(parameter.name);
        return given ? *given : roundedToDigits(parameter.implied(scene.problem), 4);
    };
    const auto read = [&parameter, &model](Scene& scene, const std::string& text) {
        if (scene.model == &model) { // a field that is hidden by a switch loses the focus too late
            parameter.set(scene.problem, parameter.range.parse(text));
        }
    };
    const auto text = [&parameter, value](const Scene& scene) {
        // Where the ramp cuts no triangle, α is that of a whole cell.
        return value(scene) > parameter.range.high ? "" : fieldText(value(scene));
    };
    return {toQString(parameter.symbol),
            translated(parameter.caption),
            translated(parameter.tooltip),
            parameter.slider,
            value,
            read,
            formatNumber(parameter.usual),
            text};
}

Quantity stepsQuantity() {
    return {
        {},
        Text::tr("Number of steps"),
        Text::tr(
            "A number, or “period”: as many as the data need to travel the width of the domain."),
        {.left = 1,
         .right = 10'000,
         .resolution = 1,
         .keyStep = 0.1,
         .isLogarithmic = true,
         .notches = {{1, "1", Snap::No}, {100, "100"}, {10'000, "10⁴", Snap::No}}},
        &Scene::lastStep,
        [](Scene& scene, const std::string& text) { scene.steps = parseSteps(text); },
        formatSteps(std::nullopt),
        [](const Scene& scene) { return formatSteps(scene.steps); }};
}

Quantity keyQuantity(const Key& key) {
    const Range range = key.slider;
    const double notch = range.low < 0 ? 0 : 0.5;
    const auto applies = [&key](const Scene& scene) {
        return scene.selectedRun().scheme.takes(key.name);
    };
    const auto value = [&key, applies](const Scene& scene) {
        const Scheme& scheme = scene.selectedRun().scheme;
        return applies(scene) ? scheme.value(key.name) : key.fallback;
    };
    const auto text = [&key, value](const Scene& scene) { // λc has no value while κ or η is given
        return key.setsEta == EtaRule::None ||
                       key.setsEta == scene.selectedRun().scheme.etaRule().kind
                   ? fieldText(value(scene))
                   : "";
    };
    return {toQString(key.symbol),
            translated(key.caption),
            translated(key.meaning),
            {.left = range.low,
             .right = range.high,
             .notches = {{range.low, shortNumber(range.low).toStdString(), Snap::No},
                         {notch, shortNumber(notch).toStdString()},
                         {range.high, shortNumber(range.high).toStdString(), Snap::No}}},
            value,
            [&key, applies](Scene& scene, const std::string& typed) {
                if (Scheme& scheme = scene.selectedRun().scheme; applies(scene)) {
                    scheme = typed == "default" ? scheme.with(key.name, scheme.fallback(key.name))
                                                : scheme.withTyped(key.name, typed);
                }
            },
            "default",
            text};
}

QWidget* makeSliderRow(Document& document, Quantity quantity, RowShape shape) {
    const QString name = (quantity.symbol + "  " + quantity.caption).trimmed();
    const QString id = quantity.symbol.isEmpty() ? quantity.caption : quantity.symbol;
    const auto commit = [&document, id, read = quantity.read](const std::string& text) {
        document.edit(Text::tr("change %1").arg(id), [&](Scene& scene) { read(scene, text); });
    };
    for (Notch& notch : quantity.scale.notches) {
        notch.label = shape == RowShape::OneLine ? "" : notch.label;
    }
    auto* const errors = new ErrorLabel;
    auto* const field = new Field(name, *errors, commit);
    auto* const slider = new Slider(name, quantity.scale);
    field->setWidthInDigits(9);
    field->setObjectName(id);
    slider->setObjectName(id);
    undoDragsAsOne(*slider, document);
    auto* const label = new QLabel(name);
    QWidget* const row = widgetOf(
        shape == RowShape::OneLine
            ? columnOf({widgetOf(wrappingRowOf({label, expanding(slider), field})), errors}, 0)
            : columnOf({widgetOf(wrappingRowOf({expanding(label), field})), errors, slider}, 0));
    row->setToolTip(quantity.tooltip + "\n" + Text::tr("Double-click the slider to reset it."));

    QObject::connect(slider, &Slider::moved, row,
                     [commit](double value) { commit(formatNumber(value)); });
    QObject::connect(slider, &Slider::resetRequested, row,
                     [commit, text = quantity.resetText] { commit(text); });
    follow(document, row, [field, slider, shown = std::move(quantity)](const Scene& scene) {
        const double value = shown.value(scene);
        slider->showValue(value);
        field->showText(toQString(shown.text ? shown.text(scene) : fieldText(value)));
    });
    return row;
}

void undoDragsAsOne(const QAbstractSlider& slider, Document& document) {
    QObject::connect(&slider, &QSlider::sliderPressed, &document, &Document::beginGesture);
    QObject::connect(&slider, &QSlider::sliderReleased, &document, &Document::endGesture);
}

} // namespace cutcell
