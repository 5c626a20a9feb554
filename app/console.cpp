#include "app/console.h"

#include <cerrno>
#include <iostream>
#include <system_error>

namespace cutcell {

void print(std::string_view text) {
    if (!(std::cout << text << std::flush)) {
        throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
    }
}

void printNotice(std::string_view message) {
    std::cerr << "cutcell-lab: " << message << '\n';
}

void printWarnings(const InputWarnings& warnings) {
    for (const std::string& warning : warnings.messages()) {
        printNotice("warning: " + warning);
    }
}

} // namespace cutcell
