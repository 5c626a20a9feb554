#pragma once

#include "ui/document/document.h"

#include <QAbstractSlider>

namespace cutcell {

/// One number of the scene, as a slider and a field see it.
struct Quantity {
    QString symbol;
    QString caption;
    QString tooltip;
    SliderScale scale;
    std::function<double(const Scene&)> value{};
    /// Reads the text into the scene, or throws an InputError. Dragged values come this way too.
    std::function<void(Scene&, const std::string&)> read{};
    std::string resetText{};
    std::function<std::string(const Scene&)> text{}; ///< if the field shows more than the value
};

Quantity problemQuantity(std::string_view parameterName, const Model& model);
Quantity stepsQuantity();
/// A numeric key of the selected run's scheme.
Quantity keyQuantity(const Key& key);

/// A typed 1/3 stays that, and another long number is rounded. The scene keeps all its digits,
/// since a field gives back only what was typed into it.
std::string fieldText(double value);

/// In one line, the slider has no labels.
enum class RowShape { TwoLines, OneLine };

/// A caption, a field and a slider for one quantity.
QWidget* makeSliderRow(Document& document, Quantity quantity, RowShape shape = RowShape::TwoLines);

/// Makes each drag one step of the document's history.
void undoDragsAsOne(const QAbstractSlider& slider, Document& document);

} // namespace cutcell
