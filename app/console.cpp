#include "app/console.h"

#include "app/terminal.h"

#include <atomic>
#include <csignal>

namespace cutcell {

void print(std::string_view text) {
    if (const std::error_code error = writeTo(Stream::Output, text)) {
        throw std::system_error(error, "cannot write to standard output");
    }
}

void printNotice(std::string_view message) {
    std::ignore = writeTo(Stream::Error, "cutcell-lab: " + std::string(message) + '\n');
}

void printFailure(std::string_view message) {
    printNotice(message);
    showIfUnseen(message);
}

void printWarnings(const InputWarnings& warnings) {
    for (const std::string& warning : warnings.messages()) {
        printNotice("warning: " + warning);
    }
}

void finishRuns(const RunReport& report) {
    report.requireSomeRun();
    std::ranges::for_each(report.notices(), printNotice);
    if (report.hasFailure()) {
        throw InputError("not all runs could be computed; the output has the others");
    }
}

namespace {

constexpr int barLength = 25;

std::atomic<bool> isInterrupted = false;

void handleSignals(void (*handler)(int)) {
    for (const int number : {SIGINT, SIGTERM}) {
        std::signal(number, handler);
    }
#ifdef SIGBREAK // Ctrl+Break, on Windows
    std::signal(SIGBREAK, handler);
#endif
}

void noteInterruption(int number) {
    isInterrupted = true;
    std::signal(number, noteInterruption); // Windows forgets a handler once it has run
}

} // namespace

TerminalProgress::TerminalProgress() : m_isTerminal(isTerminal(Stream::Error)) {
    handleSignals(noteInterruption);
}

TerminalProgress::~TerminalProgress() {
    handleSignals(SIG_DFL);
    if (m_percent >= 0) {
        std::ignore = writeTo(Stream::Error, '\r' + std::string(barLength + 8, ' ') + '\r');
    }
}

Progress TerminalProgress::progress() {
    return Progress([this](double fraction) {
        if (isInterrupted) {
            throw Cancelled();
        }
        if (const int percent = static_cast<int>(100 * fraction);
            m_isTerminal && percent > m_percent) {
            m_percent = percent;
            const int done = percent * barLength / 100;
            std::ignore = writeTo(Stream::Error, "\r[" + std::string(done, '#') +
                                                     std::string(barLength - done, '.') + "] " +
                                                     std::to_string(percent) + " %");
        }
    });
}

} // namespace cutcell
