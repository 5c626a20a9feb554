#pragma once

#include <QString>

#include <vector>

namespace cutcell {

enum class Markup {
    Title, ///< one line, with formulas
    Notes, ///< CommonMark with tables too; but HTML stays text, and images are left out
};

struct UserText {
    QString text{};
    Markup markup = Markup::Notes;
    QString macros{}; ///< a text whose definitions hold besides its own

    bool operator==(const UserText&) const = default;
};

/// A part of a title or of notes. The screen, paper and the web are all made from this one tree.
struct Note { // NOLINT(misc-no-recursion): a copy goes no deeper than deepestNotes
    enum class Kind {
        Whole,
        // Blocks. An item of a tight list, and a cell, hold their words with no paragraph.
        Paragraph,
        Heading,
        Quote,
        Bullets,
        Numbers,
        Item,
        CodeBlock,
        Rule,
        Table,
        Row,
        HeadCell,
        Cell,
        // Within a line.
        Emphasis,
        Strong,
        Code,
        Link,
        Words,
        LineBreak,
        Formula,
        DisplayedFormula,
        RunawayFormula, ///< its macros pass their limit
    };

    Kind kind = Kind::Whole;
    QString text{};   ///< the words, a link's address, or a formula as it was typed
    QString source{}; ///< of a formula, with its macros expanded
    int number = 0;   ///< a heading's level, the start of a list, or the Qt::Alignment of a cell
    std::vector<Note> parts{};

    [[nodiscard]] bool isFormula() const {
        return kind == Kind::Formula || kind == Kind::DisplayedFormula;
    }
};

/// Deeper lists and quotes are flattened, so the tree can be walked by recursion.
inline constexpr int deepestNotes = 24;

Note readNotes(const UserText& typed);

} // namespace cutcell
