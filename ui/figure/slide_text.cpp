#include "ui/figure/slide_text.h"

#include <QAbstractTextDocumentLayout>
#include <QRegularExpression>
#include <QTextCursor>
#include <QTextDocument>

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

double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area,
                     double textScale) {
    QRectF rest = area;
    if (!scene.title.isEmpty()) {
        rest.setTop(canvas
                        .text(area.topLeft(), Qt::AlignLeft | Qt::AlignTop,
                              scene.title.simplified(),
                              {canvas.theme.accent, qRound(21 * textScale), true}, area.width())
                        .bottom() +
                    3);
    }
    if (!scene.notes.isEmpty()) {
        QTextDocument notes;
        notes.setDocumentMargin(0);
        notes.setMarkdown(
            withStarsHidden(withFormulasUnbroken(scene.notes)),
            {QTextDocument::MarkdownDialectCommonMark, QTextDocument::MarkdownNoHTML});
        removeImages(notes);
        showStars(notes);
        notes.setUseDesignMetrics(true);
        notes.setTextWidth(rest.width());
        int size = qRound(18 * textScale);
        for (notes.setDefaultFont(figureFont(size));
             size > 4 && notes.size().height() > rest.height();) {
            size = std::min(
                size - 1,
                static_cast<int>(size * std::sqrt(rest.height() / notes.size().height())) + 1);
            notes.setDefaultFont(figureFont(std::max(size, 4)));
        }
        rest.setHeight(std::min(rest.height(), notes.size().height()));

        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, canvas.theme.ink);
        const ClipTo clip(canvas, rest.adjusted(-2, -2, 2, 2));
        canvas.painter.translate(rest.topLeft());
        notes.documentLayout()->draw(&canvas.painter, context);
        canvas.drawing.labels.push_back({notes.toPlainText(), rest});
        rest.setTop(rest.bottom());
    }
    canvas.line({area.left(), rest.top() + 5}, {area.right(), rest.top() + 5}, canvas.theme.rule);
    return rest.top() + 8 - area.top();
}

} // namespace cutcell
