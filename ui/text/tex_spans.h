#pragma once

#include "ui/text/tex_macros.h"

#include <vector>

namespace cutcell {

/// A formula or a definition within Markdown. The positions include its delimiters.
struct TexSpan {
    qsizetype begin;
    qsizetype end;
    bool isDisplayed = false;
    QString source{}; ///< of a formula; an environment keeps its \begin and \end
    std::optional<TexMacro> definition{}; ///< in place of that
};

/// What stands in $…$, $$…$$, \(…\), \[…\] or an environment of mathematics, and each definition.
/// Code is passed over. "$5 or $6" holds no formula, and neither does \$.
std::vector<TexSpan> texSpansIn(QStringView text);

/// Code ends at as many backticks as it starts with. Only a fence goes on past its paragraph.
qsizetype endOfCode(QStringView text, qsizetype begin);

/// The definitions in a text, within its formulas too, each as it was typed.
QStringList definitionsIn(QStringView text);

} // namespace cutcell
