#pragma once

#include "solver/input/number.h"

#include <array>

namespace cutcell {

/// The paper's four choices: η = 1, 1 − α/(2λ), 1 − α/λ and 1 − 2α/λ.
inline constexpr std::array paperKappas{0.0, 0.5, 1.0, 2.0};
inline constexpr Range penaltyRange{-10, 10};

/// All that η depends on. With these two, the line's formulas hold on any mesh.
struct SmallCell {
    double alpha;  ///< its share of an uncut cell
    double lambda; ///< what flows into it in a step, in uncut cells
};

/// The strength of a stabilization, in three forms. Each is kept, since at α = 10⁻¹² forming
/// 1 − η from η would leave four digits.
struct Penalty {
    double eta = 0;
    double oneMinusEta = 1;
    double kappa = 0; ///< (1 − η)λ/α, the Courant number that the small cell feels

    /// η = max(0, 1 − κα/λ).
    static Penalty fromKappa(double kappa, SmallCell cell);
    /// An η within its own rounding of one of the paper's choices is taken to be that choice.
    static Penalty fromEta(double eta, SmallCell cell);
};

/// How a run gets its η, which for the ghost penalty is η₁.
struct EtaRule {
    enum Kind {
        None,    ///< the scheme has no η, so it is 0
        Kappa,   ///< η = max(0, 1 − κα/λ)
        LambdaC, ///< η = max(0, 1 − α/λc)
        Fixed,   ///< η is the value, whatever α and λ are
    };
    Kind kind = None;
    double value = 0;

    [[nodiscard]] Penalty penaltyOn(SmallCell cell) const;
    /// Whether the max takes effect.
    [[nodiscard]] bool isHeldAtZero(SmallCell cell) const;
};

} // namespace cutcell
