#pragma once

#include "solver/input/formula_tokens.h"
#include "solver/input/words.h"
#include "solver/problem/drawn_data.h"

#include <map>
#include <optional>

namespace cutcell {

/// An advection problem on a cut mesh. Model::usualProblem() gives a complete one.
struct Problem {
    /// What places the cut, by the names of the model's parameters. It has only what applies.
    std::map<std::string, double, std::less<>> cut{};
    double lambda = 0.4; ///< the CFL number βΔt/h
    double beta = 1;
    int cells = 10;                   ///< N, before the cut
    std::string initial = "box";      ///< the name of initial data, or a formula
    std::optional<DrawnData> drawn{}; ///< if set, it takes the place of `initial`

    /// The small cell's share of an uncut one, where that is what places the cut.
    [[nodiscard]] double alpha() const { return cut.at("alpha"); }
    [[nodiscard]] double timeStep() const { return lambda / (beta * cells); }
    [[nodiscard]] double timeAt(int step) const { return step * lambda / (beta * cells); }
    /// The steps in which the data travel the width of the domain: N/λ, rounded up.
    [[nodiscard]] int stepsPerPeriod() const;

    /// Any of the numbers above by its parameter's name; none if it is not given.
    [[nodiscard]] std::optional<double> value(std::string_view name) const;
    void set(std::string_view name, double number);

    bool operator==(const Problem&) const = default;
};

inline constexpr Range lambdaRange{0.001, 2};
inline constexpr Range stepRange{0, 1e7, Range::Kind::Whole};

inline const Names& initialDataNames() {
    static const Names names{"box", "sine", "bump", "impulse"};
    return names;
}

/// A name in its usual spelling, or a formula in `variables` that works. Otherwise an InputError.
std::string parseInitialData(std::string_view text, Variables variables = Variables::X);

} // namespace cutcell
