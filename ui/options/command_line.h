#pragma once

#include "ui/options/scene_options.h"

#include <QString>

namespace cutcell {

/// An option as `--help` shows it.
struct Option {
    std::string name;
    std::string valueName; ///< empty for a switch
    std::string help;
};

/// An option's name without its dashes, and its value.
using GivenOption = std::pair<std::string, std::string>;
using GivenOptions = std::vector<GivenOption>;

std::vector<Option> flagsOfScene();
/// Applies those that are flags of the scene. An InputError names the flag.
void applyOptions(const GivenOptions& given, Scene& scene);
/// The options that give `scene` where `base` was read first: all that differ, and always the step
/// and the visible runs.
GivenOptions optionsOf(const Scene& scene, Scene base);

/// For the shell, each behind a space. An empty value is left out.
QString shellTextOf(const GivenOptions& options);
/// A line for the shell that opens this problem with these runs at this step. It has only what
/// differs from the defaults. Labels, notes and zoom have no flags; a scene file keeps those.
QString commandLineOf(const Scene& scene);

enum class Shell { Posix, CommandPrompt };

#ifdef Q_OS_WIN
inline constexpr Shell usualShell = Shell::CommandPrompt;
#else
inline constexpr Shell usualShell = Shell::Posix;
#endif

/// What to type so that a program gets `word` as one argument, unchanged.
QString shellWord(const QString& word, Shell shell = usualShell);

} // namespace cutcell
