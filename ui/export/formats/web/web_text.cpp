#include "ui/export/formats/web/web_parts.h"

#include "ui/export/formats/svg/svg_device.h"

#include <QTextBlock>
#include <QTextList>

namespace cutcell {
namespace {

QString htmlOfFormula(const TypedFormula& formula, bool isBold, const QColor& ink) {
    constexpr double em = 100;
    constexpr double rim = 6; // for ink that hangs over
    const auto box = formula.typeset(em, isBold);
    if (!box || box->width <= 0) {
        return escaped(formula.text);
    }
    const QSize size = QSizeF(box->width + 2 * rim, box->ascent + box->descent + 2 * rim).toSize();
    const QByteArray svg = svgOf(size, 96, {}, [&](QPaintDevice& device) {
        QPainter painter(&device);
        box->paint(painter, {rim, rim + box->ascent}, ink);
        return QString();
    });
    return QString(
               R"(<img class="%1" style="width:%2em;vertical-align:%3em" alt="%4" src="data:image/svg+xml;base64,%5">)")
        .arg(formula.isDisplayed() ? "formula displayed" : "formula",
             QString::number(size.width() / em),
             QString::number(-(box->descent + rim) / em, 'f', 3), escaped(formula.source()),
             svg.toBase64());
}

QString inElement(const QString& tag, const QString& html) {
    return QString("<%1>%2</%1>").arg(tag, html);
}

class HtmlWriter {
public:
    HtmlWriter(const QString& text, Markup markup, const QColor& ink)
        : m_formulas(readMarkup(m_document, text, markup)), m_markup(markup), m_ink(ink) {}

    [[nodiscard]] QString html() const {
        if (m_markup == Markup::Title) {
            return wordsOf(m_document.begin());
        }
        QString html;
        for (QTextBlock block = m_document.begin(); block.isValid(); block = block.next()) {
            if (block.textList() != nullptr) {
                html += itemOf(block);
            } else if (!block.text().isEmpty()) {
                html += paragraphOf(block) + '\n';
            }
        }
        return html;
    }

private:
    [[nodiscard]] QString paragraphOf(const QTextBlock& block) const {
        const QTextBlockFormat format = block.blockFormat();
        const QString paragraph = inElement(isCode(block) ? "pre" : "p", wordsOf(block));
        return format.intProperty(QTextFormat::BlockQuoteLevel) > 0
                   ? inElement("blockquote", paragraph)
                   : paragraph;
    }

    static bool isCode(const QTextBlock& block) {
        return block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
    }

    /// An item opens and closes its list, if its neighbour is not of it.
    [[nodiscard]] QString itemOf(const QTextBlock& block) const {
        const QTextList* const list = block.textList();
        const QString tag = list->format().style() <= QTextListFormat::ListDecimal ? "ol" : "ul";
        const QString opening = QString(R"(<%1 style="margin-left:%2em">)")
                                    .arg(tag)
                                    .arg(2 * (list->format().indent() - 1));
        const QString item = QString(R"(<li value="%1">%2</li>)")
                                 .arg(QString::number(list->itemNumber(block) + 1), wordsOf(block));
        const bool isLast = !block.next().isValid() || block.next().textList() != list;
        const bool isFirst = !block.previous().isValid() || block.previous().textList() != list;
        return (isFirst ? opening : QString()) + item + (isLast ? "</" + tag + ">\n" : QString());
    }

    [[nodiscard]] QString wordsOf(const QTextBlock& block) const {
        QString html;
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextCharFormat format = part.fragment().charFormat();
            QString words =
                withFormulas(part.fragment().text(), format.fontFixedPitch() || isCode(block));
            if (format.fontFixedPitch()) {
                words = inElement("code", words);
            }
            if (format.fontItalic()) {
                words = inElement("em", words);
            }
            if (format.fontWeight() > QFont::Normal) {
                words = inElement("strong", words);
            }
            if (format.anchorHref().startsWith("https://") ||
                format.anchorHref().startsWith("http://")) {
                words = QString(R"(<a href="%1">%2</a>)").arg(escaped(format.anchorHref()), words);
            }
            html += words;
        }
        return html;
    }

    [[nodiscard]] QString withFormulas(const QString& text, bool staysAsTyped) const {
        const QStringList parts = text.split(formulaMark);
        QString html = escaped(parts.front());
        for (const QString& part : parts.mid(1)) {
            const TypedFormula formula = m_formulas.value(part.isEmpty() ? QChar() : part.front());
            html += staysAsTyped ? escaped(formula.text)
                                 : htmlOfFormula(formula, m_markup == Markup::Title, m_ink);
            html += escaped(part.mid(1));
        }
        return html.replace(QChar::LineSeparator, "<br>");
    }

    QTextDocument m_document;
    QHash<QChar, TypedFormula> m_formulas;
    Markup m_markup;
    QColor m_ink;
};

} // namespace

QString htmlOf(const QString& text, Markup markup, const QColor& ink) {
    return HtmlWriter(text, markup, ink).html();
}

} // namespace cutcell
