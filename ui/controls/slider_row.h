#pragma once

#include "ui/controls/quantity.h"
#include "ui/document/document.h"
#include "ui/widgets/field.h"
#include "ui/widgets/slider.h"

namespace cutcell {

/// A caption, a field and a slider for one quantity.
class SliderRow : public QWidget {
    Q_OBJECT

public:
    SliderRow(Document& document, Quantity quantity);
};

} // namespace cutcell
