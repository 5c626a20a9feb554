#pragma once

#include "solver/numerics/runge_kutta.h"
#include "solver/problem/scheme.h"

namespace cutcell {

// The keys that set η.
Key kappaKey();
Key etaKey(std::string_view name, std::string_view symbol, std::string_view meaning, Range slider);
Key lambdaCKey();

// The keys that take a scheme beyond the paper's degree 0 and explicit Euler.
Key thetaKey();
Key degreeKey();
Key timeKey();
Key limiterKey();

// For a scheme without those keys, these give the paper's setting.
int degreeOf(const Scheme& scheme);
TimeMethod timeMethodOf(const Scheme& scheme);
bool isLimited(const Scheme& scheme);
bool isEulerOfDegreeZero(const Scheme& scheme);
/// Degree 0 and explicit Euler, where the paper's matrices and inequalities hold.
bool isPapersSetting(const Scheme& scheme);

/// Roughly how long a step takes, in updates of one cell by a stencil.
int costOfStep(int cells, const Scheme& scheme);

/// How far a study of whole runs goes: to the last step if that takes about a second, and otherwise
/// far enough to pass `shownStep`. It grows by doubling, so playback seldom restarts a study.
int studyHorizon(int cells, const std::vector<Scheme>& schemes, int shownStep, int lastStep);

} // namespace cutcell
