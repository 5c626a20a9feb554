#pragma once

#include "solver/studies/run_report.h"
#include "solver/threads/progress.h"

namespace cutcell {

/// Writes to standard output. Throws if that fails, as on a full disk.
void print(std::string_view text);

/// Writes a line to standard error, behind the program's name.
void printNotice(std::string_view message);

/// The same for why the program ends. With no terminal, Windows shows it in a box.
void printFailure(std::string_view message);

/// Writes what the readers had to say about the input to standard error.
void printWarnings(const InputWarnings& warnings);

/// Ends a command that has printed all that it could. If a run failed, that is an InputError.
void finishRuns(const RunReport& report);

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
