#pragma once

#include "solver/input/number.h"

#include <memory>
#include <string>

namespace cutcell {

inline constexpr Range penaltyRange{-10, 10};

/// All that η depends on. With these two, the line's formulas hold on any mesh.
struct SmallCell {
    double alpha;  ///< its share of an uncut cell
    double lambda; ///< what flows into it in a step, in uncut cells
};

/// A formula in α and λ that the user typed for η or κ. It is a plain value, which any thread may
/// evaluate.
class EtaFormula {
public:
    /// An InputError if the text does not parse, or is a constant outside penaltyRange.
    explicit EtaFormula(std::string_view text);

    /// As it was typed, on one line.
    [[nodiscard]] const std::string& text() const;
    /// As a book would print it.
    [[nodiscard]] const std::string& display() const;
    /// It need not be finite.
    [[nodiscard]] double valueOn(SmallCell cell) const;
    /// A RunError unless that value lies in penaltyRange.
    void check(SmallCell cell) const;

    bool operator==(const EtaFormula& other) const { return text() == other.text(); }

private:
    struct Shared;
    std::shared_ptr<Shared> m_shared;
};

} // namespace cutcell
