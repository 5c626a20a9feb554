#pragma once

#include "solver/ramp/mesh/initial_data.h"

#include <memory>

namespace cutcell::ramp {

/// The exact solution on the left side and the bottom, as the values of the cells outside.
class Inflow {
public:
    Inflow(std::shared_ptr<const ExactSolution> exact, const Mesh& mesh);

    /// Takes it when the data have gone `travel` cells.
    void update(double travel);

    /// In the square's Basis: a function that is the projection of the data on the wet part of the
    /// face that `outside` shares with the mesh.
    [[nodiscard]] const Coefficients& of(Cell outside) const {
        return outside.i < 0 ? m_left[outside.j] : m_bottom[outside.i];
    }
    /// Its mean over that part.
    [[nodiscard]] double meanOf(Cell outside) const {
        return outside.i < 0 ? m_meansOnLeft[outside.j] : m_meansOnBottom[outside.i];
    }
    [[nodiscard]] Extremes extremesOfMeans() const;

private:
    struct Line {
        double mean;
        double slope;
    };

    [[nodiscard]] Line projectOnFace(const Point& start, const Point& direction, double length,
                                     double travel) const;

    std::shared_ptr<const ExactSolution> m_exact;
    std::vector<double> m_lengthsOnBottom; ///< as far as the ramp's start
    std::vector<Coefficients> m_left;
    std::vector<Coefficients> m_bottom;
    std::vector<double> m_meansOnLeft;
    std::vector<double> m_meansOnBottom;
    std::vector<QuadraturePoint> m_rule;
};

} // namespace cutcell::ramp
