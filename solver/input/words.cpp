#include "solver/input/words.h"

#include "solver/input/input_error.h"

#include <algorithm>
#include <numeric>

namespace cutcell {
namespace {

constexpr std::size_t longestQuote = 60;

/// Levenshtein's distance.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t substituted = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({substituted, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\u00A0", "\u202F"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) { // std::tolower would depend on the locale
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(const Names& names, std::string_view separator) {
    std::string list;
    for (const std::string_view name : names) {
        list.append(list.empty() ? "" : separator).append(name);
    }
    return list;
}

std::string inQuotes(std::string_view text) {
    std::size_t length = std::min(text.size(), longestQuote);
    while (length < text.size() && length > 0 && continuesCharacter(text[length])) {
        --length;
    }
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(shown, [](unsigned char byte) { return byte < ' '; }, ' ');
    return '"' + shown + (length < text.size() ? "…\"" : "\"");
}

std::size_t characterCount(std::string_view text) {
    return text.size() - std::ranges::count_if(text, continuesCharacter);
}

std::string_view firstCharacter(std::string_view text) {
    std::size_t length = 1;
    while (length < text.size() && continuesCharacter(text[length])) {
        ++length;
    }
    return text.substr(0, length);
}

std::string_view nearestName(std::string_view text, const Names& names) {
    return std::ranges::min(names, {}, [&](std::string_view name) {
        return editDistance(text.substr(0, longestQuote), name);
    });
}

int findName(std::string_view text, const Names& names, std::string_view kind) {
    const std::string wanted = lowerCase(trimmed(text));
    if (const auto found = std::ranges::find(names, wanted); found != names.end()) {
        return static_cast<int>(found - names.begin());
    }
    const std::string unknown = "unknown " + std::string(kind) + " " + inQuotes(text);
    if (names.empty()) {
        throw InputError(unknown + "; there are none");
    }
    throw InputError(unknown + "; the nearest is " + inQuotes(nearestName(wanted, names)) +
                     " (known: " + joined(names) + ")");
}

} // namespace cutcell
