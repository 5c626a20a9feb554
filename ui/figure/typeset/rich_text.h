#pragma once

#include "ui/figure/typeset/lettering.h"
#include "ui/figure/typeset/note_document.h"
#include "ui/scene/view.h"

namespace cutcell {

/// A user's text laid out in `room`. If it would not fit it is set smaller, down to the size
/// `smallest`, and then loses its last lines.
class RichText {
public:
    RichText(QSizeF room, const UserText& typed, const TextStyle& style, int smallest = 4);

    [[nodiscard]] QSizeF size() const;
    [[nodiscard]] bool isCutShort() const;
    [[nodiscard]] int textSize() const { return document().defaultFont().pixelSize(); }
    [[nodiscard]] QString plainText() const {
        return document().metaInformation(QTextDocument::DocumentTitle);
    }
    [[nodiscard]] std::vector<double> lineTops() const;

    /// All of it, or the `part` between two heights.
    void paint(QPainter& painter, QPointF topLeft, std::optional<Interval> part = {}) const;

private:
    [[nodiscard]] const QTextDocument& document() const { return **m_document; }

    std::shared_ptr<const std::unique_ptr<QTextDocument>> m_document;
    QSizeF m_room;
    QColor m_colour;
};

} // namespace cutcell
