#pragma once

#include "solver/line/analysis/analysis.h"

#include <QString>

namespace cutcell::line {

/// A run, as its wording sees it.
struct AnalyzedRun {
    const Problem& problem;
    const Scheme& scheme;
    const Analysis& analysis;
};

/// What this choice of scheme and keys does, in one sentence that a lecturer could say.
QString explainChoice(const AnalyzedRun& run);

/// What follows from the conditions of monotonicity: the window of η, or that there is none.
QString conclusionOf(const AnalyzedRun& run);

} // namespace cutcell::line
