#include "ui/controls/quantity.h"

#include "solver/problem/eta_rule.h"
#include "solver/ramp/mesh/mesh.h"
#include "solver/ramp/ramp_model.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

std::map<std::string_view, Quantity> quantitiesOfLine() {
    return {
        {"alpha",
         {"α",
          Text::tr("size of the small cell"),
          Text::tr("The small cell k₁ has width αh, and k₂ has the rest, (1 − α)h."),
          {.left = 1e-6,
           .right = 0.5,
           .resolution = 1e-12,
           .keyStep = 0.1,
           .isLogarithmic = true,
           .notches = {{1e-6, "10⁻⁶", Snap::No}, {1e-3, "10⁻³"}, {0.5, "½", Snap::No}}}}},
        {"lambda",
         {"λ",
          Text::tr("CFL number"),
          Text::tr("λ = βΔt/h: how many uncut cells the data move in one step."),
          {.left = 0.01, .right = 1.5, .notches = {{0.5, "½"}, {1, "1"}, {1.5, "1.5", Snap::No}}}}},
        {"cells",
         {"N",
          Text::tr("cells"),
          Text::tr("There are N cells of width h = 1/N before one of them is cut."),
          {.left = 4,
           .right = 1000,
           .resolution = 1,
           .keyStep = 0.04,
           .isLogarithmic = true,
           .notches = {{4, "4", Snap::No}, {100, "100"}, {1000, "1000", Snap::No}}}}},
        {"beta",
         {"β",
          Text::tr("speed"),
          Text::tr("The advection speed. With λ fixed it changes only the time that a step takes."),
          {.left = 0.1,
           .right = 10,
           .keyStep = 0.1,
           .isLogarithmic = true,
           .notches = {{0.1, "0.1", Snap::No}, {1, "1"}, {10, "10", Snap::No}}}}},
        {"cut-at",
         {"x",
          Text::tr("position of the cut"),
          Text::tr("The cell that holds this point is cut."),
          {.right = 0.99, .notches = {{0, "0", Snap::No}, {0.5, "0.5"}}}}},
    };
}

std::map<std::string_view, Quantity> quantitiesOfRamp() {
    std::map<std::string_view, Quantity> looks = quantitiesOfLine();
    looks["alpha"].tooltip =
        Text::tr("It places the ramp so that the triangle T is the fraction α of a cell.");
    looks["cells"].caption = Text::tr("cells a side");
    looks["cells"].tooltip =
        Text::tr("There are N × N cells of width h = 1/N before the ramp cuts them.");
    looks["cells"].scale.left = 8;
    looks["cells"].scale.right = 1024;
    looks["cells"].scale.notches = {{8, "8", Snap::No}, {100, "100"}, {1024, "1024", Snap::No}};
    looks["angle"] = {"γ",
                      Text::tr("angle in degrees"),
                      Text::tr("The ramp's angle. The flow is parallel to it."),
                      {.left = 10,
                       .right = 45,
                       .resolution = 0.5,
                       .keyStep = 1,
                       .notches = {{10, "10°", Snap::No}, {30, "30°"}, {45, "45°", Snap::No}}}};
    looks["ramp-start"] = {
        "x₀",
        Text::tr("foot of the ramp"),
        Text::tr("It places the ramp, in place of α. T is then the smallest triangle."),
        {.left = 0.001,
         .right = 0.99,
         .resolution = 0.001,
         .keyStep = 0.001,
         .notches = {{0.2, "0.2", Snap::No}, {0.5, "0.5", Snap::No}}}};
    return looks;
}

/// Of α and x₀, one places the ramp, and the other shows what follows from that.
double shownValueOf(const Parameter& parameter, const Scene& scene) {
    if (const auto given = parameter.get(scene.problem)) {
        return *given;
    }
    if (scene.model != &rampModel()) {
        return 0;
    }
    const double follows = parameter.name == "alpha" ? scene.seenBySmallCell().alpha
                                                     : ramp::Mesh(scene.problem).start();
    return QString::number(follows, 'g', 4).toDouble();
}

} // namespace

std::string fieldText(double value) {
    const double rounded = QString::number(value, 'g', digitsToShow(value)).toDouble();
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
    Quantity quantity =
        (&model == &rampModel() ? quantitiesOfRamp() : quantitiesOfLine()).at(parameter.name);
    quantity.value = [&parameter](const Scene& scene) { return shownValueOf(parameter, scene); };
    quantity.read = [&parameter, &model](Scene& scene, const std::string& text) {
        if (scene.model == &model) { // a field that is hidden by a switch loses the focus too late
            parameter.set(scene.problem, parameter.range.parse(text));
        }
    };
    quantity.text = [&parameter](const Scene& scene) { // α has no value where there is no triangle
        const double value = shownValueOf(parameter, scene);
        return parameter.name == "alpha" && value == 1 ? "" : fieldText(value);
    };
    constexpr double usualRampStart = 0.2;
    quantity.resetText = formatNumber(parameter.get(Problem()).value_or(usualRampStart));
    return quantity;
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
        return !key.setsEta || penaltyKeyOf(scene.selectedRun().scheme) == key.name
                   ? fieldText(value(scene))
                   : "";
    };
    return {toQString(key.symbol),
            translated(key.caption),
            translated(key.meaning),
            {.left = range.low,
             .right = range.high,
             .notches = {{range.low, shortNumber(range.low), Snap::No},
                         {notch, shortNumber(notch)},
                         {range.high, shortNumber(range.high), Snap::No}}},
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
