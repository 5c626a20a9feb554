#include "solver/problem/keys.h"

#include "solver/numerics/legendre.h"

namespace cutcell {
namespace {

double valueOrZero(const Scheme& scheme, std::string_view key) {
    return scheme.type().hasKey(key) ? scheme.value(key) : 0;
}

} // namespace

Key kappaKey() {
    return {.name = "kappa",
            .symbol = "κ",
            .meaning =
                translatable("The CFL number that the small cell feels: η = max(0, 1 − κα/λ)"),
            .range = penaltyRange,
            .fallback = 1,
            .setsEta = EtaRule::Kappa,
            .slider = {-0.5, 3},
            .goesAlong = true};
}

Key etaKey(std::string_view name, std::string_view symbol, std::string_view meaning, Range slider) {
    return {.name = name,
            .symbol = symbol,
            .meaning = meaning,
            .range = penaltyRange,
            .setsEta = EtaRule::Fixed,
            .slider = slider};
}

Key lambdaCKey() {
    return {.name = "lambda-c",
            .symbol = "λc",
            .meaning = translatable(
                "Sets η = max(0, 1 − α/λc). Degrees 1 to 3 take 0.7891, 0.4416 and 0.2787 "
                "unless η is given"),
            .range = {0.001, 10},
            .setsEta = EtaRule::LambdaC,
            .fallbackFor =
                [](const Scheme& scheme) {
                    // The best values, by Petri, Birke, Engwer and Ranocha (arXiv:2508.05372).
                    return std::array{1.0, 0.7891, 0.4416, 0.2787}.at(degreeOf(scheme));
                },
            .slider = {0.05, 1.5},
            .isFolded = true,
            .isUsualFor = [](const Scheme& scheme) { return degreeOf(scheme) > 0; }};
}

Key thetaKey() {
    return {.name = "theta",
            .symbol = "θ",
            .meaning = translatable(
                "The implicit share of the step: 0 is explicit Euler, 1 implicit Euler"),
            .range = {0, 1},
            .applies = isEulerOfDegreeZero,
            .restriction = "only at degree 0 with time=euler",
            .caption = translatable("implicit share"),
            .goesAlong = true,
            .isFolded = true};
}

Key degreeKey() {
    return {.name = "degree",
            .symbol = "degree",
            .meaning = translatable("The degree of the polynomial in each cell"),
            .range = {0, highestDegree, Range::Kind::Whole},
            .goesAlong = true,
            .isFolded = true};
}

Key timeKey() {
    return {.name = "time",
            .symbol = translatable("time stepper"),
            .meaning = translatable(
                "The Runge-Kutta method; degrees 0 to 3 take these in turn unless told otherwise"),
            .words = timeMethodNames(),
            .fallbackFor = [](const Scheme& scheme) -> double { return degreeOf(scheme); },
            .goesAlong = true,
            .isFolded = true};
}

Key limiterKey() {
    return {.name = "limiter",
            .symbol = translatable("limiter"),
            .meaning = translatable("Limits the slopes after every stage"),
            .words = {"none", "mc"},
            .applies = [](const Scheme& scheme) { return degreeOf(scheme) == 1; },
            .restriction = "only at degree 1",
            .goesAlong = true,
            .countsInVerdict = false};
}

int degreeOf(const Scheme& scheme) {
    return static_cast<int>(valueOrZero(scheme, "degree"));
}

TimeMethod timeMethodOf(const Scheme& scheme) {
    return static_cast<TimeMethod>(valueOrZero(scheme, "time"));
}

bool isLimited(const Scheme& scheme) {
    return valueOrZero(scheme, "limiter") != 0;
}

bool isEulerOfDegreeZero(const Scheme& scheme) {
    return degreeOf(scheme) == 0 && timeMethodOf(scheme) == TimeMethod::Euler;
}

bool isPapersSetting(const Scheme& scheme) {
    return isEulerOfDegreeZero(scheme) && valueOrZero(scheme, "theta") == 0;
}

int costOfStep(int cells, const Scheme& scheme) {
    constexpr int overhead = 100; // however few cells there are
    const int stages = std::array{1, 2, 3, 10}.at(static_cast<int>(timeMethodOf(scheme)));
    constexpr int costOfCoefficient = 10; // in a stage of any step but the paper's
    const int costOfCell =
        isPapersSetting(scheme) ? 1 : costOfCoefficient * stages * (degreeOf(scheme) + 1);
    return (cells + overhead) * costOfCell;
}

int studyHorizon(int cells, const std::vector<Scheme>& schemes, int shownStep, int lastStep) {
    constexpr int affordableUpdates = 300'000'000;
    int horizon = affordableUpdates;
    for (const Scheme& scheme : schemes) {
        horizon = std::clamp(affordableUpdates / costOfStep(cells, scheme), 1, horizon);
    }
    while (horizon < shownStep) {
        horizon *= 2;
    }
    return std::min(horizon, lastStep);
}

} // namespace cutcell
