#include "solver/problem/eta_rule.h"

#include <cmath>
#include <limits>

namespace cutcell {

Penalty Penalty::fromKappa(double kappa, SmallCell cell) {
    const double oneMinusEta = kappa * cell.alpha / cell.lambda;
    if (oneMinusEta > 1) {
        return {0, 1, cell.lambda / cell.alpha};
    }
    return {1 - oneMinusEta, oneMinusEta, kappa};
}

Penalty Penalty::fromEta(double eta, SmallCell cell) {
    for (const double kappa : paperKappas) {
        const Penalty choice = fromKappa(kappa, cell);
        const bool isClose = std::abs(eta - choice.eta) <= std::numeric_limits<double>::epsilon();
        if (isClose && choice.kappa == kappa) {
            return choice;
        }
    }
    return {eta, 1 - eta, (1 - eta) * cell.lambda / cell.alpha};
}

Penalty EtaRule::penaltyOn(SmallCell cell) const {
    switch (kind) {
    case Kappa:
        return Penalty::fromKappa(value, cell);
    case LambdaC:
        return Penalty::fromKappa(cell.lambda / value, cell);
    default:
        return Penalty::fromEta(value, cell);
    }
}

bool EtaRule::isHeldAtZero(SmallCell cell) const {
    return (kind == Kappa && value * cell.alpha / cell.lambda > 1) ||
           (kind == LambdaC && cell.alpha > value);
}

} // namespace cutcell
