#pragma once

#include "app/arguments.h"
#include "ui/scene/lecture.h"

#include <QApplication>

namespace cutcell {

/// One of the things that `cutcell-lab` does. It throws an InputError for bad input, and another
/// exception for any other failure.
struct Command {
    std::string_view name; ///< empty for the window
    std::string_view usage;
    std::string_view summary;
    std::vector<Option> options; ///< besides those of the scene
    void (*run)(const Arguments&);
};

// Each is defined in the file of its name, but the last two in listing_commands.cpp.
Command windowCommand();
Command solveCommand();
Command analyzeCommand();
Command exportCommand();
Command convergeCommand();
Command sweepCommand();
Command sceneCommand();
Command lessonsCommand();

/// The text of `--help`: for one command, or with the window's for the whole program.
std::string helpText(const Command& command, const std::vector<Command>& all);

/// Starts Qt for the window. With no display it says so and exits with 1, where Qt would abort.
std::unique_ptr<QApplication> startWindowApplication();

/// Starts Qt for drawing into files. It never looks at a display, so the result does not depend on
/// one.
std::unique_ptr<QApplication> startHeadlessApplication();

/// The options that every command shares.
std::vector<Option> sharedOptions();

/// FILE, a lesson, or else the paper's experiment, with the options applied to the scene on show.
Contents contentsFrom(const Arguments& arguments);

inline Scene sceneFrom(const Arguments& arguments) {
    return contentsFrom(arguments).sceneAlone();
}

} // namespace cutcell
