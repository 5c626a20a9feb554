#include "solver/ramp/mesh/inflow.h"

namespace cutcell::ramp {

Inflow::Inflow(std::shared_ptr<const ExactSolution> exact, const Mesh& mesh)
    : m_exact(std::move(exact)), m_left(mesh.cellsPerSide(), Coefficients::Zero()),
      m_bottom(m_left), m_meansOnLeft(m_left.size()), m_meansOnBottom(m_left.size()),
      m_rule(makeGaussRule(mesh.cellsPerSide() <= 100 ? 5 : 2)) {
    for (int i = 0; i < mesh.cellsPerSide() && mesh.southLength({i, 0}) > 0; ++i) {
        m_lengthsOnBottom.push_back(mesh.southLength({i, 0}));
    }
}

/// As differences from the first value, so that a constant stays exact.
Inflow::Line Inflow::projectOnFace(const Point& start, const Point& direction, double length,
                                   double travel) const {
    std::optional<double> first;
    Line line{0, 0};
    for (const auto [xi, weight] : m_rule) {
        const double value = m_exact->at(start + length * (xi + 1) / 2 * direction, travel);
        first = first.value_or(value);
        line.mean += weight * (value - *first);
        line.slope += weight * (value - *first) * 6 * xi / length;
    }
    return {first.value_or(0) + line.mean, line.slope};
}

void Inflow::update(double travel) {
    if (!m_exact->hasInflow()) {
        return;
    }
    const double slopeOfMode = Basis::ofSquare().derivativesAlong(Point::UnitX())(1);
    for (std::size_t j = 0; j < m_left.size(); ++j) {
        const auto [mean, slope] =
            projectOnFace({0, static_cast<double>(j)}, Point::UnitY(), 1, travel);
        m_meansOnLeft[j] = mean;
        m_left[j] = {mean, 0, slope / slopeOfMode};
    }
    for (std::size_t i = 0; i < m_lengthsOnBottom.size(); ++i) {
        const double length = m_lengthsOnBottom[i];
        const auto [mean, slope] =
            projectOnFace({static_cast<double>(i), 0}, Point::UnitX(), length, travel);
        m_meansOnBottom[i] = mean;
        m_bottom[i] = {mean + slope * (1 - length) / 2, slope / slopeOfMode, 0};
    }
}

Extremes Inflow::extremesOfMeans() const {
    Extremes extremes;
    for (const double mean : m_meansOnLeft) {
        extremes.include(mean);
    }
    for (std::size_t i = 0; i < m_lengthsOnBottom.size(); ++i) {
        extremes.include(m_meansOnBottom[i]);
    }
    return extremes;
}

} // namespace cutcell::ramp
