#include "ui/figure/typeset/note_document.h"

#include "ui/figure/style/typefaces.h"
#include "ui/figure/typeset/math_in_text.h"
#include "ui/figure/typeset/symbols_in_text.h"

#include <QTextBlock>
#include <QTextTable>

namespace cutcell {
namespace {

constexpr double shareOverBaseline = 0.8; // in Qt's line of a fixed height

// NOLINTBEGIN(misc-no-recursion): notes are no deeper than deepestNotes
class DocumentWriter {
public:
    DocumentWriter(QTextDocument& document, const TextStyle& style)
        : m_document(document), m_cursor(&document), m_style(style),
          m_math(new MathInText(document, style.colour)) {}

    void writeAll(const Note& notes) {
        Setting setting;
        setting.type.setFont(figureFont(m_style.size, m_style.isBold));
        m_cursor.beginEditBlock(); // or each part would lay out all the text again
        write(notes, setting);
        for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat();
                format.lineHeight() == 0 && block.length() > 1) {
                format.setLineHeight(m_lineHeight, QTextBlockFormat::FixedHeight);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        m_cursor.endEditBlock();
    }

private:
    using Kind = Note::Kind;

    /// What holds for a part and all within it.
    struct Setting {
        QTextCharFormat type;
        QTextBlockFormat block;
    };

    [[nodiscard]] double gap() const { return 0.35 * m_style.size; }

    /// The next words start a block, at least this far under the last.
    void endBlock(double gapBelow) { m_gap = std::max(m_gap.value_or(0), gapBelow); }

    void startBlockIfDue(const Setting& setting) {
        if (!m_gap) {
            return;
        }
        QTextBlockFormat format = setting.block;
        format.setTopMargin(m_isInEmptyBlock ? 0 : *m_gap);
        format.setTextIndent(m_marker ? -m_marker->width : 0);
        if (m_isInEmptyBlock) {
            m_cursor.setBlockFormat(format);
        } else {
            m_cursor.insertBlock(format);
        }
        if (m_marker) {
            m_math->insert(m_cursor, *m_marker);
        }
        m_marker.reset();
        m_gap.reset();
        m_isInEmptyBlock = false;
    }

    void writeParts(const Note& note, const Setting& setting) {
        for (const Note& part : note.parts) {
            write(part, setting);
        }
    }

    void writeBlock(const Note& note, const Setting& setting) {
        endBlock(gap());
        writeParts(note, setting);
        endBlock(gap());
    }

    void write(const Note& note, Setting setting) {
        switch (note.kind) {
        case Kind::Words:
            writeWords(note.text, setting);
            return;
        case Kind::LineBreak:
            writeWords(QChar(QChar::LineSeparator), setting);
            return;
        case Kind::Formula:
        case Kind::DisplayedFormula:
        case Kind::RunawayFormula:
            writeFormula(note, setting);
            return;
        case Kind::Bullets:
        case Kind::Numbers:
            writeList(note, setting);
            return;
        case Kind::Table:
            writeTable(note, setting);
            return;
        case Kind::Rule:
            endBlock(gap());
            setting.block.setProperty(QTextFormat::BlockTrailingHorizontalRulerWidth,
                                      QTextLength());
            setting.block.setLineHeight(1, QTextBlockFormat::FixedHeight);
            startBlockIfDue(setting);
            endBlock(gap());
            return;
        case Kind::Paragraph:
        case Kind::Heading:
        case Kind::Quote:
        case Kind::CodeBlock:
        case Kind::Row:
            writeBlock(note, within(note, setting));
            return;
        case Kind::HeadCell: // of a table that is too large
        case Kind::Cell:
            writeParts(note, within(note, setting));
            writeWords("\u2003", setting);
            return;
        default:
            writeParts(note, within(note, setting));
        }
    }

    [[nodiscard]] Setting within(const Note& note, Setting setting) const {
        QTextCharFormat& type = setting.type;
        if (note.kind == Kind::Strong || note.kind == Kind::Heading ||
            note.kind == Kind::HeadCell) {
            type.setFontWeight(QFont::DemiBold);
        }
        if (note.kind == Kind::Heading) {
            const int size = qRound(m_style.size * std::max(1.0, 1.45 - 0.15 * note.number));
            type.setProperty(QTextFormat::FontPixelSize, size);
            setting.block.setLineHeight(1.5 * size, QTextBlockFormat::FixedHeight);
        } else if (note.kind == Kind::Quote) {
            setting.block.setLeftMargin(setting.block.leftMargin() + 1.5 * m_style.size);
        } else if (note.kind == Kind::Code || note.kind == Kind::CodeBlock) {
            type.setFontFamilies(codeFamilies());
            type.setFontFixedPitch(true);
        }
        type.setFontItalic(type.fontItalic() || note.kind == Kind::Emphasis);
        type.setFontUnderline(type.fontUnderline() || note.kind == Kind::Link);
        return setting;
    }

    /// Symbols such as η and k₁ are typeset without dollars too.
    void writeWords(QString text, const Setting& setting) {
        if (text.endsWith('\n')) { // the last line of code
            text.chop(1);
        }
        while (m_gap && text.startsWith(' ') && !setting.type.fontFixedPitch()) {
            text.remove(0, 1);
        }
        if (text.isEmpty()) {
            return;
        }
        startBlockIfDue(setting);
        text.replace('\n', QChar::LineSeparator);
        qsizetype done = 0;
        for (const PlainFormula& formula :
             setting.type.fontFixedPitch() ? std::vector<PlainFormula>() : formulasIn(text)) {
            if (const auto box = typeset(formula.source, false, setting)) {
                m_cursor.insertText(text.sliced(done, formula.begin - done), setting.type);
                insertInLine(*box);
                done = formula.end;
            }
        }
        m_cursor.insertText(text.sliced(done), setting.type);
    }

    static std::optional<MathBox> typeset(const QString& source, bool isDisplayed,
                                          const Setting& setting) {
        return typesetMath(source,
                           mathToText * setting.type.intProperty(QTextFormat::FontPixelSize),
                           isDisplayed, setting.type.fontWeight() > QFont::Medium);
    }

    void insertInLine(const MathBox& box) {
        m_math->insert(m_cursor, box);
        m_lineHeight =
            std::max({m_lineHeight, box.ascent / shareOverBaseline, box.ascent + box.descent + 1});
    }

    /// One that cannot be typeset stays as typed.
    void writeFormula(const Note& formula, Setting setting) {
        const bool isDisplayed = formula.kind == Kind::DisplayedFormula;
        const auto box =
            formula.isFormula() ? typeset(formula.source, isDisplayed, setting) : std::nullopt;
        if (!box) {
            writeWords(formula.text, within({Kind::Code}, setting));
            return;
        }
        if (!isDisplayed || m_marker) { // a formula that starts an item stays beside its number
            startBlockIfDue(setting);
            insertInLine(*box);
            return;
        }
        // A line has a fixed share over its baseline, so a deep formula is lifted.
        const double height = std::max(box->ascent + box->descent + 2, 1.33 * m_style.size);
        MathBox lifted;
        lifted.add(*box, {0, std::min(0.0, (1 - shareOverBaseline) * height - box->descent - 1)});
        setting.block.setAlignment(Qt::AlignHCenter);
        setting.block.setLineHeight(std::max(height, lifted.ascent / shareOverBaseline),
                                    QTextBlockFormat::FixedHeight);
        endBlock(gap());
        startBlockIfDue(setting);
        m_math->insert(m_cursor, lifted);
        endBlock(gap());
    }

    /// Qt's own lists cannot start at another number than 1.
    void writeList(const Note& list, Setting setting) {
        const auto markerOf = [&](qsizetype item) {
            return MathBox::ofText(
                list.kind == Kind::Numbers ? QString::number(list.number + item) + ". " : "• ",
                MathBox::Face::Text, m_style.size);
        };
        const double indent =
            std::max(1.5 * m_style.size, markerOf(std::ssize(list.parts) - 1).width);
        const bool isOutermost = setting.block.leftMargin() == 0;
        setting.block.setLeftMargin(setting.block.leftMargin() + indent);
        endBlock(isOutermost ? gap() : 0);
        for (qsizetype item = 0; item < std::ssize(list.parts); ++item) {
            const MathBox marker = markerOf(item);
            m_marker = m_marker.value_or(MathBox()); // that of an item which starts with this list
            m_marker->add(marker, {m_marker->width + indent - marker.width, 0});
            writeParts(list.parts[item], setting);
            if (m_marker) { // the item is empty
                startBlockIfDue(setting);
            }
            endBlock(0);
        }
        endBlock(isOutermost ? gap() : 0);
    }

    void writeTable(const Note& note, const Setting& setting) {
        const int rows = static_cast<int>(note.parts.size());
        const int columns = rows > 0 ? static_cast<int>(note.parts.front().parts.size()) : 0;
        if (columns == 0 || rows * columns > mostTableCells) {
            writeBlock(note, setting);
            return;
        }
        QTextTableFormat format;
        format.setBorder(0);
        format.setBorderCollapse(true);
        format.setCellSpacing(0);
        format.setTopMargin(gap());
        format.setBottomMargin(gap());
        format.setLeftMargin(setting.block.leftMargin());
        const QTextTable* const table = m_cursor.insertTable(rows, columns, format);
        for (int row = 0; row < rows; ++row) {
            for (int column = 0; column < columns; ++column) {
                const std::vector<Note>& cells = note.parts[row].parts;
                writeCell(table->cellAt(row, column),
                          column < std::ssize(cells) ? cells[column] : Note(), setting);
            }
        }
        m_cursor.movePosition(QTextCursor::End);
        m_isInEmptyBlock = true;
        endBlock(0);
    }

    void writeCell(QTextTableCell cell, const Note& note, Setting setting) {
        QTextTableCellFormat format;
        format.setLeftPadding(gap());
        format.setRightPadding(2 * gap());
        if (note.kind == Kind::HeadCell) {
            format.setBottomBorder(1);
            format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBottomBorderBrush(m_style.colour);
        }
        cell.setFormat(format);
        m_cursor = cell.firstCursorPosition();
        m_isInEmptyBlock = true;
        endBlock(0);
        setting.block = {};
        setting.block.setAlignment(Qt::Alignment::fromInt(note.number));
        writeParts(note, within(note, setting));
    }

    QTextDocument& m_document;
    QTextCursor m_cursor;
    TextStyle m_style;
    MathInText* m_math; ///< the document owns it
    double m_lineHeight = std::round(1.33 * m_style.size);
    std::optional<double> m_gap = 0.0; ///< set between blocks
    std::optional<MathBox> m_marker;   ///< of an item that has no words yet
    bool m_isInEmptyBlock = true;      ///< which Qt has made, for the document or a table
};

// NOLINTEND(misc-no-recursion)

} // namespace

void fillDocument(QTextDocument& document, const Note& notes, const TextStyle& style) {
    document.setUndoRedoEnabled(false);
    document.setDocumentMargin(0);
    document.setUseDesignMetrics(true);
    document.setDefaultFont(figureFont(style.size, style.isBold));
    DocumentWriter(document, style).writeAll(notes);
}

} // namespace cutcell
