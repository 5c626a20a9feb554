#pragma once

#include "ui/figure/typeset/lettering.h"
#include "ui/text/notes.h"

#include <QTextDocument>

namespace cutcell {

/// A larger table is set as one line for each row.
inline constexpr int mostTableCells = 1000;

/// Fills an empty document, with all lines of words at one height that holds their formulas.
void fillDocument(QTextDocument& document, const Note& notes, const TextStyle& style);

// These two are defined in note_reports.cpp.

/// The words alone, with a line for each block. `ofFormula` gives what stands for a formula.
QString plainTextOf(const Note& notes, QString (*ofFormula)(const Note&));

/// A sentence, without its full stop, for each piece of LaTeX that stays as it was typed. For the
/// GUI thread.
QStringList rawPartsOf(const UserText& typed);

} // namespace cutcell
