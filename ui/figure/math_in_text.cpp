#include "ui/figure/math_in_text.h"

#include "ui/figure/theme.h"

#include <QTextCursor>

namespace cutcell {
namespace {

constexpr int formulaObject = QTextFormat::UserObject;
constexpr int formulaIndex = QTextFormat::UserProperty;

double descentOf(const QTextFormat& format) {
    return QFontMetrics(format.toCharFormat().font()).descent();
}

} // namespace

MathInText::MathInText(QTextDocument& document, const QColor& colour)
    : QObject(&document), m_colour(colour) {
    document.documentLayout()->registerHandler(formulaObject, this);
}

void MathInText::insert(QTextCursor& cursor, MathBox formula) {
    // Qt lets an object hang below the line by its font's descent, so it gets a font that deep.
    constexpr double sizePerDescent = 4.2;
    QTextCharFormat format;
    format.setFont(
        figureFont(1 + static_cast<int>(sizePerDescent * std::max(0.0, formula.descent))));
    format.setObjectType(formulaObject);
    format.setVerticalAlignment(QTextCharFormat::AlignBaseline);
    format.setProperty(formulaIndex, static_cast<int>(m_formulas.size()));
    m_formulas.push_back(std::move(formula));
    cursor.insertText(QChar(QChar::ObjectReplacementCharacter), format);
}

QSizeF MathInText::intrinsicSize(QTextDocument* /*document*/, int /*position*/,
                                 const QTextFormat& format) {
    const MathBox& formula = m_formulas.at(format.intProperty(formulaIndex));
    return {formula.width, formula.ascent + descentOf(format)};
}

void MathInText::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* /*document*/,
                            int /*position*/, const QTextFormat& format) {
    m_formulas.at(format.intProperty(formulaIndex))
        .paint(*painter, rect.bottomLeft() - QPointF(0, descentOf(format)), m_colour);
}

} // namespace cutcell
