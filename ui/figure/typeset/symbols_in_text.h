#pragma once

#include <QString>

#include <vector>

namespace cutcell {

/// A formula within plain text, such as "η = 1 − α/λ" or "k₁".
struct PlainFormula {
    qsizetype begin;
    qsizetype end;
    QString source; ///< in TeX
};

/// Labels and notes have their formulas typeset, so that a symbol looks the same everywhere.
std::vector<PlainFormula> formulasIn(const QString& text);

} // namespace cutcell
