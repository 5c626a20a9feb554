#include "ui/figure/page/panel_layout.h"

namespace cutcell {
namespace {

constexpr double mainWidth = 690;
constexpr double narrowestMainWidth = 520;
constexpr double widthBesideField = 440; // and of the field itself
constexpr double sideWidth = 372;
constexpr double mainShrinksTo = 0.8;
constexpr double marginWithoutTitle = 9;

QSizeF leastSizeOf(const PanelType& type, const Scene& scene, const FigureStyle& style) {
    const double height = type.heightIn(scene);
    if (style.fixedSize) {
        const auto runs = static_cast<double>(scene.visibleRuns().size());
        return {std::max(type.least.width, type.least.widthPerRun * runs),
                type.least.shareOfHeight * height};
    }
    if (type.place == PanelPlace::Side) {
        return {sideWidth, height};
    }
    return {type.least.widthOnScreen, mainShrinksTo * height};
}

} // namespace

double PanelLayout::Column::height() const {
    double sum = 0;
    for (const Slot& slot : parts) {
        sum += slot.height;
    }
    return sum;
}

QSizeF PanelLayout::Column::least() const {
    QSizeF size(0, 0);
    for (const Slot& slot : parts) {
        size = {std::max(size.width(), slot.least.width()), size.height() + slot.least.height()};
    }
    return size;
}

/// A shortage falls on each panel as far as it can do without.
double PanelLayout::Column::heightOf(const Slot& slot, double whole) const {
    const double leastHeight = least().height();
    if (whole >= height()) {
        return slot.height * whole / height();
    }
    if (whole <= leastHeight) {
        return slot.least.height() * whole / leastHeight;
    }
    return std::lerp(slot.least.height(), slot.height,
                     (whole - leastHeight) / (height() - leastHeight));
}

PanelLayout::PanelLayout(const Scene& scene, const FigureStyle& style) {
    if (!style.shows(FigurePart::Titles)) {
        m_margins.title = marginWithoutTitle;
    }
    const double savedOnTitle = Margins().title - m_margins.title;
    double leastLeftMargin = 0;
    std::map<PanelPlace, std::vector<Slot>> parts;
    for (const PanelType* const type : panelsOnShow(scene)) {
        const double height = type->heightIn(scene);
        const PanelPlace column =
            type->place == PanelPlace::UnderMain ? PanelPlace::Main : type->place;
        parts[column].push_back({type->panel, height - savedOnTitle,
                                 leastSizeOf(*type, scene, style) - QSizeF(0, savedOnTitle)});
        leastLeftMargin = std::max(leastLeftMargin, type->least.leftMargin);
    }
    if (!parts[PanelPlace::Field].empty()) {
        m_margins.left = leastLeftMargin;
    }
    arrange(parts, style.isSidebar || (style.isStacked && !parts[PanelPlace::Field].empty()));
    if (style.fixedSize) {
        m_margins.left = style.fixedSize->width() < mainWidth ? leastLeftMargin : m_margins.left;
        if (smallestSize().width() + 8 > style.fixedSize->width()) {
            arrange(parts, true);
        }
    }
}

void PanelLayout::arrange(std::map<PanelPlace, std::vector<Slot>> parts, bool isOneColumn) {
    std::vector<Slot>& field = parts[PanelPlace::Field];
    std::vector<Slot>& main = parts[PanelPlace::Main];
    const std::vector<Slot>& side = parts[PanelPlace::Side];
    const bool isNarrow = !field.empty();
    if (isOneColumn) {
        main.insert(main.begin(), field.begin(), field.end());
        field.clear();
    }
    m_columns.clear();
    m_hasField = !field.empty();
    if (m_hasField) {
        m_columns.push_back({widthBesideField, true, field});
    }
    if (!main.empty()) {
        const double width = side.empty() ? mainWidth : narrowestMainWidth + 30;
        m_columns.push_back({isNarrow ? widthBesideField : width, true, main});
    }
    const std::size_t perColumn = m_columns.empty() && side.size() <= 3 ? 1 : 2;
    for (std::size_t i = 0; i < side.size(); ++i) {
        if (m_columns.empty() || (!isOneColumn && i % perColumn == 0)) {
            m_columns.push_back({sideWidth, false, {}});
        }
        m_columns.back().parts.push_back(side[i]);
        m_columns.back().width = std::max(m_columns.back().width, side[i].least.width());
    }
}

QSizeF PanelLayout::comfortableSize() const {
    QSizeF size(0, 0);
    for (const Column& column : m_columns) {
        size = {size.width() + column.width, std::max(size.height(), column.height())};
    }
    return size;
}

QSizeF PanelLayout::smallestSize() const {
    QSizeF size(0, 0);
    for (const Column& column : m_columns) {
        const double width =
            column.isMain || m_columns.size() == 1 ? column.least().width() : column.width;
        size = {size.width() + width, std::max(size.height(), column.least().height())};
    }
    return size;
}

std::vector<std::pair<Panel, QRectF>> PanelLayout::areasIn(const QRectF& whole) const {
    // A square field cannot fill a high figure, so there the last main panel goes under it too.
    const bool hasLastToSpare = m_hasField && m_columns.size() == 2 && m_columns.back().isMain &&
                                m_columns.back().parts.size() > 1;
    if (hasLastToSpare) {
        PanelLayout upper = *this;
        const Slot last = upper.m_columns.back().parts.back();
        upper.m_columns.back().parts.pop_back();
        const double needed =
            std::max(whole.width() / 2, upper.smallestSize().height()) + last.height;
        if (whole.height() >= needed) {
            const double height = last.height + 0.4 * (whole.height() - needed);
            auto areas = upper.columnsIn(whole.adjusted(0, 0, 0, -height));
            areas.emplace_back(last.panel, whole.adjusted(0, whole.height() - height, 0, 0));
            return areas;
        }
    }
    return columnsIn(whole);
}

std::vector<std::pair<Panel, QRectF>> PanelLayout::columnsIn(const QRectF& whole) const {
    std::vector<std::pair<Panel, QRectF>> areas;
    if (m_columns.empty()) {
        return areas;
    }
    const double stretch = whole.width() / comfortableSize().width();
    // The main columns take up a shortage alone, and most of what is spare.
    const double sideStretch = m_columns.front().isMain ? std::clamp(stretch, 1.0, 1.15) : stretch;
    double restOfWidth = whole.width();
    for (const Column& column : m_columns) {
        restOfWidth -= column.isMain ? 0 : column.width * sideStretch;
    }
    const auto mainColumns =
        static_cast<double>(std::ranges::count(m_columns, true, &Column::isMain));
    QPointF corner = whole.topLeft();
    for (const Column& column : m_columns) {
        const double width = column.isMain ? restOfWidth / mainColumns : column.width * sideStretch;
        for (const Slot& slot : column.parts) {
            areas.emplace_back(
                slot.panel, QRectF(corner, QSizeF(width, column.heightOf(slot, whole.height()))));
            corner = areas.back().second.bottomLeft();
        }
        corner = {corner.x() + width, whole.top()};
    }
    return areas;
}

} // namespace cutcell
