#pragma once

#include "solver/input/words.h"
#include "solver/model/problem.h"
#include "solver/stepping/stepper.h"

#include <memory>
#include <vector>

namespace cutcell {

class Scheme;

/// Marks a text of the table for translation; the window looks it up when it shows it.
constexpr std::string_view translatable(std::string_view text) {
    return text;
}

/// A setting of a scheme, as in `dod:kappa=2`.
struct Key {
    std::string_view name;
    std::string_view symbol;
    std::string_view meaning;
    Range range{};
    double fallback = 0;
    bool setsEta = false; ///< a run gives at most one of the keys that set η
    Names words{};        ///< if not empty, the key takes one of these, and its value is the index
    double (*fallbackFor)(const Scheme&) = nullptr; ///< if the default depends on other keys
    bool (*applies)(const Scheme&) = nullptr;       ///< if it does not always
    std::string_view restriction{};                 ///< says when it does

    [[nodiscard]] double parse(std::string_view text) const;
    [[nodiscard]] std::string format(double value) const;
    [[nodiscard]] std::string describeValues() const;
};

/// An entry of the scheme table, which drives the controls, `--help` and the file reader.
struct SchemeType {
    std::string_view name;
    std::string_view title;
    std::string_view description; ///< one sentence for a class
    std::vector<Key> keys;
    std::unique_ptr<Stepper> (*makeStepper)(const Problem&, const Scheme&);

    /// An InputError for a key that this scheme does not have.
    [[nodiscard]] const Key& key(std::string_view keyName) const;
    [[nodiscard]] bool hasKey(std::string_view keyName) const;
};

const std::vector<SchemeType>& schemeTypes();
const SchemeType& schemeType(std::string_view name);

} // namespace cutcell
