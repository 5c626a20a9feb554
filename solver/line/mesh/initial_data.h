#pragma once

#include "solver/line/mesh/profile.h"
#include "solver/threads/progress.h"

namespace cutcell::line {

std::unique_ptr<Profile> makeProfile(const Problem& problem);

/// The L² projection onto polynomials of the given degree: at degree 0, the cell averages.
State project(const Profile& profile, const Mesh& mesh, int degree, const Progress& progress = {});

/// The exact solution u₀(x − βt) after `step` steps, from the graph of u₀.
Curve exactSolution(const Curve& initial, const Problem& problem, double step);

/// The drawn data that have these cell averages.
DrawnData drawnFrom(const State& averages, const Mesh& mesh);

/// Gives one cell a value, and leaves all others as they are.
void drawCell(DrawnData& drawn, const Mesh& mesh, int cell, double value);

} // namespace cutcell::line
