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

Penalty Penalty::fromEta(double eta, SmallCell cell, int roundings) {
    for (const double kappa : paperKappas) {
        const Penalty choice = fromKappa(kappa, cell);
        const bool isClose =
            std::abs(eta - choice.eta) <= roundings * std::numeric_limits<double>::epsilon();
        if (isClose && choice.kappa == kappa) {
            return choice;
        }
    }
    return {eta, 1 - eta, (1 - eta) * cell.lambda / cell.alpha};
}

std::optional<Penalty> EtaRule::findPenaltyOn(SmallCell cell) const {
    constexpr int roundingsOfFormula = 4;
    const double given = valueOn(cell);
    if (formula && !penaltyRange.contains(given)) {
        return std::nullopt;
    }
    switch (kind) {
    case Kappa:
        return Penalty::fromKappa(given, cell);
    case LambdaC:
        return Penalty::fromKappa(cell.lambda / given, cell);
    default:
        return Penalty::fromEta(given, cell, formula ? roundingsOfFormula : 1);
    }
}

Penalty EtaRule::penaltyOn(SmallCell cell) const {
    const auto penalty = findPenaltyOn(cell);
    if (!penalty && formula) {
        formula->check(cell);
    }
    return penalty.value_or(Penalty());
}

bool EtaRule::isHeldAtZero(SmallCell cell) const {
    return (kind == Kappa && valueOn(cell) * cell.alpha / cell.lambda > 1) ||
           (kind == LambdaC && cell.alpha > value);
}

} // namespace cutcell
