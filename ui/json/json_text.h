#pragma once

#include <QString>

#include <vector>

// Two things in hand-written JSON that Qt's parser loses without a word, found in the text itself.

namespace cutcell::json {

/// An InputError for a key that stands twice in one object. The text must be valid JSON.
void refuseRepeatedKeys(const QString& text);

/// Where a single backslash stands for itself, as in "$\beta$", and is no escape of JSON's.
std::vector<qsizetype> literalBackslashes(const QString& text);

/// Whether `text`, which follows a backslash, starts a command of TeX that looks like an escape.
bool startsTexCommand(QStringView text);

} // namespace cutcell::json
