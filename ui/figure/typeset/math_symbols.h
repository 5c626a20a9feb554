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

/// The capital as "mathcal", "mathbb" or "mathfrak" gives it. Any other text stays as it is.
QString letterIn(const QString& alphabet, const QString& letter);

/// A formula where there can only be characters, as in a browser's tab: \frac{\alpha}{2} is α/2.
QString plainTextOfMath(QString source);

} // namespace cutcell
