#include "app/console.h"

#include "app/terminal.h"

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

} // namespace cutcell
