#pragma once

#include "solver/problem/eta_formula.h"

#include <array>
#include <optional>

namespace cutcell {

/// The paper's four choices: η = 1, 1 − α/(2λ), 1 − α/λ and 1 − 2α/λ.
inline constexpr std::array paperKappas{0.0, 0.5, 1.0, 2.0};

/// The strength of a stabilization, in three forms. Each is kept, since at α = 10⁻¹² forming
/// 1 − η from η would leave four digits.
struct Penalty {
    double eta = 0;
    double oneMinusEta = 1;
    double kappa = 0; ///< (1 − η)λ/α, the Courant number that the small cell feels

    /// η = max(0, 1 − κα/λ).
    static Penalty fromKappa(double kappa, SmallCell cell);
    /// An η within so many roundings of one of the paper's choices is taken to be that choice.
    static Penalty fromEta(double eta, SmallCell cell, int roundings = 1);
};

/// How a run gets its η, which for the ghost penalty is η₁.
struct EtaRule {
    enum Kind {
        None,    ///< the scheme has no η, so it is 0
        Kappa,   ///< η = max(0, 1 − κα/λ)
        LambdaC, ///< η = max(0, 1 − α/λc)
        Fixed,   ///< η is the value
    };
    Kind kind = None;
    double value = 0;
    std::optional<EtaFormula> formula{}; ///< if set, it takes the place of the value

    /// Whether η stays the same whatever α and λ are.
    [[nodiscard]] bool isFixedNumber() const { return kind == Fixed && !formula; }
    [[nodiscard]] double valueOn(SmallCell cell) const {
        return formula ? formula->valueOn(cell) : value;
    }
    /// None where the formula is not finite, or out of range.
    [[nodiscard]] std::optional<Penalty> findPenaltyOn(SmallCell cell) const;
    /// A RunError where there is none.
    [[nodiscard]] Penalty penaltyOn(SmallCell cell) const;
    /// Whether the max takes effect.
    [[nodiscard]] bool isHeldAtZero(SmallCell cell) const;

    bool operator==(const EtaRule&) const = default;
};

} // namespace cutcell
