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

} // namespace

bool Figure::paint(QPaintDevice& device, QSizeF size, const Picture& picture,
                   const FigureStyle& style) {
    return m_engine.paintOn(device,
                            [&](QPainter& painter) { draw(painter, size, picture, style); });
}

void Figure::draw(QPainter& painter, QSizeF size, const Picture& picture,
                  const FigureStyle& style) {
    const Scene& scene = picture.scene;
    m_drawing = {};
    m_scale = std::min(style.textScale * scaleToFit(comfortableSize, size),
                       scaleToFit(smallestSize, size));
    const Canvas canvas{painter, m_engine, *style.theme, m_drawing, style.lineScale};
    canvas.fill({{}, size}, style.theme->paper);
    painter.save();
    painter.scale(m_scale, m_scale);

    QRectF rest = QRectF({}, size / m_scale).adjusted(4, 4, -4, -2);
    const QRectF header = rest.adjusted(8, 0, -margin::right, 0);
    drawHeader(canvas, picture, header);
    rest.setTop(rest.top() + headerHeight(scene, header.width()));

    double shares = 0;
    for (const Panel panel : scene.view.panels) {
        shares += heightShare(panel, scene);
    }
    QRectF area(rest.topLeft(), QSizeF(rest.width(), 0));
    for (const Panel panel : scene.view.panels) {
        area = {area.bottomLeft(),
                QSizeF(rest.width(), rest.height() * heightShare(panel, scene) / shares)};
        const Interval values = scene.view.uZoom.value_or(naturalValueAxis(picture, panel));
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
