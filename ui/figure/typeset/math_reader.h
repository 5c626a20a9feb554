#pragma once

#include "ui/figure/typeset/math_box.h"

namespace cutcell {

inline constexpr int deepestMathNesting = 16;

/// Typesets the subset of TeX that docs/lecturing.md lists, given without its dollars. An unknown
/// command stays as typed. None if the braces do not pair up or nest too deeply.
std::optional<MathBox> typesetMath(const QString& source, double size, bool isDisplayed,
                                   bool isBold = false);

} // namespace cutcell
