#pragma once

#include "solver/threads/progress.h"

namespace cutcell {

/// Calls `work` for each index below `count`, each on a thread of its own, and waits for all.
/// Only the calling thread reports to `progress`. If that or any of the work throws, all stop, and
/// the exception goes on to the caller.
void runInParallel(std::size_t count, const std::function<void(std::size_t, const Progress&)>& work,
                   const Progress& progress);

} // namespace cutcell
