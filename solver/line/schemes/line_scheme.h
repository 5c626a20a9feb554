#pragma once

#include "solver/line/stepping/stencil.h"
#include "solver/verdicts/verdict.h"

namespace cutcell::line {

/// The entries of a step's matrix, by the offsets of two cells from k₁.
using Entries = std::function<double(int row, int column)>;

/// A step's matrix in symbols.
struct Symbols {
    std::map<std::pair<int, int>, std::string_view> nearCut; ///< where it is not plain upwind
    bool areOfWeights = false; ///< of M⁻¹B, for a scheme whose M is not diagonal; otherwise of B
};

/// All that is particular to a scheme on the line. Only `type` and `makeStepper` are needed.
struct LineScheme {
    SchemeType type;
    std::unique_ptr<Stepper> (*makeStepper)(const Problem&, const Scheme&);
    /// These two are for degree 0 and explicit Euler. The conditions are read off the weights.
    Symbols (*symbols)(const Scheme&) = nullptr;
    std::vector<Condition> (*conditions)(const Problem&, const Scheme&,
                                         const Entries& weight) = nullptr;
    std::optional<MapAxes> map{};
    /// If some η make it monotone: those for explicit Euler, given that η = 1 is among them.
    Range (*etaWindow)(const Problem&) = nullptr;
    /// The key, 0 or 1, that makes it prepare its initial data.
    std::string_view premergeKey{};
};

SchemeTypes lineSchemeTypes();
const LineScheme& lineSchemeOf(const Scheme& scheme);

/// From `NAME[:key=value]…`.
inline Scheme lineScheme(std::string_view text) {
    return Scheme::parse(text, lineSchemeTypes());
}

inline Penalty penaltyOf(const Scheme& scheme, const Problem& problem) {
    return scheme.etaRule().penaltyOn(smallCellOf(problem));
}

inline std::unique_ptr<Stepper> makeStepper(const Problem& problem, const Scheme& scheme) {
    return lineSchemeOf(scheme).makeStepper(problem, scheme);
}

} // namespace cutcell::line
