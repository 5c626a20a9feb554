#include "ui/figure/panel_layout.h"

#include "ui/figure/panel_table.h"

namespace cutcell {
namespace {

constexpr double mainWidth = 690;
constexpr double narrowestMainWidth = 520;
constexpr double sideWidth = 372;
constexpr double mainShrinksBy = 0.2;

} // namespace

double PanelLayout::Column::height() const {
    double sum = 0;
    for (const Slot& slot : parts) {
        sum += slot.height;
    }
    return sum;
}

PanelLayout::PanelLayout(const Scene& scene, bool isOneColumn) {
    Column main{mainWidth, mainShrinksBy, {}};
    std::vector<Slot> side;
    for (const PanelType* const type : panelsOnShow(scene)) {
        std::vector<Slot>& column = type->place == PanelPlace::Side ? side : main.parts;
        column.push_back({type->panel, type->height(scene)});
    }
    if (!main.parts.empty()) {
        main.width = side.empty() ? mainWidth : narrowestMainWidth + 30;
        m_columns.push_back(main);
    }
    const std::size_t sideBySide = main.parts.empty() && side.size() <= 3 ? 1 : 2;
    const std::size_t perColumn = isOneColumn ? side.size() : sideBySide;
    for (std::size_t i = 0; i < side.size(); ++i) {
        if (i % perColumn == 0) {
            m_columns.push_back({sideWidth, 0, {}});
        }
        m_columns.back().parts.push_back(side[i]);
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
                std::max(size.height(), (1 - column.shrinksBy) * column.height())};
    }
    return size;
}

std::vector<std::pair<Panel, QRectF>> PanelLayout::areasIn(const QRectF& whole) const {
    const double stretch = whole.width() / comfortableSize().width();
    const bool hasMain = m_columns.front().shrinksBy > 0;
    // The main column takes up a shortage alone, and most of what is spare.
    const double sideStretch = hasMain ? std::clamp(stretch, 1.0, 1.15) : stretch;
    const double restOfWidth =
        whole.width() - static_cast<double>(m_columns.size() - 1) * sideWidth * sideStretch;

    std::vector<std::pair<Panel, QRectF>> areas;
    QPointF corner = whole.topLeft();
    for (const Column& column : m_columns) {
        const double width = &column == &m_columns.front() ? restOfWidth : sideWidth * sideStretch;
        for (const auto [panel, height] : column.parts) {
            areas.emplace_back(
                panel, QRectF(corner, QSizeF(width, whole.height() * height / column.height())));
            corner = areas.back().second.bottomLeft();
        }
        corner = {corner.x() + width, whole.top()};
    }
    return areas;
}

} // namespace cutcell
