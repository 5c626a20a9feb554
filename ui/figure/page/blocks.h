#pragma once

#include <QRectF>

#include <string_view>
#include <vector>

namespace cutcell {

/// A part of the figure with the room that it needs, or several beside or under each other.
struct Block { // NOLINT(misc-no-recursion): a copy goes a few levels deep
    std::string_view name{};
    QSizeF least{0, 0};
    QSizeF comfortable = least;
    QSizeF stretch{0, 0}; ///< its claim to room that is spare
    Qt::Orientation direction = Qt::Vertical;
    std::vector<Block> parts{};
};

/// Those that need no room are left out.
Block sideBySide(const std::vector<Block>& parts);
Block stacked(const std::vector<Block>& parts);

using Areas = std::vector<std::pair<std::string_view, QRectF>>;

/// Where each named block lies, if the whole fills `rect`. A shortage falls on each as far as it
/// can do without.
Areas areasOf(const Block& whole, const QRectF& rect);

} // namespace cutcell
