#pragma once

#include "ui/figure/typeset/math_box.h"

#include <QTextObjectInterface>

namespace cutcell {

/// Lets a QTextDocument lay out and paint typeset formulas among its words.
class MathInText : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    /// The document owns it.
    MathInText(QTextDocument& document, const QColor& colour);

    void insert(QTextCursor& cursor, MathBox formula);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    std::vector<MathBox> m_formulas;
    QColor m_colour;
};

} // namespace cutcell
