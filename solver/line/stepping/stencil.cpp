#include "solver/line/stepping/stencil.h"

#include "solver/line/stepping/uniform_sweep.h"

namespace cutcell::line {

Stencil Stencil::upwind(const Problem& problem) {
    Stencil stencil;
    stencil.fromPrevious = problem.lambda;
    stencil.rows[offset::cut] = {{offset::left, problem.lambda / problem.alpha()}};
    stencil.rows[offset::right] = {{offset::cut, problem.lambda / (1 - problem.alpha())}};
    return stencil;
}

StencilStepper::StencilStepper(const Problem& problem, const Stencil& stencil)
    : m_fromPrevious(stencil.fromPrevious), m_fromSecondPrevious(stencil.fromSecondPrevious) {
    const Mesh mesh(problem);
    std::map<int, std::vector<StencilWeight>> rows;
    for (const int cell : {0, 1}) {
        rows[cell] = {{mesh.wrap(cell - 1), m_fromPrevious},
                      {mesh.wrap(cell - 2), m_fromSecondPrevious}};
    }
    for (auto [cellOffset, weights] : stencil.rows) {
        for (StencilWeight& weight : weights) {
            weight.source = mesh.cellAtOffset(weight.source);
        }
        rows[mesh.cellAtOffset(cellOffset)] = weights;
    }
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        m_rows.push_back({row->first, row->second});
        const int end = std::next(row) == rows.end() ? mesh.size() : std::next(row)->first;
        constexpr int longestStretch = 8192;
        for (int first = row->first + 1; first < end; first += longestStretch) {
            m_uniform.push_back({first, std::min(longestStretch, end - first)});
        }
    }
}

Extremes StencilStepper::advance(const State& now, State& next, bool findsAllExtremes) {
    Extremes extremes;
    for (const auto& [cell, weights] : m_rows) {
        double change = 0;
        for (const auto [source, weight] : weights) {
            change += weight * (now(source) - now(cell));
        }
        next(cell) = withoutDenormal(now(cell) + change);
        extremes.include(next(cell));
    }
    for (const auto [first, count] : m_uniform) {
        extremes.include(sweepUniform({&now(first), &next(first), count, m_fromPrevious,
                                       m_fromSecondPrevious, findsAllExtremes}));
    }
    std::ranges::reverse(m_uniform); // the next step starts on what is still in the cache
    return extremes;
}

} // namespace cutcell::line
