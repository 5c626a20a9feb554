#pragma once

#include "solver/analysis/analysis.h"

#include <QString>

namespace cutcell {

/// What this choice of scheme and η does, in one sentence that a lecturer could say.
QString explainChoice(const Scheme& scheme, const Problem& problem, const Analysis& analysis);

} // namespace cutcell
