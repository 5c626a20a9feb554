#include "solver/problem/parameter.h"

namespace cutcell {

double Parameter::givenOrImplied(const Problem& problem) const {
    const auto given = problem.value(name);
    return given ? *given : implied(problem);
}

void Parameter::set(Problem& problem, double value) const {
    if (beforeSet != nullptr) {
        beforeSet(problem);
    }
    for (const std::string_view rival : rivals) {
        problem.cut.erase(std::string(rival));
    }
    problem.set(name, value);
}

Parameter alphaParameter() {
    return {.name = "alpha",
            .symbol = "α",
            .caption = translatable("size of the small cell"),
            .meaning = "Size of the small cell, in cells",
            .tooltip =
                translatable("The small cell k₁ has width αh, and k₂ has the rest, (1 − α)h."),
            .range = {1e-12, 0.5},
            .usual = 0.001,
            .slider = {.left = 1e-6,
                       .right = 0.5,
                       .resolution = 1e-12,
                       .keyStep = 0.1,
                       .isLogarithmic = true,
                       .notches = {{1e-6, "10⁻⁶", Snap::No}, {1e-3, "10⁻³"}, {0.5, "½", Snap::No}}},
            .rank = Rank::First,
            .usualSweep = "0.5:0.001:41"};
}

Parameter lambdaParameter() {
    return {.name = "lambda",
            .symbol = "λ",
            .caption = translatable("CFL number"),
            .meaning = "CFL number of the uncut cells",
            .tooltip = translatable("λ = βΔt/h: how many uncut cells the data move in one step."),
            .range = lambdaRange,
            .usual = Problem().lambda,
            .slider = {.left = 0.01,
                       .right = 1.5,
                       .notches = {{0.5, "½"}, {1, "1"}, {1.5, "1.5", Snap::No}}},
            .rank = Rank::First,
            .usualSweep = "0.1:1.2:56"};
}

Parameter betaParameter() {
    return {.name = "beta",
            .symbol = "β",
            .caption = translatable("speed"),
            .meaning = "Advection speed",
            .tooltip = translatable(
                "The advection speed. With λ fixed it changes only the time that a step takes."),
            .range = {1e-6, 1e6},
            .usual = Problem().beta,
            .slider = {.left = 0.1,
                       .right = 10,
                       .keyStep = 0.1,
                       .isLogarithmic = true,
                       .notches = {{0.1, "0.1", Snap::No}, {1, "1"}, {10, "10", Snap::No}}},
            .rank = Rank::Folded};
}

Parameter cellsParameter() {
    return {.name = "cells",
            .symbol = "N",
            .caption = translatable("cells"),
            .meaning = "Cells before the cut is made",
            .tooltip =
                translatable("There are N cells of width h = 1/N before one of them is cut."),
            .range = {4, 1e6, Range::Kind::Whole},
            .usual = static_cast<double>(Problem().cells),
            .slider = {.left = 4,
                       .right = 1000,
                       .resolution = 1,
                       .keyStep = 0.04,
                       .isLogarithmic = true,
                       .notches = {{4, "4", Snap::No}, {100, "100"}, {1000, "1000", Snap::No}}}};
}

} // namespace cutcell
