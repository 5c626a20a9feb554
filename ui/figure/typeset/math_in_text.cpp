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

/// The rectangle only keeps the room free, and stands on the baseline.
void MathInText::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* /*document*/,
                            int /*position*/, const QTextFormat& format) {
    m_formulas.at(format.intProperty(formulaIndex)).paint(*painter, rect.bottomLeft(), m_colour);
}

} // namespace cutcell
