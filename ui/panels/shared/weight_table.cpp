#include "ui/panels/shared/weight_table.h"

#include "ui/text/text.h"

namespace cutcell {

ShareNumbers::ShareNumbers(const std::vector<Dependence>& dependences, int decimals)
    : m_column({0, 1}, decimals) {
    NumberColumn::Pairs pairs;
    for (const Dependence& dependence : dependences) {
        pairs.emplace_back(dependence.trueShare, dependence.weight.value_or(NAN));
    }
    m_column.tellApart(pairs, 1);
}

QString ShareNumbers::ofShare(const Dependence& dependence) const {
    return m_column.textAmong(dependence.trueShare, {}, {{0, 0}});
}

QString ShareNumbers::ofWeight(const Dependence& dependence) const {
    return dependence.isMissed() ? Text::tr("missed")
                                 : m_column.textAmong(dependence.weight.value_or(NAN),
                                                      {dependence.trueShare}, {{0, 0}});
}

void drawShareBar(const Canvas& canvas, QPointF foot, double value, const QString& text,
                  const TextStyle& style, const QColor& colour, double room) {
    constexpr double gap = 6;
    constexpr double shortest = 4; // a hairline would read as the digit 1
    const double half = 0.3 * style.size;
    const double length = room * std::min(std::abs(value), 1.0);
    canvas.text(foot - QPointF(gap, 0), Qt::AlignRight, text, style);
    if (std::abs(value) > 1 + 1e-9 && length > 4 * shortest) { // an arrow says that it goes on
        canvas.sheet.arrow(foot, foot + QPointF(length, 0), colour, half);
    } else if (length >= shortest) {
        canvas.sheet.bars({{foot.x(), foot.x() + length, foot.y() + half, foot.y() - half}},
                          colour);
    }
}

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
    canvas.text({row.left() + 30, y}, Qt::AlignLeft, translated(condition.formula), style,
                row.width() - 140);
    canvas.text({row.right() - 22, y}, Qt::AlignRight,
                canvas.lettering.fittedNumber(condition.value, style, 84), style);
    canvas.text({row.right(), y}, Qt::AlignRight, holds ? "✓" : "✗", style);
}

QString explainNoWeights() {
    return Text::tr("Weights are for degree 0. Above it the coefficients have signs, so a run is "
                    "only stable or unstable.");
}

} // namespace cutcell
