#include "ui/figure/plot/axis_ticks.h"

#include "ui/text/text.h"

namespace cutcell {
namespace {

/// For an axis so far from 0 that its numbers would be long: the roundest number near it.
double offsetOf(Interval axis) {
    const double length = std::abs(axis.length());
    const double middle = (axis.low + axis.high) / 2;
    if (std::abs(middle) < 300 * length) {
        return 0;
    }
    int digits = 1;
    const auto rounded = [&] { return roundedToDigits(middle, digits); };
    while (digits < 17 && std::abs(rounded() - middle) > length) {
        ++digits;
    }
    return rounded();
}

Ticks ticksEvery(double step, Interval axis, const AxisUnit& unit) {
    const double offset = unit.offset;
    constexpr double slack = 1e-6; // of a step: round-off must not lose the tick at an end
    const auto first = static_cast<qint64>(std::ceil((axis.low - offset) / step - slack));
    const auto last = static_cast<qint64>(std::floor((axis.high - offset) / step + slack));
    Ticks ticks;
    for (qint64 i = first; i <= last; ++i) {
        const auto steps = static_cast<double>(i);
        const int digits = std::max(4, 2 + static_cast<int>(std::log10(std::abs(steps) + 1)));
        ticks[std::clamp(offset + steps * step, axis.low, axis.high)] =
            shortNumber(steps * step / std::pow(10, unit.exponent), digits);
    }
    return ticks;
}

} // namespace

double roundStep(double length, double most) {
    const double least = length / std::max(most, 2.0);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

AxisUnit AxisUnit::suitedTo(Interval axis) {
    const double offset = offsetOf(axis);
    const double size = std::max(std::abs(axis.low - offset), std::abs(axis.high - offset));
    return {offset,
            size >= 0.02 && size < 1e4 ? 0 : static_cast<int>(std::floor(std::log10(size)))};
}

QString AxisUnit::nameOf(const QString& quantity) const {
    QString name = quantity;
    if (offset != 0) {
        name += (offset > 0 ? " − " : " + ") + shortNumber(std::abs(offset), 15);
    }
    if (exponent != 0) {
        name = (offset != 0 ? '(' + name + ')' : name) + '/' + powerOfTen(exponent);
    }
    return name;
}

Ticks linearTicks(Interval axis, double most, const AxisUnit& unit) {
    const double step = roundStep(axis.length(), most);
    const Ticks ticks = ticksEvery(step, axis, unit);
    const double nextSmallerStep = roundStep(step, 2.6);
    return ticks.size() > 1 ? ticks : ticksEvery(nextSmallerStep, axis, unit);
}

Interval wholeDecades(Interval values) {
    return {std::pow(10, std::floor(std::log10(values.low))),
            std::pow(10, std::ceil(std::log10(values.high)))};
}

Ticks logarithmicTicks(Interval axis, double most) {
    const double low = std::log10(axis.low);
    const double high = std::log10(axis.high);
    const int step = std::max(1, qRound(roundStep(high - low, most)));
    Ticks ticks;
    for (int power = step * static_cast<int>(std::ceil(low / step)); power <= high; power += step) {
        ticks[std::pow(10, power)] =
            std::abs(power) <= 2 ? shortNumber(std::pow(10, power)) : powerOfTen(power);
    }
    return ticks;
}

} // namespace cutcell
