#include "ui/figure/typeset/math_reader.h"

#include <QHash>
#include <QRegularExpression>

namespace cutcell {
namespace {

struct MathEnvironment {
    GridStyle grid{};
    bool isDisplayed = false; ///< its cells are
    QString open{};
    QString close{};
};

GridStyle gridOfEquations(const QString& alignments, std::vector<double> gaps) {
    return {alignments, std::move(gaps), 0.35};
}

/// By the name without its star.
const QHash<QString, MathEnvironment>& mathEnvironments() {
    static const MathEnvironment aligned{gridOfEquations("rl", {0, 2}), true};
    static const MathEnvironment alignedAt{gridOfEquations("rl", {0}), true};
    static const MathEnvironment gathered{gridOfEquations("c", {1}), true};
    static const QHash<QString, MathEnvironment> table{
        {"align", aligned},
        {"aligned", aligned},
        {"flalign", aligned},
        {"split", aligned},
        {"alignat", alignedAt},
        {"alignedat", alignedAt},
        {"gather", gathered},
        {"gathered", gathered},
        {"multline", gathered},
        {"eqnarray", {gridOfEquations("rcl", {0.3}), true}},
        {"cases", {{"l"}, false, "{"}},
        {"dcases", {{"l"}, true, "{"}},
        {"rcases", {{"l"}, false, "", "}"}},
        {"array", {}},
        {"matrix", {}},
        {"smallmatrix", {{"c", {0.5}, 0.1}}},
        {"pmatrix", {{}, false, "(", ")"}},
        {"bmatrix", {{}, false, "[", "]"}},
        {"Bmatrix", {{}, false, "{", "}"}},
        {"vmatrix", {{}, false, "|", "|"}},
        {"Vmatrix", {{}, false, "‖", "‖"}}};
    return table;
}

/// From the argument of an array, such as {*{2}{c}|r}. False if it has more than columns and rules.
bool setColumns(GridStyle& grid, QString columns) {
    static const QRegularExpression repeated(R"(\*\{(\d\d?)\}\{([lcr| ]{1,9})\})");
    static const QRegularExpression widthOrSpace(
        R"((?<=p)\{[^{}]*\}|@\{(\\[,;:! ]|\\q?quad)*\}|\s)");
    for (const auto& match : repeated.globalMatch(QString(columns))) {
        columns.replace(match.captured(), match.captured(2).repeated(match.captured(1).toInt()));
    }
    QString alignments;
    for (const QChar sign : columns.remove(widthOrSpace).replace('p', 'l')) {
        if (sign == '|') {
            grid.uprightRules.insert(alignments.size());
        } else if (QString("lcr").contains(sign)) {
            alignments += sign;
        } else {
            return false;
        }
    }
    grid.alignments = alignments.isEmpty() ? grid.alignments : alignments;
    return true;
}

} // namespace

// NOLINTBEGIN(misc-no-recursion): the depth is limited
/// The argument of \text, in which spaces count and dollars lead back to mathematics.
MathBox MathReader::words(const MathStyle& style, MathBox::Face face) {
    static const QRegularExpression plain(R"(\G[^\\{}$]+)");
    static const QRegularExpression spaces(R"([\s~]+)");
    const auto boxOf = [&](const QString& text) {
        return MathBox::ofText(text, face, style.size / mathToText);
    };
    if (!takes('{')) {
        return boxOf(takeCharacter());
    }
    m_hasFailed = ++m_depth > deepestMathNesting || m_hasFailed;
    MathBox box;
    while (!isAtEnd() && !m_hasFailed && rest().front() != '}') {
        if (const auto match = plain.match(m_source, m_position); match.hasMatch()) {
            box.append(boxOf(match.captured().replace(spaces, " ")));
            m_position += match.capturedLength();
        } else if (rest().front() == '{') {
            box.append(words(style, face));
        } else if (takes('$')) {
            box.append(row({style.size, style.level, false, style.isBold}, '$'));
            m_hasFailed = !takes('$') || m_hasFailed;
        } else if (MathStyle unused = style; !takesSwitch(unused)) {
            box.append(atom(style).box);
        }
    }
    --m_depth;
    m_hasFailed = !takes('}') || m_hasFailed;
    return box;
}

MathGrid MathReader::takeRows(const MathStyle& style, GridStyle& grid) {
    MathGrid rows;
    do {
        if (!rows.empty() && rest().startsWith('[')) { // as in \\[2mm]
            takes('[');
            takeLength();
            takes(']');
        }
        while (takesCommand("hline")) {
            grid.levelRules.insert(rows.size());
        }
        std::vector<MathBox>& cells = rows.emplace_back();
        do { // in "a &= b" the = is spaced as behind the a
            const bool continues = grid.alignments == "rl" && cells.size() % 2 == 1;
            cells.push_back(
                row(style, '}', continues ? std::optional(MathClass::Ordinary) : std::nullopt));
        } while (takes('&'));
        cells.back().append(std::exchange(m_tag, {}));
    } while (!m_hasFailed && (takesCommand("\\") || takesCommand("cr")));
    if (rows.size() > 1 && rows.back().size() == 1 && rows.back().front().width == 0) {
        rows.pop_back(); // the last row was ended too
    }
    return rows;
}

/// What stands in no environment is aligned at its & all the same, or else centred.
MathBox MathReader::lines(const MathStyle& style) {
    GridStyle grid = mathEnvironments()["align"].grid;
    const MathGrid rows = takeRows(style, grid);
    if (std::ranges::all_of(rows, [](const auto& cells) { return cells.size() == 1; })) {
        grid.alignments = "c";
        grid.rowGap = style.level > 0 ? 0 : grid.rowGap;
    }
    return rows.size() == 1 && rows.front().size() == 1 ? rows.front().front()
                                                        : gridOf(rows, grid, style.size);
}

/// The arguments of an environment, before its first cell.
void MathReader::takeColumns(const QString& name, GridStyle& grid) {
    static const QRegularExpression option(R"(^\[([tcblr])\])");
    const bool isAligned = name.endsWith("matrix*");
    if (isAligned || name == "array" || name.contains("ed")) {
        const auto match = option.match(rest().left(3).toString());
        m_position += match.capturedLength();
        m_hasFailed = (isAligned && !setColumns(grid, match.captured(1))) || m_hasFailed;
    }
    if (name.startsWith("align") && name.contains("at")) {
        takeBracedText();
    } else if (name == "array") {
        if (const QString columns = takeBracedText(); !setColumns(grid, columns)) {
            m_unknown << "\\begin{array}{" + columns + '}';
            m_hasFailed = true;
        }
    }
}

/// Behind \begin.
MathBox MathReader::environment(const MathStyle& style) {
    static const QStringList ofOneFormula{"equation", "displaymath", "math", "subequations"};
    const QString fullName = takeBracedText();
    const QString name = QString(fullName).remove('*');
    MathBox box;
    if (ofOneFormula.contains(name)) {
        box = lines(style);
    } else {
        if (!mathEnvironments().contains(name)) {
            m_unknown << "\\begin{" + fullName + '}';
            m_hasFailed = true;
        }
        MathEnvironment kind = mathEnvironments().value(name);
        takeColumns(fullName, kind.grid);
        MathStyle ofCells = name == "smallmatrix" ? style.smaller() : style;
        ofCells.isDisplayed = kind.isDisplayed;
        const MathGrid rows = takeRows(ofCells, kind.grid);
        MathBox padded;
        padded.add(centredOnAxis(gridOf(rows, kind.grid, ofCells.size), style.size),
                   {0.12 * style.size, 0});
        padded.width += 0.12 * style.size;
        box = inBrackets(kind.open, padded, kind.close, style.size);
    }
    m_hasFailed = m_hasFailed || !takesCommand("end") || takeBracedText() != fullName;
    return box;
}
// NOLINTEND(misc-no-recursion)

} // namespace cutcell
