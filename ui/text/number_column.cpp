#include "ui/text/number_column.h"

#include "ui/text/text.h"

namespace cutcell {
namespace {

int exponentOf(double size) {
    return static_cast<int>(std::floor(std::log10(size)));
}

} // namespace

NumberColumn::NumberColumn(const Extremes& data, int digits)
    : m_size(data.magnitude() > 1e-200 ? data.magnitude() : 1),
      m_exponent(m_size >= 1e-3 && m_size < 1e5 ? 0 : exponentOf(m_size)) {
    const double spread = data.greatest - data.least;
    const double span = spread > 1e-9 * m_size ? spread : m_size;
    m_usualDecimals = std::max(0, digits + m_exponent - exponentOf(2 * span));
    m_decimals = m_usualDecimals;
}

void NumberColumn::tellApart(const Pairs& pairs, int mostMore) {
    const int most = m_usualDecimals + mostMore;
    const double closest = lastPlace(most);
    for (; m_decimals < most; ++m_decimals) {
        const double place = lastPlace(m_decimals);
        const auto readsAlike = [&](const std::pair<double, double>& pair) {
            const double distance = std::abs(pair.first - pair.second);
            return distance >= closest && distance < place &&
                   rounded(pair.first) == rounded(pair.second);
        };
        if (std::ranges::none_of(pairs, readsAlike)) {
            return;
        }
    }
}

QString NumberColumn::text(double value) const {
    if (std::isnan(value)) {
        return "–";
    }
    if (std::abs(value) >= 1000 * m_size) {
        const QString text = QString::number(value, 'e', 2);
        return text.section('e', 0, 0).replace('-', "−") + "×" +
               powerOfTen(text.section('e', 1).toInt());
    }
    const QString digits =
        QString::number(rounded(value) / std::pow(10, m_decimals), 'f', m_decimals)
            .replace('-', "−");
    return m_exponent == 0 ? digits : digits + "×" + powerOfTen(m_exponent);
}

QString NumberColumn::textAmong(double value, const std::vector<double>& others) const {
    const double roundOff = 1e-12 * std::max(m_size, std::abs(value));
    const QString own = text(value);
    const bool isRounded = std::abs(value) >= 1000 * m_size ||
                           std::abs(rounded(value) * lastPlace(m_decimals) - value) > roundOff;
    const bool readsLikeAnother = std::ranges::any_of(others, [&](double other) {
        return std::abs(other - value) > roundOff && text(other) == own;
    });
    return isRounded && readsLikeAnother ? "≈ " + own : own;
}

QString NumberColumn::textAmong(double value, const std::vector<double>& others,
                                const Bounds& bounds) const {
    const double excess = bounds.excess(value);
    const double bound = excess > 0 ? bounds.greatest : bounds.least;
    if (excess == 0 || rounded(value) != rounded(bound)) {
        std::vector<double> andBounds = others;
        andBounds.insert(andBounds.end(), {bounds.least, bounds.greatest});
        return textAmong(value, andBounds);
    }
    if (bound == 0) {
        return shortNumber(value, 2);
    }
    return (excess > 0 ? Text::tr("max + %1") : Text::tr("min − %1"))
        .arg(shortNumber(std::abs(excess), 1));
}

NumberColumn NumberColumn::showing(const std::vector<double>& values, const Bounds& bounds) const {
    Pairs excesses;
    for (const double value : values) {
        excesses.emplace_back(value, value - bounds.excess(value));
    }
    NumberColumn finer = *this;
    finer.tellApart(excesses, mostMoreDecimals);
    return finer;
}

} // namespace cutcell
