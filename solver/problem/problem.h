#pragma once

#include "solver/input/formula_tokens.h"
#include "solver/input/number.h"
#include "solver/input/words.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cutcell {

/// A value that holds from `start` to the start of the next.
struct Plateau {
    double start;
    double value;

    bool operator==(const Plateau&) const = default;
};

/// Initial data set by hand. They are steps in x, and a value for k₁ wherever and however wide that
/// is, so they keep their meaning when α, N or the cut changes.
struct DrawnData {
    std::vector<Plateau> plateaus;
    double smallCell = 0;

    bool operator==(const DrawnData&) const = default;
};

/// The numbers of an advection problem on a cut mesh. A model reads those that apply to it. The
/// defaults are the paper's experiment.
struct Problem {
    double alpha = 0.001; ///< the small cell's share of an uncut one
    double lambda = 0.4;  ///< the CFL number βΔt/h
    double beta = 1;
    int cells = 10;                    ///< N, before the cut
    double cutAt = 0.5;                ///< a point in the cell that is cut
    std::string initial = "box";       ///< the name of initial data, or a formula
    std::optional<DrawnData> drawn{};  ///< if set, it takes the place of `initial`
    double angle = 30;                 ///< of the ramp, in degrees
    std::optional<double> rampStart{}; ///< if set, it places the ramp, and α is NaN

    [[nodiscard]] double timeStep() const { return lambda / (beta * cells); }
    [[nodiscard]] double timeAt(int step) const { return step * lambda / (beta * cells); }
    /// The steps in which the data travel the width of the domain: N/λ, rounded up.
    [[nodiscard]] int stepsPerPeriod() const;

    /// α and x₀ are two ways to place the ramp, so setting one drops the other.
    void placeByAlpha(double fraction);
    void placeByStart(double start);

    bool operator==(const Problem& other) const;
};

inline constexpr Range stepRange{0, 1e7, Range::Kind::Whole};

inline const Names& initialDataNames() {
    static const Names names{"box", "sine", "bump", "impulse"};
    return names;
}

/// A name in its usual spelling, or a formula in `variables` that works. Otherwise an InputError.
std::string parseInitialData(std::string_view text, Variables variables = Variables::X);

/// One of a Problem's numbers. Flags, scene files and sliders all work from this table.
struct Parameter {
    std::string_view name;
    std::string_view meaning;
    Range range;
    std::optional<double> (*get)(const Problem&); ///< none while another stands in its place
    void (*set)(Problem&, double);
};

/// Those of all models. A model may narrow one.
const std::vector<Parameter>& problemParameters();
const Parameter& problemParameter(std::string_view name);

} // namespace cutcell
