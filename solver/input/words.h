#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace cutcell {

using Names = std::vector<std::string_view>;

/// Marks a text of a table for translation; the window looks it up when it shows it.
constexpr std::string_view translatable(std::string_view text) {
    return text;
}

/// Without the spaces at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const Names& names, std::string_view separator = ", ");

/// The user's text in quotes, cut short and on one line, for a message.
std::string inQuotes(std::string_view text);

// Of text in UTF-8, where a character may take several bytes.
std::size_t characterCount(std::string_view text);
std::string_view firstCharacter(std::string_view text);

/// The name that the fewest edits turn `text` into. There must be at least one name.
std::string_view nearestName(std::string_view text, const Names& names);

/// The position of `text` among `names`, in any letter case. Otherwise an InputError that says
/// which `kind` of name is unknown, and suggests the nearest.
int findName(std::string_view text, const Names& names, std::string_view kind);

template <typename Table, typename NameOf>
Names namesIn(const Table& table, NameOf nameOf) {
    Names names;
    for (const auto& entry : table) {
        names.push_back(std::invoke(nameOf, entry));
    }
    return names;
}

/// The entry of a table that findName() finds.
template <typename Table, typename NameOf>
const auto& findNamed(std::string_view text, const Table& table, NameOf nameOf,
                      std::string_view kind) {
    return table[findName(text, namesIn(table, nameOf), kind)];
}

} // namespace cutcell
