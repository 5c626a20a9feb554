#include "ui/figure/typeset/rich_text.h"

#include "ui/figure/style/typefaces.h"
#include "ui/figure/typeset/math_in_text.h"

#include <QCache>
#include <QGuiApplication>
#include <QTextBlock>

namespace cutcell {
namespace {

/// Puts each formula where its mark is. One that cannot be typeset stays as typed.
void insertFormulas(QTextDocument& document, const QHash<QChar, TypedFormula>& formulas,
                    const TextStyle& style) {
    auto* const math = new MathInText(document, style.colour);
    for (QTextCursor mark = document.find(formulaMark); !mark.isNull();
         mark = document.find(formulaMark, mark)) {
        mark.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        const TypedFormula formula = formulas.value(mark.selectedText().back());
        const auto box = formula.typeset(style.size, style.isBold);
        if (!box || mark.charFormat().fontFixedPitch()) {
            mark.insertText(formula.text);
            continue;
        }
        math->insert(mark, *box);
        if (formula.isDisplayed() && mark.block().text().trimmed().size() == 1) {
            QTextBlockFormat centred = mark.blockFormat();
            centred.setAlignment(Qt::AlignHCenter);
            mark.setBlockFormat(centred);
        }
    }
}

/// Markdown gives code the machine's typeface, a size of its own, and lines that do not wrap.
void fitCodeToText(QTextDocument& document) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat wrapping = block.blockFormat();
        wrapping.setNonBreakableLines(false);
        cursor.setBlockFormat(wrapping);
        for (QTextLayout::FormatRange part : block.textFormats()) {
            for (const auto property :
                 {QTextFormat::FontPointSize, QTextFormat::FontPixelSize,
                  QTextFormat::FontHintingPreference, QTextFormat::FontStyleStrategy}) {
                part.format.clearProperty(property);
            }
            if (part.format.hasProperty(QTextFormat::FontFamilies)) {
                part.format.setFontFamilies(codeFamilies());
            }
            cursor.setPosition(block.position() + part.start);
            cursor.setPosition(block.position() + part.start + part.length,
                               QTextCursor::KeepAnchor);
            cursor.setCharFormat(part.format);
        }
    }
}

void fillDocument(QTextDocument& document, const QString& text, Markup markup,
                  const TextStyle& style) {
    document.setDocumentMargin(0);
    document.setUseDesignMetrics(true);
    const auto formulas = readMarkup(document, text, markup);
    document.setDefaultFont(figureFont(style.size, style.isBold));
    fitCodeToText(document);
    insertFormulas(document, formulas, style);
}

std::shared_ptr<QTextDocument> fittedDocument(QSizeF room, const QString& text, Markup markup,
                                              TextStyle style) {
    constexpr int smallest = 4;
    while (true) {
        auto document = std::make_shared<QTextDocument>();
        fillDocument(*document, text, markup, style);
        document->setTextWidth(room.width());
        const double tooHigh = std::sqrt(document->size().height() / room.height());
        const double tooLarge = std::max(tooHigh, document->idealWidth() / room.width());
        if (tooLarge <= 1.001 || style.size <= smallest) {
            return document;
        }
        style.size =
            std::clamp(static_cast<int>(style.size / tooLarge) + 1, smallest, style.size - 1);
    }
}

/// A slide's text stays while its picture plays, so the last few are kept as they were laid out.
std::shared_ptr<QTextDocument> keptDocument(QSizeF room, const QString& text, Markup markup,
                                            const TextStyle& style) {
    using Kept = std::shared_ptr<QTextDocument>;
    static QCache<QString, Kept> kept(8);
    if (kept.isEmpty()) { // they hold fonts, which must go before the application does
        qAddPostRoutine([] { kept.clear(); });
    }
    const QString key = QString("%1 %2 %3 %4 %5 ")
                            .arg(room.width())
                            .arg(room.height())
                            .arg(style.size)
                            .arg(style.colour.rgb())
                            .arg(static_cast<int>(markup)) +
                        text;
    if (!kept.contains(key)) {
        kept.insert(key, new Kept(fittedDocument(room, text, markup, style)));
    }
    return *kept[key];
}

} // namespace

RichText::RichText(QSizeF room, const QString& text, Markup markup, const TextStyle& style)
    : m_document(keptDocument(room, text, markup, style)), m_room(room), m_colour(style.colour) {}

QSizeF RichText::size() const {
    return QSizeF(m_document->idealWidth(), m_document->size().height()).boundedTo(m_room);
}

std::vector<double> RichText::lineTops() const {
    std::vector<double> tops;
    for (QTextBlock block = m_document->begin(); block.isValid(); block = block.next()) {
        for (int line = 0; line < block.layout()->lineCount(); ++line) {
            tops.push_back(block.layout()->position().y() + block.layout()->lineAt(line).y());
        }
    }
    return tops;
}

void RichText::paint(QPainter& painter, QPointF topLeft, std::optional<Interval> part) const {
    const Interval shown = part.value_or(Interval{0, m_room.height() + 2});
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, m_colour);
    painter.save();
    painter.translate(topLeft - QPointF(0, shown.low));
    context.clip = {0, shown.low + 1, m_room.width(), shown.length() - 2};
    painter.setClipRect(context.clip.adjusted(-2, -2, 2, 2));
    m_document->documentLayout()->draw(&painter, context);
    painter.restore();
}

QRectF drawRichText(const Canvas& canvas, const QRectF& area, const QString& text, Markup markup,
                    const TextStyle& style) {
    const RichText laidOut(area.size(), text, markup, style);
    const QRectF rect(area.topLeft(), laidOut.size());
    canvas.texts.emplace_back([=](QPainter& painter) { laidOut.paint(painter, rect.topLeft()); });
    canvas.drawing.labels.push_back({laidOut.plainText(), rect});
    return rect;
}

} // namespace cutcell
