#include "ui/plots/slide_text.h"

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
            withFormulasUnbroken(scene.notes),
            {QTextDocument::MarkdownDialectCommonMark, QTextDocument::MarkdownNoHTML});
        removeImages(notes);
        notes.setUseDesignMetrics(true);
        notes.setTextWidth(rest.width());
        int size = qRound(18 * textScale);
        for (notes.setDefaultFont(labFont(size));
             size > 4 && notes.size().height() > rest.height();) {
            size = std::min(
                size - 1,
                static_cast<int>(size * std::sqrt(rest.height() / notes.size().height())) + 1);
            notes.setDefaultFont(labFont(std::max(size, 4)));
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
