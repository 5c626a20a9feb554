#pragma once

#include <QHash>
#include <QString>

#include <optional>

namespace cutcell {

/// What macros may add to one text, in characters. It stops one that calls itself, too.
inline constexpr int mostExpandedCharacters = 20'000;

struct TexMacro {
    QString name; ///< without its backslash
    int arguments = 0;
    std::optional<QString> fallback{}; ///< of the first argument, if that is optional
    QString body{};
};

/// Reads \newcommand, \renewcommand, \providecommand, \DeclareMathOperator or \def at `position`,
/// and moves that behind it. None if there is no complete one.
std::optional<TexMacro> takeDefinition(QStringView text, qsizetype& position);

class TexMacros {
public:
    /// It replaces an earlier one of its name.
    void define(const TexMacro& macro) { m_macros[macro.name] = macro; }
    /// Without its own definitions, which are taken in. None once the limit is passed.
    std::optional<QString> expanded(QString source);

private:
    QHash<QString, TexMacro> m_macros;
    qsizetype m_spent = 0;
};

/// The letters behind the backslash at `position`, or else the one character there.
QStringView commandNameAt(QStringView text, qsizetype position);

} // namespace cutcell
