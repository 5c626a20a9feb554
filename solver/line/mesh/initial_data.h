#pragma once

#include "solver/core/progress.h"
#include "solver/core/state.h"
#include "solver/input/words.h"
#include "solver/line/mesh/profile.h"

namespace cutcell {

const Names& initialDataNames();

/// A name in its usual spelling, or a formula that works. Otherwise an InputError.
std::string parseInitialData(std::string_view text);

std::unique_ptr<Profile> makeProfile(const Problem& problem);

/// The L² projection onto polynomials of the given degree: at degree 0, the cell averages.
State project(const Profile& profile, const Mesh& mesh, int degree, const Progress& progress = {});

/// The exact solution u₀(x − βt) after `step` steps, from the graph of u₀.
Curve exactSolution(const Curve& initial, const Problem& problem, double step);

} // namespace cutcell
