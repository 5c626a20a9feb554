#include "ui/export/formats/svg/svg_device.h"
#include "ui/export/formats/web/web_parts.h"
#include "ui/figure/typeset/math_symbols.h"
#include "ui/figure/typeset/note_document.h"

#include <QRawFont>
#include <QRegularExpression>

namespace cutcell {
namespace {

/// Its outlines take the colour of the text round it.
QString pathsOfFormula(const MathBox& box) {
    QPainterPath glyphs;
    for (const MathBox::Glyphs& some : box.glyphs) {
        const QTransform place(1, 0, 0, some.stretch, some.origin.x(), some.origin.y());
        for (qsizetype i = 0; i < some.run.positions().size(); ++i) {
            glyphs.addPath(place.map(some.run.rawFont()
                                         .pathForGlyph(some.run.glyphIndexes()[i])
                                         .translated(some.run.positions()[i])));
        }
    }
    QString paths = R"(<path d=")" + pathData(glyphs, 4) + R"("/>)";
    for (const MathBox::Stroke& stroke : box.strokes) {
        QPainterPath line;
        line.addPolygon(stroke.points);
        paths += QString(R"(<path class="rule" stroke-width="%1" d="%2"/>)")
                     .arg(stroke.width)
                     .arg(pathData(line, 4));
    }
    return paths;
}

QString htmlOfFormula(const Note& formula, bool isBold) {
    constexpr double em = 100;
    const bool isDisplayed = formula.kind == Note::Kind::DisplayedFormula;
    const auto box = formula.isFormula()
                         ? typesetMath(formula.source, mathToText * em, isDisplayed, isBold)
                         : std::nullopt;
    if (!box) {
        return "<code>" + escaped(formula.text) + "</code>";
    }
    const auto number = [](double value) { return QString::number(value, 'f', 3); };
    const double width = std::max(box->width, 1.0);
    const double height = std::max(box->ascent + box->descent, 1.0);
    const QString svg =
        QString(
            R"(<svg class="formula" role="img" aria-label="%1" viewBox="0 %2 %3 %4" style="width:%5em;vertical-align:%6em">%7</svg>)")
            .arg(escaped(formula.source.simplified()), number(-box->ascent), number(width),
                 number(height), number(width / em), number(-box->descent / em),
                 pathsOfFormula(*box));
    return isDisplayed ? R"(<span class="displayed">)" + svg + "</span>" : svg;
}

/// Empty for what is no element. The page's own headings go down to h2.
QString tagOf(const Note& note) {
    using enum Note::Kind;
    static const std::map<Note::Kind, QString> tags{
        {Paragraph, "p"},   {Quote, "blockquote"}, {Bullets, "ul"}, {Numbers, "ol"},  {Item, "li"},
        {CodeBlock, "pre"}, {Table, "table"},      {Row, "tr"},     {HeadCell, "th"}, {Cell, "td"},
        {Emphasis, "em"},   {Strong, "strong"},    {Code, "code"}};
    static const QRegularExpression harmlessAddress("^(https?://|mailto:)",
                                                    QRegularExpression::CaseInsensitiveOption);
    if (note.kind == Heading) {
        return "h" + QString::number(std::min(note.number + 2, 6));
    }
    if (note.kind == Link) {
        return note.text.contains(harmlessAddress) ? "a" : "";
    }
    return tags.contains(note.kind) ? tags.at(note.kind) : QString();
}

QString attributesOf(const Note& note) {
    switch (note.kind) {
    case Note::Kind::Link: // a course system's frame would refuse most sites
        return R"( target="_blank" rel="noopener" href=")" + escaped(note.text) + '"';
    case Note::Kind::Numbers:
        return QString(R"( start="%1")").arg(note.number);
    case Note::Kind::HeadCell:
    case Note::Kind::Cell:
        return note.number == Qt::AlignLeft
                   ? ""
                   : QString(R"( class="%1")")
                         .arg(note.number == Qt::AlignRight ? "right" : "centre");
    default:
        return {};
    }
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than deepestNotes
QString htmlOfNote(const Note& note, bool isBold) {
    using enum Note::Kind;
    if (note.kind == Words) {
        return escaped(note.text);
    }
    if (note.isFormula() || note.kind == RunawayFormula) {
        return htmlOfFormula(note, isBold);
    }
    if (note.kind == LineBreak || note.kind == Rule) {
        return note.kind == Rule ? "<hr>" : "<br>";
    }
    QString html;
    for (const Note& part : note.parts) {
        html += htmlOfNote(part, isBold || note.kind == Strong || note.kind == Heading ||
                                     note.kind == HeadCell);
    }
    const QString tag = tagOf(note);
    return tag.isEmpty() ? html : '<' + tag + attributesOf(note) + '>' + html + "</" + tag + '>';
}

} // namespace

QString htmlOf(const UserText& typed) {
    return htmlOfNote(readNotes(typed), typed.markup == Markup::Title);
}

QString titleOfPage(const UserText& title) {
    return escaped(plainTextOf(
        readNotes(title), [](const Note& formula) { return plainTextOfMath(formula.source); }));
}

} // namespace cutcell
