#pragma once

#include "solver/ramp/analysis/relay.h"
#include "solver/run/frame.h"

namespace cutcell::ramp {

/// The step is block triangular and the data leave, so its spectral radius alone would mislead. A
/// run that is not monotone is stable if it passes four tests: von Neumann's on the uncut cells, a
/// radius of at most 1 + 10⁻⁶, −1 as an eigenvalue at most once, and the relay rule.
struct Analysis {
    Verdict verdict;
    double spectralRadius;
    bool passesVonNeumann;
    int timesMinusOne; ///< how many eigenvalues are −1
    Relay relay;
    std::optional<double> leastWeight{}; ///< only at degree 0

    [[nodiscard]] bool hasGrowingEigenvalue() const { return spectralRadius > largestStableRadius; }
};

Analysis analyze(const Mesh& mesh, double lambda, const Scheme& scheme);
/// The same verdict, but at once if the uncut cells decide it.
Verdict verdictOf(const Mesh& mesh, double lambda, const Scheme& scheme);

struct NegativeWeight {
    Cell cell;
    Cell source;
    double value;
};

/// The first `most` of them, in the order of the cells. The source may lie outside.
std::vector<NegativeWeight> negativeWeights(const Mesh& mesh, const Stencil& stencil,
                                            std::size_t most);

/// The row with each weight set to 0 that is so on paper, as on the edge of the window.
Row withoutRoundOff(Row row);

/// The largest λ at which no cell but a triangle has a negative weight. It is at least 1/(2 cos γ).
double largestMonotoneLambda(const Mesh& mesh);

/// The share of each cell in the true domain of dependence of `cell`, which is the cell itself
/// moved back by λ along the flow.
Row trueSharesOf(Cell cell, const Mesh& mesh, double lambda);

} // namespace cutcell::ramp
