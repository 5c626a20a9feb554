#pragma once

#include "solver/run/state.h"

#include <QString>

namespace cutcell {

/// Writes numbers that are read together with one count of decimals.
class NumberColumn {
public:
    using Pairs = std::vector<std::pair<double, double>>;

    static constexpr int mostMoreDecimals = 3;

    /// For values like `data`, whose spread it resolves to `digits` digits.
    explicit NumberColumn(const Extremes& data = {0, 1}, int digits = 2);

    /// Takes up to `mostMore` decimals more than usual, until each pair reads differently. A pair
    /// that is too close for that many asks for none.
    void tellApart(const Pairs& pairs, int mostMore);

    /// A copy that tells these values from the bounds that they pass.
    [[nodiscard]] NumberColumn showing(const std::vector<double>& values,
                                       const Bounds& bounds) const;

    [[nodiscard]] int decimals() const { return m_decimals; }
    void takeAtLeast(int decimals) { m_decimals = std::max(m_decimals, decimals); }

    /// A value that dwarfs the data has a power of ten. A NaN is a dash.
    [[nodiscard]] QString text(double value) const;
    /// With ≈ in front if it is rounded, and reads like one of `others` from which it differs.
    [[nodiscard]] QString textAmong(double value, const std::vector<double>& others) const;
    /// A value beyond its bounds never reads like them, but as "max + 2×10⁻⁹".
    [[nodiscard]] QString textAmong(double value, const std::vector<double>& others,
                                    const Bounds& bounds) const;

    /// The longest text of a value within the data's size.
    [[nodiscard]] QString widestText() const { return "≈ " + text(m_size); }

private:
    /// In units of the last decimal.
    [[nodiscard]] double rounded(double value) const {
        return std::round(value / lastPlace(m_decimals)) + 0.0;
    }
    [[nodiscard]] double lastPlace(int decimals) const {
        return std::pow(10, m_exponent - decimals);
    }

    double m_size;
    int m_exponent; ///< of the power of ten behind each number, if the data are huge or tiny
    int m_usualDecimals;
    int m_decimals;
};

} // namespace cutcell
