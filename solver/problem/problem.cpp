#include "solver/problem/problem.h"

#include "solver/input/formula.h"
#include "solver/input/input_error.h"
#include "solver/input/words.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

namespace cutcell {
namespace {

template <auto Member>
Parameter parameter(std::string_view name, std::string_view meaning, Range range) {
    return {name, meaning, range,
            [](const Problem& problem) { return std::optional<double>(problem.*Member); },
            [](Problem& problem, double value) {
                problem.*Member = static_cast<std::decay_t<decltype(problem.*Member)>>(value);
            }};
}

std::optional<double> alphaOf(const Problem& problem) {
    return problem.rampStart ? std::nullopt : std::optional(problem.alpha);
}

/// All members, with no α in place of NaN, which would not equal itself.
auto comparableOf(const Problem& problem) {
    const auto& [alpha, lambda, beta, cells, cutAt, initial, drawn, angle, rampStart] = problem;
    return std::pair(alphaOf(problem),
                     std::tie(lambda, beta, cells, cutAt, initial, drawn, angle, rampStart));
}

} // namespace

void Problem::placeByAlpha(double fraction) {
    alpha = fraction;
    rampStart.reset();
}

void Problem::placeByStart(double start) {
    alpha = std::numeric_limits<double>::quiet_NaN();
    rampStart = start;
}

bool Problem::operator==(const Problem& other) const {
    return comparableOf(*this) == comparableOf(other);
}

int Problem::stepsPerPeriod() const {
    return static_cast<int>(std::min(std::ceil(snapToWhole(cells / lambda)), stepRange.high));
}

std::string parseInitialData(std::string_view text, Variables variables) {
    std::string name = lowerCase(trimmed(text));
    if (std::ranges::count(initialDataNames(), name) > 0) {
        return name;
    }
    try {
        const Formula formula(text, variables);
    } catch (const InputError& error) {
        const bool isWord =
            name.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos;
        if (!isWord) {
            throw;
        }
        throw InputError(inQuotes(text) + " is neither a formula in " +
                         (variables == Variables::X ? "x" : "x and y") + " nor one of " +
                         joined(initialDataNames()));
    }
    return std::string(trimmed(text));
}

const std::vector<Parameter>& problemParameters() {
    static const std::vector<Parameter> table{
        {"alpha",
         "Size of the small cell, in cells",
         {1e-12, 0.5},
         alphaOf,
         [](Problem& problem, double alpha) { problem.placeByAlpha(alpha); }},
        parameter<&Problem::lambda>("lambda", "CFL number of the uncut cells", {0.001, 2}),
        parameter<&Problem::beta>("beta", "Advection speed", {1e-6, 1e6}),
        parameter<&Problem::cells>("cells", "Cells before the cut is made",
                                   {4, 1e6, Range::Kind::Whole}),
        parameter<&Problem::cutAt>("cut-at", "A point in the cell to cut",
                                   {0, 1, Range::Kind::RealBelowHigh}),
        parameter<&Problem::angle>("angle", "The ramp's angle in degrees", {10, 45}),
        {"ramp-start",
         "Where the ramp leaves the bottom, in place of --alpha",
         {1e-9, 1, Range::Kind::RealBelowHigh},
         [](const Problem& problem) { return problem.rampStart; },
         [](Problem& problem, double start) { problem.placeByStart(start); }},
    };
    return table;
}

const Parameter& problemParameter(std::string_view name) {
    Names names;
    for (const Parameter& known : problemParameters()) {
        names.push_back(known.name);
    }
    return problemParameters()[findName(name, names, "parameter")];
}

} // namespace cutcell
