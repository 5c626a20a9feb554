#pragma once

#include <QString>

#include <vector>

namespace cutcell {

/// Mathematics between dollars. The positions include the dollars.
struct MathSpan {
    qsizetype begin;
    qsizetype end;
    bool isDisplayed; ///< $$…$$
};

/// Where a file's backslashes may be single, as in every release. By Pandoc's rule: an opening
/// dollar has no space behind it, and a closing one has no space before it and no digit behind it.
/// So "$5 or $6" holds no mathematics. Neither does \$.
std::vector<MathSpan> mathSpans(QStringView text);

} // namespace cutcell
