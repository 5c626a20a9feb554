#pragma once

#include "ui/controls/field.h"
#include "ui/controls/slider.h"
#include "ui/document/document.h"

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

/// A caption, a field and a slider for one quantity.
class SliderRow : public QWidget {
    Q_OBJECT

public:
    SliderRow(Document& document, Quantity quantity);
};

Quantity problemQuantity(std::string_view parameterName, const Model& model);
Quantity stepsQuantity();
/// A numeric key of the selected run's scheme.
Quantity keyQuantity(const Key& key);

} // namespace cutcell
