#pragma once

#include "solver/analysis/monotonicity.h"
#include "ui/compute/picture.h"

// What monotonicity demands of the selected run.

namespace cutcell {

/// It holds if its value, which is read off the run's matrix, is not negative.
struct Condition {
    QString name;
    QString formula;
    double value;
};

std::vector<Condition> conditionsOf(const Picture& picture, const Weights& weights);

/// What follows from them: the η window, or that there is none, or that none is needed.
QString conclusionOf(const Picture& picture);

QString explainNoCounterexample(NoCounterexample reason);

/// Why a view that is made of weights is empty.
QString explainNoWeights();

} // namespace cutcell
