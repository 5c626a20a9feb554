#pragma once

#include <QApplication>

#include <memory>

namespace cutcell {

/// Starts Qt for the window. With no display it says so and exits with 1, where Qt would abort.
std::unique_ptr<QApplication> startWindowApplication();

/// Starts Qt for drawing into files. It never looks at a display, so the result does not depend on
/// one.
std::unique_ptr<QApplication> startHeadlessApplication();

} // namespace cutcell
