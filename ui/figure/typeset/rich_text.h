#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/figure/typeset/markup.h"

namespace cutcell {

/// A user's text laid out in `room`, in smaller type if it would not fit.
class RichText {
public:
    RichText(QSizeF room, const QString& text, Markup markup, const TextStyle& style);

    [[nodiscard]] QSizeF size() const;
    [[nodiscard]] QString plainText() const { return m_document->toPlainText(); }
    [[nodiscard]] std::vector<double> lineTops() const;
    /// All of it, or the `part` between two heights.
    void paint(QPainter& painter, QPointF topLeft, std::optional<Interval> part = {}) const;

private:
    std::shared_ptr<QTextDocument> m_document;
    QSizeF m_room;
    QColor m_colour;
};

/// Draws it from the top left of `area`. Returns where it stands.
QRectF drawRichText(const Canvas& canvas, const QRectF& area, const QString& text, Markup markup,
                    const TextStyle& style);

} // namespace cutcell
