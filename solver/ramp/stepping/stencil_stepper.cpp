#include "solver/ramp/stepping/stencil_stepper.h"

#include "solver/numerics/vector_path.h"

namespace cutcell::ramp {

StencilStepper::StencilStepper(const Mesh& mesh, double lambda, const Stencil& stencil,
                               Inflow inflow)
    : m_lambda(lambda), m_fromWestAndSouth(stencil.fromWestAndSouth), m_inflow(std::move(inflow)) {
    std::vector<int> firstOwnRow(mesh.cellsPerSide(), mesh.cellsPerSide());
    for (const auto& [cell, row] : stencil.rows) {
        firstOwnRow[cell.j] = std::min(firstOwnRow[cell.j], cell.i);
    }
    for (int j = 0; j < mesh.cellsPerSide(); ++j) {
        const int end = j == 0 ? 1 : std::clamp(firstOwnRow[j], 1, mesh.wetCellsInRow(j));
        if (end > 1) {
            m_stretches.push_back({mesh.indexOf({1, j}), end - 1, mesh.indexOf({1, j - 1})});
        }
        addOwnRow(mesh, {0, j}, stencil.rowOf({0, j}));
        for (int i = end; i < mesh.wetCellsInRow(j); ++i) {
            addOwnRow(mesh, {i, j}, stencil.rowOf({i, j}));
        }
    }
}

void StencilStepper::addOwnRow(const Mesh& mesh, Cell cell, const Row& row) {
    m_ownRows.push_back({mesh.indexOf(cell), {}});
    for (const auto& [source, weight] : row) {
        if (source != cell) {
            m_ownRows.back().terms.push_back(
                {source.isOutside() ? -1 : mesh.indexOf(source), source, weight});
        }
    }
}

template <bool FindsExtremes>
Extremes StencilStepper::stepStretches(const double* now, double* next) const {
    return runWithWidestVectors([&] {
        const double fromWest = m_fromWestAndSouth.x();
        const double fromSouth = m_fromWestAndSouth.y();
        // NOLINTBEGIN(misc-const-correctness): they change in one of the two instances
        double least = Extremes().least;
        double greatest = Extremes().greatest;
        // NOLINTEND(misc-const-correctness)
        for (const Stretch& stretch : m_stretches) {
            const double* const u = now + stretch.first;
            const double* const below = now + stretch.firstBelow;
            double* const result = next + stretch.first;
            const int count = stretch.count;
#pragma omp simd reduction(min : least) reduction(max : greatest)
            for (int i = 0; i < count; ++i) {
                const double value = withoutDenormal(
                    u[i] + (fromWest * (u[i - 1] - u[i]) + fromSouth * (below[i] - u[i])));
                result[i] = value;
                if constexpr (FindsExtremes) {
                    least = value < least ? value : least;
                    greatest = value > greatest ? value : greatest;
                }
            }
        }
        return Extremes{least, greatest};
    });
}

Extremes StencilStepper::step(const State& now, State& next) {
    Extremes extremes = stepStretches<true>(now.data(), next.data());
    extremes.include(stepOwnRows(now, next));
    return extremes;
}

Extremes StencilStepper::stepUnseen(const State& now, State& next) {
    const bool uncutCellsAreMeans = m_fromWestAndSouth.sum() <= 1;
    if (!uncutCellsAreMeans) {
        return step(now, next);
    }
    stepStretches<false>(now.data(), next.data());
    return stepOwnRows(now, next);
}

Extremes StencilStepper::stepOwnRows(const State& now, State& next) const {
    Extremes extremes;
    for (const auto& [cell, terms] : m_ownRows) {
        double change = 0;
        for (const auto& [source, outside, weight] : terms) {
            change += weight * ((source >= 0 ? now(source) : m_inflow.meanOf(outside)) - now(cell));
        }
        next(cell) = withoutDenormal(now(cell) + change);
        extremes.include(next(cell));
    }
    return extremes;
}

} // namespace cutcell::ramp
