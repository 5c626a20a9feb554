#include "ui/plots/figure.h"

#include "ui/plots/header.h"
#include "ui/plots/panels.h"
#include "ui/plots/value_axis.h"

namespace cutcell {
namespace {

constexpr QSizeF comfortableSize(700, 630);
constexpr QSizeF smallestSize(560, 480);

double scaleToFit(QSizeF logical, QSizeF size) {
    return std::min(size.width() / logical.width(), size.height() / logical.height());
}

double heightShare(Panel panel, const Scene& scene) {
    if (panel == Panel::Solution && scene.view.layout == Layout::Grid &&
        scene.visibleRuns().size() > 3) {
        return 1.6;
    }
    return panel == Panel::Characteristics ? 0.62 : 1;
}

double scaleFor(QSizeF size, const FigureStyle& style) {
    return std::min(style.textScale * scaleToFit(comfortableSize, size),
                    scaleToFit(smallestSize, size));
}

/// Whole logical pixels, so that sizes of one shape get exactly one layout.
QRectF contentRect(QSizeF size, const FigureStyle& style) {
    return QRectF({}, (size / scaleFor(size, style)).toSize()).adjusted(4, 4, -4, -2);
}

QRectF headerRect(const QRectF& content) {
    return content.adjusted(8, 0, -margin::right, 0);
}

} // namespace

void Framing::include(const Framing& other) {
    headerHeight = std::max(headerHeight, other.headerHeight);
    for (const auto& [panel, axis] : other.valueAxes) {
        valueAxes[panel].include(axis);
    }
}

Framing framingOf(QSizeF size, const Picture& picture, const FigureStyle& style) {
    Framing framing{headerHeight(picture.scene, headerRect(contentRect(size, style)).width()), {}};
    for (const Panel panel : {Panel::Solution, Panel::CloseUp}) {
        const Interval axis = picture.scene.view.uZoom.value_or(naturalValueAxis(picture, panel));
        framing.valueAxes[panel] = {axis.low, axis.high};
    }
    return framing;
}

bool Figure::paint(QPaintDevice& device, QSizeF size, const Picture& picture,
                   const FigureStyle& style) {
    if (!begin(device)) {
        return false;
    }
    draw(size, picture, style);
    return end();
}

void Figure::draw(QSizeF size, const Picture& picture, const FigureStyle& style) {
    QPainter& painter = m_engine.painter();
    Framing framing = framingOf(size, picture, style);
    framing.include(style.framing);
    const Scene& scene = picture.scene;
    m_drawing = {};
    m_scale = scaleFor(size, style);
    const Canvas canvas{painter, m_engine, *style.theme, m_drawing, style.lineScale};
    canvas.fill({{}, size}, style.theme->paper);
    painter.save();
    painter.scale(m_scale, m_scale);

    QRectF rest = contentRect(size, style);
    drawHeader(canvas, picture, headerRect(rest));
    rest.setTop(rest.top() + framing.headerHeight);

    double shares = 0;
    for (const Panel panel : scene.view.panels) {
        shares += heightShare(panel, scene);
    }
    QRectF area(rest.topLeft(), QSizeF(rest.width(), 0));
    for (const Panel panel : scene.view.panels) {
        area = {area.bottomLeft(),
                QSizeF(rest.width(), rest.height() * heightShare(panel, scene) / shares)};
        const Interval values{framing.valueAxes[panel].least, framing.valueAxes[panel].greatest};
        switch (panel) {
        case Panel::Solution:
            drawSolutionPanel(canvas, picture, area, values);
            break;
        case Panel::CloseUp:
            drawCloseUpPanel(canvas, picture, area, values);
            break;
        case Panel::Characteristics:
            drawCharacteristicsPanel(canvas, picture, area);
            break;
        }
    }
    painter.restore();
}

} // namespace cutcell
