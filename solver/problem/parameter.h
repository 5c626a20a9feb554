#pragma once

#include "solver/input/words.h"
#include "solver/problem/problem.h"

namespace cutcell {

enum class Snap { No, Yes };

/// A labelled value on a slider's track.
struct Notch {
    double value;
    std::string label;
    Snap snap = Snap::Yes;

    bool operator==(const Notch&) const = default;
};

/// The values along a slider.
struct SliderScale {
    double left = 0;
    double right = 1;
    double resolution = 0.01; ///< dragged values are multiples of this
    double keyStep = 0.01;    ///< of an arrow key; in decades on a logarithmic scale
    bool isLogarithmic = false;
    std::vector<Notch> notches{};

    bool operator==(const SliderScale&) const = default;
};

/// Where a parameter's slider stands: on top, under the runs, or one click further.
enum class Rank { First, Second, Folded };

/// One of a Problem's numbers. Its flag, its key in a file, its slider and its sweep all come from
/// this.
struct Parameter {
    std::string_view name;
    std::string_view symbol;
    std::string_view caption; ///< behind the symbol, beside its slider
    std::string_view meaning; ///< for `--help`
    std::string_view tooltip;
    Range range;
    double usual;
    SliderScale slider;
    Rank rank = Rank::Second;
    std::string_view usualSweep{}; ///< FROM:TO:COUNT, if it can be swept
    /// Those that say the same in another way. While one of them is given, this is only implied.
    Names rivals{};
    double (*implied)(const Problem&) = nullptr;
    void (*beforeSet)(Problem&) = nullptr;

    [[nodiscard]] double givenOrImplied(const Problem& problem) const;
    void set(Problem& problem, double value) const;
};

// Those that every model has. It may change their facts.
Parameter alphaParameter();
Parameter lambdaParameter();
Parameter betaParameter();
Parameter cellsParameter();

} // namespace cutcell
