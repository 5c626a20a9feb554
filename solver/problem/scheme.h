#pragma once

#include "solver/input/words.h"
#include "solver/problem/eta_rule.h"

#include <algorithm>
#include <map>
#include <utility>
#include <variant>

namespace cutcell {

class Scheme;

/// A number, or the index of a word; for η and κ, a formula too.
using KeyValue = std::variant<double, EtaFormula>;

/// A setting of a scheme, as in `dod:kappa=2`.
struct Key {
    std::string_view name;
    std::string_view symbol;
    std::string_view meaning;
    Range range{};
    double fallback = 0;
    EtaRule::Kind setsEta = EtaRule::None; ///< a run gives at most one of the keys that set η
    Names words{}; ///< if not empty, the key takes one of these, and its value is the index
    double (*fallbackFor)(const Scheme&) = nullptr; ///< if the default depends on other keys
    bool (*applies)(const Scheme&) = nullptr;       ///< if it does not always
    std::string_view restriction{};                 ///< says when it does
    Range slider = range;       ///< the useful part of the range, which a slider and a map cover
    std::string_view caption{}; ///< behind the symbol, beside its slider
    bool isPenalty = false;     ///< its slider stands with that of η
    bool isSwitch = false;      ///< it takes 0 or 1, for off and on
    bool goesAlong = false;     ///< it stays when the user chooses another scheme
    bool isFolded = false;      ///< its control is one click further, unless the run uses it
    bool countsInVerdict = true;
    /// If it sets η in place of κ, where a run gives neither.
    bool (*isUsualFor)(const Scheme&) = nullptr;

    [[nodiscard]] bool takesFormula() const {
        return setsEta == EtaRule::Kappa || setsEta == EtaRule::Fixed;
    }
    /// Whether it takes any number of its range, and so can be swept.
    [[nodiscard]] bool isReal() const { return words.empty() && range.kind != Range::Kind::Whole; }
    /// Text that is a number stays that number, though it is a formula too.
    [[nodiscard]] KeyValue parse(std::string_view text) const;
    [[nodiscard]] std::string format(double value) const;
    [[nodiscard]] std::string describeValues() const;
};

/// A scheme's name and keys, which drive the controls, `--help` and the file reader.
struct SchemeType {
    std::string_view name;
    std::string_view title;
    std::string_view description; ///< one sentence for a class
    std::vector<Key> keys{};
    std::string_view label = name; ///< the first part of a run's label
    bool isPlainUpwind = false;

    /// An InputError for a key that this scheme does not have.
    [[nodiscard]] const Key& key(std::string_view keyName) const;
    [[nodiscard]] bool hasKey(std::string_view keyName) const;
    /// A scheme with an η takes it both fixed and by κ.
    [[nodiscard]] bool hasEta() const {
        return std::ranges::count(keys, EtaRule::Kappa, &Key::setsEta) > 0;
    }
    /// The key that gives η in this way, which the scheme must have.
    [[nodiscard]] const Key& key(EtaRule::Kind kind) const {
        return *std::ranges::find(keys, kind, &Key::setsEta);
    }
};

using SchemeTypes = std::vector<const SchemeType*>;

/// Of a model's table of schemes.
template <typename Table>
SchemeTypes typesIn(const Table& table) {
    SchemeTypes types;
    for (const auto& entry : table) {
        types.push_back(&entry.type);
    }
    return types;
}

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
    /// The value given, or else the key's default. NaN for a formula.
    [[nodiscard]] double value(std::string_view key) const;
    [[nodiscard]] double fallback(std::string_view key) const;
    /// What to type for it.
    [[nodiscard]] std::string word(std::string_view key) const;
    /// Whether the scheme has this key, and its other keys leave it a meaning.
    [[nodiscard]] bool takes(std::string_view key) const;
    /// A copy with this key set. One way of giving η replaces another, and keys that no longer
    /// apply go.
    [[nodiscard]] Scheme with(std::string_view key, double value) const {
        return withValue(m_type->key(key), value);
    }
    /// The same from text. An InputError if the key does not take that.
    [[nodiscard]] Scheme withTyped(std::string_view key, std::string_view text) const {
        return withValue(m_type->key(key), m_type->key(key).parse(text));
    }

    /// As given, or else the usual way.
    [[nodiscard]] EtaRule etaRule() const;
    [[nodiscard]] EtaRule::Kind usualEtaKind() const;
    [[nodiscard]] Scheme with(const EtaRule& rule) const {
        return withValue(m_type->key(rule.kind),
                         rule.formula ? KeyValue(*rule.formula) : rule.value);
    }

    bool operator==(const Scheme&) const = default;

private:
    [[nodiscard]] Scheme withValue(const Key& changed, const KeyValue& value) const;
    [[nodiscard]] std::optional<EtaFormula> formulaOf(std::string_view key) const;

    const SchemeType* m_type;
    std::map<std::string_view, KeyValue> m_values; // the names live in the scheme table
};

/// "run 2 (dod:kappa=1)", for a message. The index counts from 0.
std::string nameOfRun(int index, const Scheme& scheme);

} // namespace cutcell
