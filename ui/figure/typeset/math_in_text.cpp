#include "ui/figure/typeset/math_in_text.h"

#include "ui/figure/style/theme.h"

#include <QTextBlock>
#include <QTextCursor>

namespace cutcell {
namespace {

constexpr int formulaObject = QTextFormat::UserObject;
constexpr int formulaIndex = QTextFormat::UserProperty;

} // namespace

MathInText::MathInText(QTextDocument& document, const QColor& colour)
    : QObject(&document), m_colour(colour) {
    document.documentLayout()->registerHandler(formulaObject, this);
}

void MathInText::insert(QTextCursor& cursor, MathBox formula) {
    QTextCharFormat format;
    format.setObjectType(formulaObject);
    format.setProperty(formulaIndex, static_cast<int>(m_formulas.size()));
    m_formulas.push_back(std::move(formula));
    cursor.insertText(QChar(QChar::ObjectReplacementCharacter), format);
}

/// The block gives its lines the height that their formulas need.
QSizeF MathInText::intrinsicSize(QTextDocument* /*document*/, int /*position*/,
                                 const QTextFormat& format) {
    return {m_formulas.at(format.intProperty(formulaIndex)).width, 1};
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
