#pragma once

#include <QApplication>

#include <memory>

namespace cutcell {

/// Starts Qt for the window. With no display it throws, where Qt would abort.
std::unique_ptr<QApplication> startWindowApplication();

} // namespace cutcell
