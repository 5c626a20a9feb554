#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace cutcell {
namespace {

/// On a square from −10 to 10.
QPainterPath shapeOf(Symbol symbol) {
    QPainterPath path;
    const auto triangle = [&](double base, double tip, double y = 0, double half = 6) {
        path.addPolygon(
            QPolygonF({{base, y - half}, {tip, y}, {base, y + half}, {base, y - half}}));
    };
    const auto bar = [&](double x, double width = 2.2) {
        path.addRect(x - width / 2, -6, width, 12);
    };
    switch (symbol) {
    case Symbol::Rewind:
        bar(-7.5);
        triangle(0.5, -6.5);
        triangle(7.5, 0.5);
        break;
    case Symbol::StepBack:
    case Symbol::StepForward: {
        const double side = symbol == Symbol::StepBack ? -1 : 1;
        bar(-4.5 * side);
        triangle(-1.5 * side, 6.5 * side);
        break;
    }
    case Symbol::Play:
        triangle(-5, 8, 0, 8);
        break;
    case Symbol::Pause:
        bar(-3.5, 4);
        bar(3.5, 4);
        break;
    case Symbol::Loop: {
        QPainterPath arc;
        arc.arcMoveTo(-6, -5, 12, 12, 90);
        arc.arcTo(-6, -5, 12, 12, 90, 295);
        path = QPainterPathStroker(QPen(Qt::black, 2)).createStroke(arc);
        triangle(0, 5.5, -5, 4);
        path.setFillRule(Qt::WindingFill);
        break;
    }
    }
    return path;
}

class SymbolEngine : public QIconEngine {
public:
    explicit SymbolEngine(Symbol symbol) : m_symbol(symbol) {}

    [[nodiscard]] QIconEngine* clone() const override { return new SymbolEngine(m_symbol); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/,
               QIcon::State /*state*/) override {
        const QPointF centre = QRectF(rect).center();
        const double scale = rect.height() / 20.0;
        painter->setRenderHint(QPainter::Antialiasing);
        painter->fillPath(
            QTransform(scale, 0, 0, scale, centre.x(), centre.y()).map(shapeOf(m_symbol)),
            QApplication::palette().buttonText());
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap drawn(size);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        paint(&painter, drawn.rect(), mode, state);
        return drawn;
    }

private:
    Symbol m_symbol;
};

} // namespace

QIcon symbolIcon(Symbol symbol) {
    return QIcon(new SymbolEngine(symbol));
}

} // namespace cutcell
