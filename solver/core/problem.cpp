#include "solver/core/problem.h"

#include "solver/input/words.h"

#include <algorithm>
#include <cmath>

namespace cutcell {
namespace {

template <auto Member>
Parameter parameter(std::string_view name, std::string_view meaning, Range range) {
    return {name, meaning, range,
            [](const Problem& problem) { return static_cast<double>(problem.*Member); },
            [](Problem& problem, double value) {
                problem.*Member = static_cast<std::decay_t<decltype(problem.*Member)>>(value);
            }};
}

} // namespace

int Problem::stepsPerPeriod() const {
    return static_cast<int>(std::min(std::ceil(snapToWhole(cells / lambda)), stepRange.high));
}

const std::vector<Parameter>& problemParameters() {
    static const std::vector<Parameter> table{
        parameter<&Problem::alpha>("alpha", "Width of the small cell, in cells", {1e-12, 0.5}),
        parameter<&Problem::lambda>("lambda", "CFL number of the uncut cells", {0.001, 2}),
        parameter<&Problem::beta>("beta", "Advection speed", {1e-6, 1e6}),
        parameter<&Problem::cells>("cells", "Cells before the cut is made",
                                   {4, 1e6, Range::Kind::Whole}),
        parameter<&Problem::cutAt>("cut-at", "A point in the cell to cut",
                                   {0, 1, Range::Kind::RealBelowHigh}),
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
