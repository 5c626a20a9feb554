#include "ui/figure/typeset/markup.h"

#include "ui/figure/typeset/math_box.h"
#include "ui/text/math_spans.h"

#include <QRegularExpression>
#include <QTextCursor>

namespace cutcell {
namespace {

/// Before any layout, which is when an image would be looked for.
void removeImages(QTextDocument& notes) {
    for (QTextCursor found = notes.find(QChar(QChar::ObjectReplacementCharacter)); !found.isNull();
         found = notes.find(QChar(QChar::ObjectReplacementCharacter), found)) {
        found.removeSelectedText();
    }
}

/// Markdown leaves this character alone. It is in Unicode's private area.
constexpr QChar starInFormula(0xF8F0);

/// The stars of 2*pi*x and x**2 are no emphasis, so they are hidden while the Markdown is read.
QString withStarsHidden(QString text) {
    static const QRegularExpression betweenOperands(
        R"((?<=[\p{L}\p{N})\]|]|\w\.)\*(?=[\p{L}\p{N}(|])|(?<=[\p{L}\p{N})\]])\*\*(?=[\p{L}\p{N}(]))");
    const QString original = text;
    for (const auto& stars : betweenOperands.globalMatch(original)) {
        // "**un**stable" is bold all the same.
        const bool endsBold = stars.capturedLength() == 2 &&
                              original[stars.capturedEnd()].isLetter() &&
                              text.left(stars.capturedStart()).count("**") % 2 == 1 &&
                              original.sliced(stars.capturedEnd()).count("**") % 2 == 0;
        if (!endsBold) {
            text.replace(stars.capturedStart(), stars.capturedLength(),
                         QString(stars.capturedLength(), starInFormula));
        }
    }
    return text;
}

void showStars(QTextDocument& notes) {
    for (QTextCursor found = notes.find(starInFormula); !found.isNull();
         found = notes.find(starInFormula, found)) {
        found.insertText("*");
    }
}

QString withFormulasUnbroken(QString text) {
    static const QRegularExpression spacedOperator(" ([=−≤≥]) ");
    return text.replace(spacedOperator, "\u00A0\\1\u00A0");
}

} // namespace

QString TypedFormula::source() const {
    const qsizetype dollars = isDisplayed() ? 2 : 1;
    return text.mid(dollars, text.size() - 2 * dollars);
}

std::optional<MathBox> TypedFormula::typeset(double textSize, bool isBold) const {
    return typesetMath(source(), mathToText * textSize, isDisplayed(), isBold);
}

QHash<QChar, TypedFormula> readMarkup(QTextDocument& document, QString text, Markup markup) {
    constexpr char16_t firstNumber = 0xE000; // in Unicode's private area
    text.remove(formulaMark);
    std::vector<MathSpan> spans = mathSpans(text);
    std::ranges::reverse(spans); // a replacement moves what comes after it
    QHash<QChar, TypedFormula> formulas;
    for (const MathSpan& span : spans) {
        const QChar number(firstNumber + static_cast<int>(formulas.size()));
        const QString mark = QString(formulaMark) + number;
        formulas[number] = {text.mid(span.begin, span.end - span.begin)};
        const bool standsAlone = span.isDisplayed && markup == Markup::Notes;
        text.replace(span.begin, span.end - span.begin,
                     standsAlone ? "\n\n" + mark + "\n\n" : mark);
    }
    document.setUndoRedoEnabled(false);
    if (markup == Markup::Title) {
        document.setPlainText(text.simplified().replace("\\$", "$"));
    } else {
        // The gap between paragraphs is ⅔ of this size, which would otherwise be the machine's.
        constexpr int points = 9;
        document.setDefaultFont(QFont(QString(), points));
        document.setMarkdown(
            withStarsHidden(withFormulasUnbroken(text)),
            {QTextDocument::MarkdownDialectCommonMark, QTextDocument::MarkdownNoHTML});
        removeImages(document);
        showStars(document);
    }
    return formulas;
}

} // namespace cutcell
