#pragma once

#include "solver/core/scheme_type.h"

#include <map>
#include <string>
#include <utility>

namespace cutcell {

/// A scheme with the keys that were given for it: a plain value.
class Scheme {
public:
    using Settings = std::vector<std::pair<std::string, std::string>>;

    /// An InputError for an unknown key, a bad value, or keys that do not go together.
    explicit Scheme(const SchemeType& type, const Settings& settings = {});
    /// From `NAME[:key=value]…`.
    static Scheme parse(std::string_view text, const SchemeTypes& types);

    [[nodiscard]] const SchemeType& type() const { return *m_type; }
    [[nodiscard]] std::string_view name() const { return m_type->name; }
    /// What parse() reads.
    [[nodiscard]] std::string text() const;

    [[nodiscard]] bool gives(std::string_view key) const { return m_values.contains(key); }
    /// The value given, or else the key's default.
    [[nodiscard]] double value(std::string_view key) const;
    [[nodiscard]] double fallback(std::string_view key) const;
    [[nodiscard]] std::string word(std::string_view key) const {
        return m_type->key(key).format(value(key));
    }
    /// Whether the scheme has this key, and its other keys leave it a meaning.
    [[nodiscard]] bool takes(std::string_view key) const;
    /// A copy with this key set. One way of giving η replaces another, and keys that no longer
    /// apply go.
    [[nodiscard]] Scheme with(std::string_view key, double value) const;

    bool operator==(const Scheme&) const = default;

private:
    const SchemeType* m_type;
    std::map<std::string_view, double> m_values; // the names live in the scheme table
};

} // namespace cutcell
