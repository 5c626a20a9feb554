#pragma once

#include <QString>

namespace cutcell {

/// Turns what LaTeX has for prose into Markdown: emphasis, lists, line breaks, spaces and accents.
/// The formulas must have been taken out. Code and other commands stay as they are.
QString markdownOfTexProse(QStringView text);

} // namespace cutcell
