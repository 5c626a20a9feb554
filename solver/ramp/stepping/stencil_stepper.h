#pragma once

#include "solver/ramp/mesh/inflow.h"
#include "solver/ramp/stepping/stencil.h"
#include "solver/run/stepper.h"

namespace cutcell::ramp {

/// Steps in differences, u ← u + Σ weight · (u_source − u), which keeps a constant exactly even
/// where a weight is 10⁶.
class StencilStepper : public Stepper {
public:
    StencilStepper(const Mesh& mesh, double lambda, const Stencil& stencil, Inflow inflow);

    void startFrom(int step) override { m_inflow.update(step * m_lambda); }
    Extremes step(const State& now, State& next) override;
    Extremes stepUnseen(const State& now, State& next) override;

private:
    struct Term {
        int source; ///< an index, or −1 for the cell outside
        Cell outside;
        double weight;
    };
    struct OwnRow {
        int cell;
        std::vector<Term> terms;
    };
    /// Uncut cells side by side, with no row of their own and no neighbour outside.
    struct Stretch {
        int first;
        int count;
        int firstBelow;
    };

    void addOwnRow(const Mesh& mesh, Cell cell, const Row& row);
    template <bool FindsExtremes>
    Extremes stepStretches(const double* now, double* next) const;
    Extremes stepOwnRows(const State& now, State& next) const;

    double m_lambda;
    Point m_fromWestAndSouth;
    Inflow m_inflow;
    std::vector<OwnRow> m_ownRows;
    std::vector<Stretch> m_stretches;
};

} // namespace cutcell::ramp
