#pragma once

#include "ui/controls/field.h"
#include "ui/controls/quantity.h"
#include "ui/controls/slider.h"
#include "ui/document/document.h"

namespace cutcell {

/// A caption, a field and a slider for one quantity.
class SliderRow : public QWidget {
    Q_OBJECT

public:
    SliderRow(Document& document, Quantity quantity);
};

} // namespace cutcell
