#include "ui/figure/typeset/rich_text.h"

#include "ui/figure/typeset/font_cache.h"

#include <QAbstractTextDocumentLayout>
#include <QTextBlock>

namespace cutcell {
namespace {

QString oneCharacterFor(const Note& formula) {
    return typesetMath(formula.source, smallText, false)
               ? QString(QChar::ObjectReplacementCharacter)
               : formula.text;
}

std::unique_ptr<QTextDocument> fittedDocument(QSizeF room, const Note& notes, TextStyle style,
                                              int smallest) {
    style.size = std::max(style.size, smallest);
    while (true) {
        auto document = std::make_unique<QTextDocument>();
        fillDocument(*document, notes, style);
        document->setTextWidth(room.width());
        const double tooHigh = std::sqrt(document->size().height() / room.height());
        const double tooLarge = std::max(tooHigh, document->idealWidth() / room.width());
        if (tooLarge <= 1.001 || style.size <= smallest) {
            document->setMetaInformation(QTextDocument::DocumentTitle,
                                         plainTextOf(notes, oneCharacterFor));
            return document;
        }
        style.size =
            std::clamp(static_cast<int>(style.size / tooLarge) + 1, smallest, style.size - 1);
    }
}

} // namespace

RichText::RichText(QSizeF room, const UserText& typed, const TextStyle& style, int smallest)
    : m_room(room), m_colour(style.colour) {
    // A slide's text stays while its picture plays, so the last few are kept as they were laid out.
    const QString key = QString("%1 %2 %3 %4 %5 %6 ")
                            .arg(room.width())
                            .arg(room.height())
                            .arg(style.size)
                            .arg(smallest)
                            .arg(style.colour.rgb())
                            .arg(static_cast<int>(typed.markup)) +
                        typed.macros + QChar(QChar::Null) + typed.text;
    m_document = keptWithFonts<32>(
        key, [&] { return fittedDocument(room, readNotes(typed), style, smallest); });
}

QSizeF RichText::size() const {
    double height = document().size().height();
    if (height > m_room.height() + 1) {
        const std::vector<double> tops = lineTops();
        height = *std::prev(std::upper_bound(tops.begin() + 1, tops.end(), m_room.height()));
    }
    return QSizeF(document().idealWidth(), height).boundedTo(m_room);
}

bool RichText::isCutShort() const {
    return document().size().height() > m_room.height() + 1 ||
           document().idealWidth() > m_room.width() + 1;
}

std::vector<double> RichText::lineTops() const {
    std::set<double> tops{0}; // the cells of a row share theirs
    for (QTextBlock block = document().begin(); block.isValid(); block = block.next()) {
        const double top = document().documentLayout()->blockBoundingRect(block).top();
        for (int line = 0; line < block.layout()->lineCount() && block.length() > 1; ++line) {
            tops.insert(top + line * block.blockFormat().lineHeight());
        }
    }
    return {tops.begin(), tops.end()};
}

void RichText::paint(QPainter& painter, QPointF topLeft, std::optional<Interval> part) const {
    const Interval shown =
        part.value_or(Interval{0, size().height() + (isCutShort() ? 0 : m_room.height())});
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, m_colour);
    painter.save();
    painter.translate(topLeft - QPointF(0, shown.low));
    context.clip = {0, shown.low + 1, m_room.width(), shown.length() - 2};
    painter.setClipRect(context.clip.adjusted(-2, -2, 2, 2));
    document().documentLayout()->draw(&painter, context);
    painter.restore();
}

} // namespace cutcell
