#include "solver/core/scheme_type.h"

#include <algorithm>

namespace cutcell {

double Key::parse(std::string_view text) const {
    return words.empty() ? range.parse(text) : findName(text, words, "value");
}

std::string Key::format(double value) const {
    return words.empty() ? formatNumber(value) : std::string(words[static_cast<int>(value)]);
}

std::string Key::describeValues() const {
    return words.empty() ? range.describe() : joined(words);
}

const Key& SchemeType::key(std::string_view keyName) const {
    Names names;
    for (const Key& known : keys) {
        if (known.name == keyName) {
            return known;
        }
        names.push_back(known.name);
    }
    return keys[findName(keyName, names, std::string(name) + " key")];
}

bool SchemeType::hasKey(std::string_view keyName) const {
    return std::ranges::count(keys, keyName, &Key::name) > 0;
}

const SchemeType& findSchemeType(std::string_view name, const SchemeTypes& types) {
    Names names;
    for (const SchemeType* const type : types) {
        names.push_back(type->name);
    }
    return *types[findName(name, names, "scheme")];
}

} // namespace cutcell
