#pragma once

#include "solver/line/mesh/mesh.h"
#include "solver/run/state.h"

namespace cutcell {

inline constexpr int mostDrawnPlateaus = 10'000;
inline constexpr Range drawnValueRange{-1e90, 1e90};

/// The drawn data that have these cell averages.
DrawnData drawnFrom(const State& averages, const Mesh& mesh);

/// Gives one cell a value, and leaves all others as they are.
void drawCell(DrawnData& drawn, const Mesh& mesh, int cell, double value);

/// An InputError unless the plateaus start at 0 and ascend.
void checkDrawn(const DrawnData& drawn);

/// As text for a command line: "SMALL;X:VALUE;X:VALUE…".
DrawnData parseDrawn(std::string_view text);
std::string formatDrawn(const DrawnData& drawn);

} // namespace cutcell
