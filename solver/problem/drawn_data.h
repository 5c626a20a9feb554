#pragma once

#include "solver/input/number.h"

#include <vector>

namespace cutcell {

inline constexpr int mostDrawnPlateaus = 10'000;
inline constexpr Range drawnValueRange{-1e90, 1e90};
/// Beyond this, cells are thinner than the pointer, and cannot be drawn.
inline constexpr int mostDrawableCells = 2000;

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

/// An InputError unless the plateaus start at 0 and ascend.
void checkDrawn(const DrawnData& drawn);

/// As text for a command line: "SMALL;X:VALUE;X:VALUE…".
DrawnData parseDrawn(std::string_view text);
std::string formatDrawn(const DrawnData& drawn);

} // namespace cutcell
