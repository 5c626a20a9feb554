#pragma once

#include <QString>

#include <optional>

namespace cutcell {

/// What a symbol is decides the space round it, as in TeX.
enum class MathClass {
    Ordinary,
    Function,
    LargeOperator,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation
};

struct MathSymbol {
    QString text;
    MathClass kind = MathClass::Ordinary;
    bool isItalic = false;
};

/// The symbol of a command such as "beta" or "le"; none if it is unknown.
std::optional<MathSymbol> symbolOfCommand(const QString& name);
MathSymbol symbolOfCharacter(const QString& character);

/// The capital as \mathcal or \mathbb gives it. Any other text stays as it is.
QString scriptLetter(const QString& letter);
QString doubleStruckLetter(const QString& letter);

} // namespace cutcell
