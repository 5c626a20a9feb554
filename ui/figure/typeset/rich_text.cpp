#include "ui/figure/typeset/rich_text.h"

#include "ui/figure/style/typefaces.h"
#include "ui/figure/typeset/font_cache.h"
#include "ui/figure/typeset/math_in_text.h"
#include "ui/figure/typeset/symbols_in_text.h"

#include <QTextBlock>

namespace cutcell {
namespace {

/// Puts formulas into a document, and gives all its lines of words one height that holds them.
class FormulaSetter {
public:
    FormulaSetter(QTextDocument& document, const TextStyle& style)
        : m_document(document), m_style(style), m_math(new MathInText(document, style.colour)) {}

    /// Those that were typed without dollars.
    void setPlainFormulas() {
        for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next()) {
            std::vector<PlainFormula> formulas = formulasIn(block.text());
            std::ranges::reverse(formulas); // a replacement moves what comes after it
            for (const PlainFormula& formula : formulas) {
                QTextCursor place(block);
                place.setPosition(block.position() + static_cast<int>(formula.begin));
                place.setPosition(block.position() + static_cast<int>(formula.end),
                                  QTextCursor::KeepAnchor);
                insert(place, {'$' + formula.source + '$'});
            }
        }
    }

    /// Puts each formula where its mark is. One that cannot be typeset stays as typed.
    void setMarkedFormulas(const QHash<QChar, TypedFormula>& formulas) {
        for (QTextCursor mark = m_document.find(formulaMark); !mark.isNull();
             mark = m_document.find(formulaMark, mark)) {
            mark.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            if (const TypedFormula formula = formulas.value(mark.selectedText().back());
                !insert(mark, formula)) {
                QTextCharFormat asCode = mark.charFormat();
                asCode.setFontFixedPitch(true);
                mark.insertText(formula.text, asCode);
            }
        }
    }

    void spaceLines() {
        for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.lineHeightType() != QTextBlockFormat::FixedHeight) {
                const double ofHeading = format.headingLevel() > 0 ? 2.0 * m_style.size : 0;
                format.setLineHeight(std::max(m_lineHeight, ofHeading),
                                     QTextBlockFormat::FixedHeight);
                QTextCursor(block).setBlockFormat(format);
            }
        }
    }

private:
    static constexpr double shareOverBaseline = 0.8; // in Qt's line of a fixed height

    bool insert(QTextCursor& place, const TypedFormula& formula) {
        const QTextCharFormat words = place.charFormat();
        const auto box =
            formula.typeset(m_style.size, m_style.isBold || words.fontWeight() > QFont::Medium);
        if (!box || words.fontFixedPitch()) {
            return false;
        }
        m_math->insert(place, *box);
        if (formula.isDisplayed() && place.block().text().trimmed().size() == 1) {
            const double height = std::max<double>(box->ascent, m_style.size) / shareOverBaseline;
            QTextBlockFormat displayed = place.blockFormat();
            displayed.setAlignment(Qt::AlignHCenter);
            displayed.setLineHeight(height, QTextBlockFormat::FixedHeight);
            displayed.setBottomMargin(
                displayed.bottomMargin() +
                std::max(0.0, box->descent - (1 - shareOverBaseline) * height));
            place.setBlockFormat(displayed);
        } else {
            m_lineHeight = std::max(
                {m_lineHeight, box->ascent / shareOverBaseline, box->ascent + box->descent + 1});
        }
        return true;
    }

    QTextDocument& m_document;
    TextStyle m_style;
    MathInText* m_math; ///< the document owns it
    double m_lineHeight = std::round(1.33 * m_style.size);
};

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
    QTextCursor editing(&document);
    editing.beginEditBlock(); // or each formula would lay out all the text again
    fitCodeToText(document);
    FormulaSetter setter(document, style);
    setter.setMarkedFormulas(formulas);
    document.setMetaInformation(QTextDocument::DocumentTitle, document.toPlainText());
    setter.setPlainFormulas();
    setter.spaceLines();
    editing.endEditBlock();
}

std::unique_ptr<QTextDocument> fittedDocument(QSizeF room, const QString& text, Markup markup,
                                              TextStyle style, int smallest) {
    style.size = std::max(style.size, smallest);
    while (true) {
        auto document = std::make_unique<QTextDocument>();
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

} // namespace

RichText::RichText(QSizeF room, const QString& text, Markup markup, const TextStyle& style,
                   int smallest)
    : m_room(room), m_colour(style.colour) {
    // A slide's text stays while its picture plays, so the last few are kept as they were laid out.
    const QString key = QString("%1 %2 %3 %4 %5 %6 ")
                            .arg(room.width())
                            .arg(room.height())
                            .arg(style.size)
                            .arg(smallest)
                            .arg(style.colour.rgb())
                            .arg(static_cast<int>(markup)) +
                        text;
    m_document =
        keptWithFonts<32>(key, [&] { return fittedDocument(room, text, markup, style, smallest); });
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
    std::vector<double> tops;
    for (QTextBlock block = document().begin(); block.isValid(); block = block.next()) {
        for (int line = 0; line < block.layout()->lineCount(); ++line) {
            tops.push_back(block.layout()->position().y() +
                           line * block.blockFormat().lineHeight());
        }
    }
    return tops;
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
