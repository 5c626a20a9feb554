#include "ui/figure/panel_layout.h"

namespace cutcell {
namespace {

constexpr double mainWidth = 690;
constexpr double narrowestMainWidth = 520;
constexpr double whyWidth = 372;

double designedHeight(Panel panel, const Scene& scene) {
    switch (panel) {
    case Panel::Solution:
        return scene.view.layout == Layout::Grid && scene.visibleRuns().size() > 3 ? 310 : 215;
    case Panel::CloseUp:
        return 215;
    case Panel::Characteristics:
        return scene.view.panels.contains(Panel::CloseUp) ? 140 : 165;
    case Panel::Map:
        return 255;
    default:
        return 335;
    }
}

} // namespace

double PanelLayout::Column::height() const {
    double sum = 0;
    for (const Slot& slot : parts) {
        sum += slot.height;
    }
    return sum;
}

PanelLayout::PanelLayout(const Scene& scene, bool isOneColumn) {
    Column main{mainWidth, 0.2, {}};
    std::vector<Slot> why;
    for (const Panel panel : scene.view.panels) {
        (saysWhy(panel) ? why : main.parts).push_back({panel, designedHeight(panel, scene)});
    }
    if (!main.parts.empty()) {
        main.width = why.empty() ? mainWidth : narrowestMainWidth + 30;
        m_columns.push_back(main);
    }
    const std::size_t sideBySide = main.parts.empty() && why.size() <= 3 ? 1 : 2;
    const std::size_t perColumn = isOneColumn ? why.size() : sideBySide;
    for (std::size_t i = 0; i < why.size(); ++i) {
        if (i % perColumn == 0) {
            m_columns.push_back({whyWidth, 0, {}});
        }
        m_columns.back().parts.push_back(why[i]);
    }
}

QSizeF PanelLayout::comfortableSize() const {
    QSizeF size(0, 400); // so that a single panel does not get giant type
    for (const Column& column : m_columns) {
        size = {size.width() + column.width, std::max(size.height(), column.height())};
    }
    return size;
}

QSizeF PanelLayout::smallestSize() const {
    QSizeF size(0, 0);
    for (const Column& column : m_columns) {
        size = {size.width() + std::min(column.width, narrowestMainWidth),
                std::max(size.height(), (1 - column.give) * column.height())};
    }
    return size;
}

std::map<Panel, QRectF> PanelLayout::areasIn(const QRectF& whole) const {
    const double stretch = whole.width() / comfortableSize().width();
    const bool hasMain = m_columns.front().give > 0;
    // The main column takes up a shortage alone, and most of what is spare.
    const double whyStretch = hasMain ? std::clamp(stretch, 1.0, 1.15) : stretch;
    const double restOfWidth =
        whole.width() - static_cast<double>(m_columns.size() - 1) * whyWidth * whyStretch;

    std::map<Panel, QRectF> areas;
    QPointF corner = whole.topLeft();
    for (const Column& column : m_columns) {
        const double width = &column == &m_columns.front() ? restOfWidth : whyWidth * whyStretch;
        for (const auto [panel, height] : column.parts) {
            areas[panel] = {corner, QSizeF(width, whole.height() * height / column.height())};
            corner = areas[panel].bottomLeft();
        }
        corner = {corner.x() + width, whole.top()};
    }
    return areas;
}

} // namespace cutcell
