#pragma once

#include "ui/figure/typeset/math_box.h"
#include "ui/figure/typeset/math_symbols.h"

#include <QStringList>

#include <array>

namespace cutcell {

struct MathStyle {
    double size;
    int level = 0; ///< 0 on the line, 1 in a script, 2 in a script of a script
    bool isDisplayed = false;
    bool isBold = false;
    QString alphabet{}; ///< the command, such as "mathcal", that its letters are under

    [[nodiscard]] MathStyle atLevel(int other) const {
        constexpr std::array sizes{1.0, 0.72, 0.72 * 0.78};
        return {size * (sizes.at(other) / sizes.at(level)), other, false, isBold, alphabet};
    }
    [[nodiscard]] MathStyle smaller() const { return atLevel(std::min(level + 1, 2)); }
};

struct MathAtom {
    MathBox box{};
    MathClass kind = MathClass::Ordinary;
    bool takesLimits = false; ///< its scripts go below and above it
    bool isSpace = false;     ///< its neighbours are spaced as if it were not there
};

/// Reads TeX by recursive descent, and builds boxes as it goes.
class MathReader {
public:
    explicit MathReader(QString source) : m_source(std::move(source)) {}

    std::optional<MathBox> read(const MathStyle& style);
    [[nodiscard]] const QStringList& unknownCommands() const { return m_unknown; }

private:
    // The characters, rows and atoms are in math_reader.cpp.
    [[nodiscard]] bool isAtEnd() const { return m_position >= m_source.size(); }
    [[nodiscard]] QStringView rest() const { return QStringView(m_source).mid(m_position); }
    void skipSpacesAndComments();
    bool takes(QChar character);
    QString takeCharacter();
    /// Without its backslash; empty if something else is next.
    QString nextCommand();
    bool takesCommand(const QString& name);
    /// The text between braces, as it is.
    QString takeBracedText();
    bool endsRow(QChar end);
    MathBox row(MathStyle style, QChar end = '}', std::optional<MathClass> before = {});
    MathAtom withItsScripts(MathAtom base, const MathStyle& style);
    MathAtom atom(const MathStyle& style);
    static MathAtom symbol(MathSymbol sign, const MathStyle& style);

    // math_commands.cpp. Each group gives none for a name that is not among its own.
    bool takesSwitch(MathStyle& style);
    MathAtom command(const QString& name, const MathStyle& style);
    std::optional<MathAtom> spaceCommand(const QString& name, const MathStyle& style);
    std::optional<MathAtom> typeCommand(const QString& name, const MathStyle& style);
    std::optional<MathAtom> markCommand(const QString& name, const MathStyle& style);
    std::optional<MathAtom> fractionCommand(const QString& name, const MathStyle& style);
    std::optional<MathAtom> stackCommand(const QString& name, const MathStyle& style);
    std::optional<MathAtom> bracketCommand(const QString& name, const MathStyle& style);
    QString takeBracket();
    double takeLength();
    MathBox asTyped(const QString& name, const MathStyle& style);

    // math_environments.cpp
    MathBox words(const MathStyle& style, MathBox::Face face);
    MathBox environment(const MathStyle& style);
    void takeColumns(const QString& name, GridStyle& grid);
    MathGrid takeRows(const MathStyle& style, GridStyle& grid);
    MathBox lines(const MathStyle& style);

    QString m_source;
    qsizetype m_position = 0;
    int m_depth = 0;
    bool m_hasFailed = false;
    QStringList m_unknown;
    MathBox m_tag; ///< it waits for the end of its line
};

} // namespace cutcell
