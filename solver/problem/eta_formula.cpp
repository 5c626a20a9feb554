#include "solver/problem/eta_formula.h"

#include "solver/input/formula.h"
#include "solver/input/formula_parts.h"
#include "solver/input/run_error.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <mutex>

namespace cutcell {
namespace {

std::string onOneLine(std::string_view text) {
    std::string line(text);
    std::ranges::replace_if(line, [](unsigned char byte) { return byte < ' '; }, ' ');
    return std::string(trimmed(line));
}

std::string withFourDigits(double value) {
    std::array<char, 32> digits{};
    char* const first = digits.data();
    return {first,
            std::to_chars(first, first + digits.size(), value, std::chars_format::general, 4).ptr};
}

/// Of a value outside penaltyRange. `place` says where the formula has it.
RunError failureOfFormula(std::string_view text, double value, const std::string& place) {
    const std::string name = "the formula " + inQuotes(text);
    if (!std::isfinite(value)) {
        return {translatable("not finite"), name + " is not finite" + place};
    }
    return {translatable("out of range"), name + " gives " + withFourDigits(value) + place +
                                              "; allowed: " + penaltyRange.describe()};
}

bool hasVariable(std::string_view text) {
    return std::ranges::any_of(tokenizeFormula(text, Variables::AlphaAndLambda),
                               [](const FormulaToken& token) {
                                   return token.kind == FormulaToken::Kind::Value &&
                                          token.text != "pi" && token.text != "e";
                               });
}

} // namespace

struct EtaFormula::Shared {
    explicit Shared(std::string line)
        : text(std::move(line)), formula(text, Variables::AlphaAndLambda) {}

    std::string text;
    std::string display;
    Formula formula;
    std::mutex mutex; ///< of the formula
};

EtaFormula::EtaFormula(std::string_view text)
    : m_shared(std::make_shared<Shared>(onOneLine(text))) {
    const InputWarnings unheard; // the formula has given them
    m_shared->display = displayFormula(translateFormula(m_shared->text, Variables::AlphaAndLambda));
    if (const double value = valueOn({1, 1});
        !penaltyRange.contains(value) && !hasVariable(m_shared->text)) {
        throw InputError(failureOfFormula(m_shared->text, value, "").what());
    }
}

const std::string& EtaFormula::text() const {
    return m_shared->text;
}

const std::string& EtaFormula::display() const {
    return m_shared->display;
}

double EtaFormula::valueOn(SmallCell cell) const {
    const std::scoped_lock lock(m_shared->mutex);
    return m_shared->formula.valueAt(cell.alpha, cell.lambda);
}

void EtaFormula::check(SmallCell cell) const {
    if (const double value = valueOn(cell); !penaltyRange.contains(value)) {
        throw failureOfFormula(text(), value,
                               " at α = " + withFourDigits(cell.alpha) +
                                   ", λ = " + withFourDigits(cell.lambda));
    }
}

} // namespace cutcell
