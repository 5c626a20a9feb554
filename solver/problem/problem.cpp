#include "solver/problem/problem.h"

#include "solver/input/formula.h"
#include "solver/input/input_error.h"

#include <algorithm>
#include <cmath>

namespace cutcell {

std::optional<double> Problem::value(std::string_view name) const {
    if (name == "lambda") {
        return lambda;
    }
    if (name == "beta") {
        return beta;
    }
    if (name == "cells") {
        return cells;
    }
    const auto given = cut.find(name);
    return given != cut.end() ? std::optional(given->second) : std::nullopt;
}

void Problem::set(std::string_view name, double number) {
    if (name == "lambda") {
        lambda = number;
    } else if (name == "beta") {
        beta = number;
    } else if (name == "cells") {
        cells = static_cast<int>(number);
    } else {
        cut[std::string(name)] = number;
    }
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

} // namespace cutcell
