#include "solver/problem/scheme.h"

#include "solver/input/input_error.h"
#include <cmath>

namespace cutcell {
namespace {

/// Where the = of "key=value" is. In a formula, an = is always part of a comparison.
std::size_t placeOfAssignment(std::string_view part) {
    const std::size_t at = part.find('=');
    const bool compares =
        at != std::string_view::npos && at > 0 &&
        (part.find_first_of("<>!~", at - 1) == at - 1 || part.substr(at).starts_with("=="));
    return compares ? std::string_view::npos : at;
}

/// A formula has a colon for each ?, and one behind the arguments of Python's lambda.
bool expectsColon(std::string_view formula) {
    const int heads = lowerCase(trimmed(formula)).starts_with("lambda ") ? 1 : 0;
    return std::ranges::count(formula, '?') + heads > std::ranges::count(formula, ':');
}

} // namespace

Scheme::Scheme(const SchemeType& type, const Settings& settings) : m_type(&type) {
    std::string_view etaGivenBy;
    for (const auto& setting : settings) {
        const Key& key = m_type->key(setting.first);
        if (gives(key.name)) {
            throw InputError(std::string(key.name) + " is given twice");
        }
        if (key.setsEta != EtaRule::None) {
            if (!etaGivenBy.empty()) {
                throw InputError(joined({etaGivenBy, key.name}, " and ") +
                                 " both set the stabilization; give one of them");
            }
            etaGivenBy = key.name;
        }
        m_values[key.name] = readAt(key.name, [&] { return key.parse(setting.second); });
    }
    for (const Key& key : m_type->keys) {
        if (gives(key.name) && !takes(key.name)) {
            throw InputError(std::string(key.name) + " applies " + std::string(key.restriction));
        }
    }
}

Scheme Scheme::parse(std::string_view text, const SchemeTypes& types) {
    const auto parts = split(text, ':');
    Settings settings;
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const std::string_view part = parts[i];
        if (const std::size_t at = placeOfAssignment(part); at != std::string_view::npos) {
            settings.emplace_back(part.substr(0, at), part.substr(at + 1));
        } else if (!settings.empty() && expectsColon(settings.back().second)) {
            settings.back().second.append(":").append(part);
        } else {
            throw InputError(inQuotes(part) + " is not of the form key=value; write "
                                              "NAME:key=value:key=value");
        }
    }
    return Scheme(*findNamed(parts.front(), types, &SchemeType::name, "scheme"), settings);
}

std::string Scheme::text() const {
    std::string spelled(name());
    for (const Key& key : m_type->keys) {
        if (gives(key.name)) {
            spelled.append(":").append(key.name).append("=").append(word(key.name));
        }
    }
    return spelled;
}

double Scheme::value(std::string_view key) const {
    const auto given = m_values.find(key);
    if (given == m_values.end()) {
        return fallback(key);
    }
    const double* const number = std::get_if<double>(&given->second);
    return number != nullptr ? *number : NAN;
}

std::optional<EtaFormula> Scheme::formulaOf(std::string_view key) const {
    const auto* const formula = gives(key) ? std::get_if<EtaFormula>(&m_values.at(key)) : nullptr;
    return formula != nullptr ? std::optional(*formula) : std::nullopt;
}

std::string Scheme::word(std::string_view key) const {
    const auto formula = formulaOf(key);
    return formula ? formula->text() : m_type->key(key).format(value(key));
}

double Scheme::fallback(std::string_view key) const {
    const Key& unset = m_type->key(key);
    return unset.fallbackFor != nullptr ? unset.fallbackFor(*this) : unset.fallback;
}

bool Scheme::takes(std::string_view key) const {
    return m_type->hasKey(key) &&
           (m_type->key(key).applies == nullptr || m_type->key(key).applies(*this));
}

Scheme Scheme::withValue(const Key& changed, const KeyValue& value) const {
    Scheme copy = *this;
    if (changed.setsEta != EtaRule::None) {
        std::erase_if(copy.m_values, [this](const auto& given) {
            return m_type->key(given.first).setsEta != EtaRule::None;
        });
    }
    copy.m_values[changed.name] = value;
    for (const Key& other : m_type->keys) {
        if (other.applies != nullptr && !other.applies(copy)) {
            copy.m_values.erase(other.name);
        }
    }
    return copy;
}

EtaRule Scheme::etaRule() const {
    for (const Key& key : m_type->keys) {
        if (key.setsEta != EtaRule::None && gives(key.name)) {
            return {key.setsEta, value(key.name), formulaOf(key.name)};
        }
    }
    const EtaRule::Kind usual = usualEtaKind();
    return usual == EtaRule::None ? EtaRule() : EtaRule{usual, value(m_type->key(usual).name)};
}

EtaRule::Kind Scheme::usualEtaKind() const {
    for (const Key& key : m_type->keys) {
        if (key.isUsualFor != nullptr && key.isUsualFor(*this)) {
            return key.setsEta;
        }
    }
    return m_type->hasEta() ? EtaRule::Kappa : EtaRule::None;
}

KeyValue Key::parse(std::string_view text) const {
    if (!words.empty()) {
        return static_cast<double>(findName(text, words, "value"));
    }
    if (!takesFormula() || findNumber(text)) {
        return range.parse(text);
    }
    return EtaFormula(text);
}

std::string Key::format(double value) const {
    return words.empty() ? formatNumber(value) : std::string(words[static_cast<int>(value)]);
}

std::string Key::describeValues() const {
    return words.empty()
               ? range.describe() + (takesFormula() ? ", or a formula in alpha and lambda" : "")
               : joined(words);
}

const Key& SchemeType::key(std::string_view keyName) const {
    const auto spelledSo = std::ranges::find(keys, keyName, &Key::name);
    return spelledSo != keys.end()
               ? *spelledSo
               : findNamed(keyName, keys, &Key::name, std::string(name) + " key");
}

bool SchemeType::hasKey(std::string_view keyName) const {
    return std::ranges::count(keys, keyName, &Key::name) > 0;
}

std::string nameOfRun(int index, const Scheme& scheme) {
    return "run " + std::to_string(index + 1) + " (" + scheme.text() + ')';
}

} // namespace cutcell
