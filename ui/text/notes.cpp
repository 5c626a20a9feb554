#include "ui/text/notes.h"

#include "ui/text/tex_prose.h"
#include "ui/text/tex_spans.h"

#include <QRegularExpression>
#include <QTextDocumentFragment>

#include <md4c.h>

#include <array>
#include <map>

namespace cutcell {
namespace {

using NoteKind = Note::Kind;

// While the Markdown is read, characters of Unicode's private area stand for what it must leave
// alone.
constexpr QChar starInFormula(0xF8F0);
constexpr QChar formulaMark(0xF8F1); // the formula's number follows
constexpr char16_t firstFormulaNumber = 0xE000;

/// The stars of 2*pi*x and x**2 are no emphasis.
QString withStarsHidden(QString text) {
    static const QRegularExpression betweenOperands(
        R"((?<=[\p{L}\p{N})\]|]|\w\.)\*(?=[\p{L}\p{N}(|])|(?<=[\p{L}\p{N})\]])\*\*(?=[\p{L}\p{N}(]))");
    const QString original = text;
    for (const auto& stars : betweenOperands.globalMatch(original)) {
        // "**un**stable" is bold all the same.
        const bool endsBold =
            stars.capturedLength() == 2 && original[stars.capturedEnd()].isLetter() &&
            QStringView(text).first(stars.capturedStart()).count(u"**") % 2 == 1 &&
            QStringView(original).sliced(stars.capturedEnd()).count(u"**") % 2 == 0;
        if (!endsBold) {
            text.replace(stars.capturedStart(), stars.capturedLength(),
                         QString(stars.capturedLength(), starInFormula));
        }
    }
    return text;
}

Note noteOfBlock(MD_BLOCKTYPE type, const void* detail) {
    static const std::map<MD_BLOCKTYPE, NoteKind> kinds{
        {MD_BLOCK_P, NoteKind::Paragraph},    {MD_BLOCK_H, NoteKind::Heading},
        {MD_BLOCK_QUOTE, NoteKind::Quote},    {MD_BLOCK_UL, NoteKind::Bullets},
        {MD_BLOCK_OL, NoteKind::Numbers},     {MD_BLOCK_LI, NoteKind::Item},
        {MD_BLOCK_CODE, NoteKind::CodeBlock}, {MD_BLOCK_HR, NoteKind::Rule},
        {MD_BLOCK_TABLE, NoteKind::Table},    {MD_BLOCK_TR, NoteKind::Row},
        {MD_BLOCK_TH, NoteKind::HeadCell},    {MD_BLOCK_TD, NoteKind::Cell}};
    Note note{kinds.contains(type) ? kinds.at(type) : NoteKind::Whole};
    if (type == MD_BLOCK_H) {
        note.number = static_cast<int>(static_cast<const MD_BLOCK_H_DETAIL*>(detail)->level);
    } else if (type == MD_BLOCK_OL) {
        note.number = static_cast<int>(static_cast<const MD_BLOCK_OL_DETAIL*>(detail)->start);
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        const std::array alignments{Qt::AlignLeft, Qt::AlignLeft, Qt::AlignHCenter, Qt::AlignRight};
        note.number = alignments.at(static_cast<const MD_BLOCK_TD_DETAIL*>(detail)->align);
    }
    return note;
}

/// Cuts the formulas out, has md4c read the rest, and puts them into the tree in their places.
class NoteReader {
public:
    Note read(const UserText& typed) {
        const QString text = withFormulasMarked(typed);
        if (typed.markup == Markup::Title) {
            addWords(text.simplified().replace("\\$", "$"));
        } else {
            readMarkdown(markdownOfTexProse(withStarsHidden(text)).toUtf8());
        }
        return std::move(m_open.front());
    }

private:
    QString withFormulasMarked(const UserText& typed) {
        const QString text = QString(typed.text).remove(formulaMark);
        TexMacros macros;
        for (const QString& definition : definitionsIn(typed.macros) + definitionsIn(text)) {
            std::ignore = macros.expanded(definition);
        }
        QString marked;
        qsizetype done = 0;
        for (const TexSpan& span : texSpansIn(text)) {
            marked += QStringView(text).sliced(done, span.begin - done);
            done = span.end;
            const auto source = macros.expanded(span.source);
            if (!source || !source->trimmed().isEmpty()) {
                const bool isDisplayed = span.isDisplayed && typed.markup == Markup::Notes;
                const NoteKind kind = isDisplayed ? NoteKind::DisplayedFormula : NoteKind::Formula;
                marked.append(formulaMark)
                    .append(QChar(firstFormulaNumber + static_cast<int>(m_formulas.size())));
                m_formulas.push_back({source ? kind : NoteKind::RunawayFormula,
                                      text.sliced(span.begin, span.end - span.begin),
                                      source.value_or(QString())});
            }
        }
        return marked + text.sliced(done);
    }

    void readMarkdown(const QByteArray& markdown) {
        MD_PARSER parser{};
        // Pasted LaTeX is often indented, and is no code for that.
        parser.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML | MD_FLAG_NOINDENTEDCODEBLOCKS;
        parser.enter_block = [](MD_BLOCKTYPE type, void* detail, void* self) {
            return static_cast<NoteReader*>(self)->enter(noteOfBlock(type, detail));
        };
        parser.enter_span = [](MD_SPANTYPE type, void* detail, void* self) {
            return static_cast<NoteReader*>(self)->enterSpan(type, detail);
        };
        parser.leave_block = [](MD_BLOCKTYPE, void*, void* self) {
            return static_cast<NoteReader*>(self)->leave();
        };
        parser.leave_span = [](MD_SPANTYPE type, void*, void* self) {
            auto* const reader = static_cast<NoteReader*>(self);
            reader->m_openImages -= type == MD_SPAN_IMG ? 1 : 0;
            return reader->leave();
        };
        parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* self) {
            return static_cast<NoteReader*>(self)->addText(type, QString::fromUtf8(text, size));
        };
        md_parse(markdown.constData(), static_cast<MD_SIZE>(markdown.size()), &parser, this);
    }

    // These four return 0, which tells md4c to go on.

    /// What has no kind of its own, or lies too deep, gives its parts to what holds it.
    int enter(Note note) {
        m_isInTree.push_back(note.kind != NoteKind::Whole && std::ssize(m_open) <= deepestNotes);
        if (m_isInTree.back()) {
            m_open.push_back(std::move(note));
        }
        return 0;
    }

    int enterSpan(MD_SPANTYPE type, const void* detail) {
        static const std::map<MD_SPANTYPE, NoteKind> kinds{{MD_SPAN_EM, NoteKind::Emphasis},
                                                           {MD_SPAN_STRONG, NoteKind::Strong},
                                                           {MD_SPAN_CODE, NoteKind::Code},
                                                           {MD_SPAN_A, NoteKind::Link}};
        Note note{kinds.contains(type) ? kinds.at(type) : NoteKind::Whole};
        if (type == MD_SPAN_A) {
            const MD_ATTRIBUTE& address = static_cast<const MD_SPAN_A_DETAIL*>(detail)->href;
            note.text =
                asTyped(QString::fromUtf8(address.text, address.size)).replace("&amp;", "&");
        }
        m_openImages += type == MD_SPAN_IMG ? 1 : 0;
        return enter(note);
    }

    int leave() {
        if (m_isInTree.back()) {
            Note done = std::move(m_open.back());
            m_open.pop_back();
            // A short row is filled up with cells, of which there could be very many.
            while (done.kind == NoteKind::Row && !done.parts.empty() &&
                   done.parts.back().kind == NoteKind::Cell && done.parts.back().parts.empty()) {
                done.parts.pop_back();
            }
            m_open.back().parts.push_back(std::move(done));
        }
        m_isInTree.pop_back();
        return 0;
    }

    int addText(MD_TEXTTYPE type, const QString& text) {
        static const QRegularExpression spacedOperator(" ([=−≤≥]) ");
        if (m_openImages > 0) {
            return 0;
        }
        if (type == MD_TEXT_BR) {
            m_open.back().parts.push_back({NoteKind::LineBreak});
        } else if (type == MD_TEXT_CODE) {
            addPlainWords(asTyped(text));
        } else if (type == MD_TEXT_ENTITY) {
            addPlainWords(QTextDocumentFragment::fromHtml(text).toPlainText());
        } else { // "κ = 1" is not broken across lines
            addWords(QString(text)
                         .replace('\n', ' ')
                         .replace(starInFormula, '*')
                         .replace(spacedOperator, "\u00A0\\1\u00A0"));
        }
        return 0;
    }

    void addPlainWords(const QString& words) {
        std::vector<Note>& parts = m_open.back().parts;
        if (!parts.empty() && parts.back().kind == NoteKind::Words) {
            parts.back().text += words;
        } else if (!words.isEmpty()) {
            parts.push_back({NoteKind::Words, words});
        }
    }

    /// For the text behind a mark.
    [[nodiscard]] const Note& formulaAt(const QString& text) const {
        return m_formulas.at(text.front().unicode() - firstFormulaNumber);
    }

    void addWords(const QString& text) {
        const QStringList parts = text.split(formulaMark);
        addPlainWords(parts.front());
        for (const QString& part : parts.mid(1)) {
            m_open.back().parts.push_back(formulaAt(part));
            addPlainWords(part.mid(1));
        }
    }

    [[nodiscard]] QString asTyped(const QString& text) const {
        const QStringList parts = QString(text).replace(starInFormula, '*').split(formulaMark);
        QString typed = parts.front();
        for (const QString& part : parts.mid(1)) {
            typed += formulaAt(part).text + part.mid(1);
        }
        return typed;
    }

    std::vector<Note> m_formulas;
    std::vector<Note> m_open{Note()}; ///< from the whole to the innermost
    std::vector<bool> m_isInTree;     ///< for each that md4c has open
    int m_openImages = 0;
};

} // namespace

Note readNotes(const UserText& typed) {
    return NoteReader().read(typed);
}

} // namespace cutcell
