#include "solver/problem/eta_rule.h"

#include "solver/problem/keys.h"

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
    return {.name = "kappa",
            .symbol = "κ",
            .meaning =
                translatable("The Courant number that the small cell feels: η = max(0, 1 − κα/λ)"),
            .range = penaltyRange,
            .fallback = 1,
            .setsEta = true,
            .slider = {-0.5, 3}};
}

Key etaKey(std::string_view name, std::string_view symbol, std::string_view meaning, Range slider) {
    return {.name = name,
            .symbol = symbol,
            .meaning = meaning,
            .range = penaltyRange,
            .setsEta = true,
            .slider = slider};
}

Key lambdaCKey() {
    return {.name = "lambda-c",
            .symbol = "λc",
            .meaning = translatable(
                "Sets η = max(0, 1 − α/λc). Degrees 1 to 3 take 0.7891, 0.4416 and 0.2787 "
                "unless η is given"),
            .range = {0.001, 10},
            .setsEta = true,
            .fallbackFor =
                [](const Scheme& scheme) {
                    // The best values, by Petri, Birke, Engwer and Ranocha (arXiv:2508.05372).
                    return std::array{1.0, 0.7891, 0.4416, 0.2787}.at(degreeOf(scheme));
                },
            .slider = {0.05, 1.5}};
}

std::string_view penaltyKeyOf(const Scheme& scheme) {
    for (const Key& key : scheme.type().keys) {
        if (key.setsEta && scheme.gives(key.name)) {
            return key.name;
        }
    }
    return usualPenaltyKeyOf(scheme);
}

std::string_view usualPenaltyKeyOf(const Scheme& scheme) {
    if (!scheme.type().hasKey("kappa")) {
        return {};
    }
    const bool kappaFollowsDegree = scheme.type().key("kappa").fallbackFor != nullptr;
    return degreeOf(scheme) == 0 || kappaFollowsDegree ? "kappa" : "lambda-c";
}

const Key* fixedEtaKey(const SchemeType& type) {
    for (const Key& key : type.keys) {
        if (key.setsEta && key.name.starts_with("eta")) {
            return &key;
        }
    }
    return nullptr;
}

bool isEtaHeldAtZero(const Scheme& scheme, const Problem& problem) {
    const std::string_view key = penaltyKeyOf(scheme);
    if (key == "lambda-c") {
        return problem.alpha > scheme.value(key);
    }
    return key == "kappa" && scheme.value(key) * problem.alpha / problem.lambda > 1;
}

Penalty penaltyOf(const Scheme& scheme, const Problem& problem) {
    const std::string_view key = penaltyKeyOf(scheme);
    if (key == "kappa") {
        return Penalty::fromKappa(scheme.value(key), problem);
    }
    if (key == "lambda-c") {
        return Penalty::fromKappa(problem.lambda / scheme.value(key), problem);
    }
    return Penalty::fromEta(key.empty() ? 0 : scheme.value(key), problem);
}

} // namespace cutcell
