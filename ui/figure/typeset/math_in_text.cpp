#include "ui/figure/typeset/math_in_text.h"

#include "ui/figure/style/theme.h"

#include <QTextBlock>
#include <QTextCursor>

namespace cutcell {
namespace {

constexpr int formulaObject = QTextFormat::UserObject;
constexpr int formulaIndex = QTextFormat::UserProperty;

/// Qt centres an object on about this height over the baseline.
double middleOf(const QTextDocument& document) {
    return QFontMetricsF(document.defaultFont()).xHeight() / 4;
}

} // namespace

MathInText::MathInText(QTextDocument& document, const QColor& colour)
    : QObject(&document), m_colour(colour) {
    document.documentLayout()->registerHandler(formulaObject, this);
}

void MathInText::insert(QTextCursor& cursor, MathBox formula) {
    QTextCharFormat format;
    format.setObjectType(formulaObject);
    format.setVerticalAlignment(QTextCharFormat::AlignMiddle);
    format.setProperty(formulaIndex, static_cast<int>(m_formulas.size()));
    m_formulas.push_back(std::move(formula));
    cursor.insertText(QChar(QChar::ObjectReplacementCharacter), format);
}

QSizeF MathInText::intrinsicSize(QTextDocument* document, int /*position*/,
                                 const QTextFormat& format) {
    const MathBox& formula = m_formulas.at(format.intProperty(formulaIndex));
    const double middle = middleOf(*document);
    return {formula.width, 2 * std::max(formula.ascent - middle, formula.descent + middle)};
}

/// The rectangle only keeps the room free; the formula stands on the baseline of its line.
void MathInText::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document,
                            int position, const QTextFormat& format) {
    const QTextBlock block = document->findBlock(position);
    const QTextLine line = block.layout()->lineForTextPosition(position - block.position());
    const double y = block.layout()->position().y() + line.y() + line.ascent();
    m_formulas.at(format.intProperty(formulaIndex)).paint(*painter, {rect.left(), y}, m_colour);
}

} // namespace cutcell
