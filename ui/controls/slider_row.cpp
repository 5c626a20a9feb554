#include "ui/controls/slider_row.h"

#include "ui/text/text.h"
#include "ui/widgets/widgets.h"

namespace cutcell {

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

} // namespace cutcell
