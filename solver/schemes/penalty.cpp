#include "solver/schemes/penalty.h"

#include <cmath>
#include <limits>

namespace cutcell {

Penalty Penalty::fromKappa(double kappa, const Problem& problem) {
    const double oneMinusEta = kappa * problem.alpha / problem.lambda;
    if (oneMinusEta > 1) {
        return {0, 1, problem.lambda / problem.alpha};
    }
    return {1 - oneMinusEta, oneMinusEta, kappa};
}

Penalty Penalty::fromEta(double eta, const Problem& problem) {
    for (const double kappa : paperKappas) {
        const Penalty choice = fromKappa(kappa, problem);
        const bool isClose = std::abs(eta - choice.eta) <= std::numeric_limits<double>::epsilon();
        if (isClose && choice.kappa == kappa) {
            return choice;
        }
    }
    return {eta, 1 - eta, (1 - eta) * problem.lambda / problem.alpha};
}

Key kappaKey() {
    return {"kappa",      "κ", "The Courant number that the small cell feels: η = max(0, 1 − κα/λ)",
            penaltyRange, 1,   true};
}

Key etaKey(std::string_view name, std::string_view symbol, std::string_view meaning) {
    return {name, symbol, meaning, penaltyRange, 0, true};
}

const Key* fixedEtaKey(const SchemeType& type) {
    for (const Key& key : type.keys) {
        if (key.setsEta && key.name.starts_with("eta")) {
            return &key;
        }
    }
    return nullptr;
}

Penalty penaltyOf(const Scheme& scheme, const Problem& problem) {
    const Key* const eta = fixedEtaKey(scheme.type());
    if (eta == nullptr) {
        return Penalty::fromEta(0, problem);
    }
    return scheme.gives(eta->name) ? Penalty::fromEta(scheme.value(eta->name), problem)
                                   : Penalty::fromKappa(scheme.value("kappa"), problem);
}

} // namespace cutcell
