#pragma once

#include "solver/problem/problem.h"
#include "solver/problem/scheme.h"

#include <array>

namespace cutcell {

/// The paper's four choices: η = 1, 1 − α/(2λ), 1 − α/λ and 1 − 2α/λ.
inline constexpr std::array paperKappas{0.0, 0.5, 1.0, 2.0};

inline constexpr Range penaltyRange{-10, 10};

/// The strength of a stabilization, in three forms. Each is kept, since at α = 10⁻¹² forming
/// 1 − η from η would leave four digits.
struct Penalty {
    double eta = 0;
    double oneMinusEta = 1;
    double kappa = 0; ///< (1 − η)λ/α, the Courant number that the small cell feels

    /// η = max(0, 1 − κα/λ).
    static Penalty fromKappa(double kappa, const Problem& problem);
    /// An η within its own rounding of one of the paper's choices is taken to be that choice.
    static Penalty fromEta(double eta, const Problem& problem);
};

Key kappaKey();
Key etaKey(std::string_view name, std::string_view symbol, std::string_view meaning, Range slider);

Key lambdaCKey();

/// The key that sets η in this run, given or by default: "kappa", "lambda-c", "eta" or "eta1".
/// Empty if the scheme has no η.
std::string_view penaltyKeyOf(const Scheme& scheme);
/// The same if none is given.
std::string_view usualPenaltyKeyOf(const Scheme& scheme);

/// The key that fixes the η which κ would set otherwise; null if the scheme has no κ.
const Key* fixedEtaKey(const SchemeType& type);

/// Whether the max in η = max(0, 1 − κα/λ) takes effect.
bool isEtaHeldAtZero(const Scheme& scheme, const Problem& problem);

/// The penalty in effect: η for `dod`, η₁ for `ghost`, and 0 for a scheme without κ.
Penalty penaltyOf(const Scheme& scheme, const Problem& problem);

} // namespace cutcell
