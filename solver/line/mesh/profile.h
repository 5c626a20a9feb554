#pragma once

#include "solver/line/mesh/mesh.h"
#include "solver/run/state.h"

#include <memory>

namespace cutcell::line {

/// The initial data u₀ as a function of the mesh's coordinate s.
class Profile {
public:
    virtual ~Profile() = default;

    [[nodiscard]] virtual double at(double s) const = 0;
    /// The Legendre coefficients of the L² projection onto one cell.
    [[nodiscard]] virtual Modes project(Span cell) const = 0;
    /// The graph over 0 ≤ x ≤ 1.
    [[nodiscard]] virtual Curve curve() const = 0;
    /// The s at which the data jump.
    [[nodiscard]] virtual std::vector<double> jumps() const = 0;
    [[nodiscard]] virtual bool isPiecewiseConstant() const { return false; }
};

/// Piecewise constant data, projected exactly. The plateaus are given in s, the first at x = 0.
std::unique_ptr<Profile> makePlateauProfile(const Mesh& mesh, std::vector<Plateau> plateaus);

/// A function of x, projected by adaptive quadrature, so it may have jumps.
std::unique_ptr<Profile> makeFunctionProfile(const Mesh& mesh, std::function<double(double)> u0);

} // namespace cutcell::line
