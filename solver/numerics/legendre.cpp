#include "solver/numerics/legendre.h"

#include <cmath>
#include <numbers>

namespace cutcell {
/// The nodes are the roots of P_n, found by Newton's method from their asymptotic places.
std::vector<QuadraturePoint> makeGaussRule(int points) {
    std::vector<QuadraturePoint> rule;
    for (int root = 0; root < points; ++root) {
        double xi = -std::cos(std::numbers::pi * (root + 0.75) / (points + 0.5));
        double slope = 1;
        for (int iteration = 0; iteration < 8; ++iteration) {
            double previous = 1;
            double value = xi;
            for (int n = 2; n <= points; ++n) {
                const double next = ((2 * n - 1) * xi * value - (n - 1) * previous) / n;
                previous = value;
                value = next;
            }
            slope = points * (xi * value - previous) / (xi * xi - 1);
            xi -= value / slope;
        }
        rule.push_back({xi, 1 / ((1 - xi * xi) * slope * slope)});
    }
    return rule;
}

const std::vector<QuadraturePoint>& gaussRule() {
    static const std::vector<QuadraturePoint> rule = makeGaussRule(8);
    return rule;
}

const std::vector<QuadraturePoint>& lobattoRule() {
    static const double inner = std::sqrt(3.0 / 7);
    static const std::vector<QuadraturePoint> rule{
        {-1, 1.0 / 20}, {-inner, 49.0 / 180}, {0, 16.0 / 45}, {inner, 49.0 / 180}, {1, 1.0 / 20}};
    return rule;
}

} // namespace cutcell
