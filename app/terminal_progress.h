#pragma once

#include "solver/core/progress.h"

namespace cutcell {

/// While it lives, shows progress on standard error if that is a terminal, and turns Ctrl+C into a
/// cancellation, so that the work clears up after itself.
class TerminalProgress {
public:
    TerminalProgress();
    ~TerminalProgress();
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;

    [[nodiscard]] Progress progress();

private:
    bool m_isTerminal;
    int m_percent = -1;
};

} // namespace cutcell
