#include "ui/panels/shared/weight_table.h"

#include "ui/text/text.h"

namespace cutcell {

void drawWeight(const Canvas& canvas, const QRectF& cell, const QString& entry, double weight) {
    const Theme& theme = canvas.theme;
    const bool isNegative = weight < 0;
    if (isNegative) {
        canvas.box(cell, theme.outOfBounds, theme.alarm);
    } else if (weight > 0) {
        canvas.fill(cell, theme.shade);
    }
    canvas.text(cell.center(), Qt::AlignCenter, entry == "0" ? "·" : entry,
                {isNegative ? theme.alarm : theme.ink, 14, isNegative}, cell.width() - 1);
}

void drawCondition(const Canvas& canvas, const Condition& condition, const QRectF& row) {
    const bool holds = condition.value >= 0;
    const TextStyle style{holds ? canvas.theme.ink : canvas.theme.alarm, 15, !holds};
    const double y = row.center().y();
    canvas.text({row.left(), y}, Qt::AlignLeft, toQString(condition.name),
                {style.colour, 15, true});
    canvas.text({row.left() + rowNameWidth, y}, Qt::AlignLeft, translated(condition.formula), style,
                row.width() - 140);
    canvas.text({row.right() - 22, y}, Qt::AlignRight, shortNumber(condition.value), style, 82);
    canvas.text({row.right(), y}, Qt::AlignRight, holds ? "✓" : "✗", style);
}

QString explainNoWeights() {
    return Text::tr("Weights are for degree 0. Above it the coefficients have signs, so a run is "
                    "only stable or unstable.");
}

} // namespace cutcell
