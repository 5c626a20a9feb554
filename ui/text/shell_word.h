#pragma once

#include <QString>

namespace cutcell {

enum class Shell { Posix, CommandPrompt };

#ifdef Q_OS_WIN
inline constexpr Shell usualShell = Shell::CommandPrompt;
#else
inline constexpr Shell usualShell = Shell::Posix;
#endif

/// What to type so that a program gets `word` as one argument, unchanged.
QString shellWord(const QString& word, Shell shell = usualShell);

} // namespace cutcell
