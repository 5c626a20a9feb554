#include "ui/figure/page/blocks.h"

#include <algorithm>
#include <cmath>

namespace cutcell {
namespace {

double gapAlong(Qt::Orientation direction) {
    return direction == Qt::Horizontal ? 18 : 4;
}

/// The size with its length along `direction` first. Done twice, it is as before.
QSizeF lengthwise(QSizeF size, Qt::Orientation direction) {
    return direction == Qt::Horizontal ? size : size.transposed();
}

Block joinedAlong(Qt::Orientation direction, const std::vector<Block>& parts) {
    Block whole{.direction = direction};
    const auto extend = [direction](QSizeF& size, QSizeF part, double gap) {
        const QSizeF before = lengthwise(size, direction);
        const QSizeF added = lengthwise(part, direction);
        size = lengthwise(
            {before.width() + gap + added.width(), std::max(before.height(), added.height())},
            direction);
    };
    for (const Block& part : parts) {
        if (part.least.height() > 0) {
            const double gap = whole.parts.empty() ? 0 : gapAlong(direction);
            extend(whole.least, part.least, gap);
            extend(whole.comfortable, part.comfortable, gap);
            extend(whole.stretch, part.stretch, 0);
            whole.parts.push_back(part);
        }
    }
    return whole;
}

double lengthOfPart(const Block& part, const Block& whole, double room) {
    const auto along = [&](QSizeF size) { return lengthwise(size, whole.direction).width(); };
    const double spare = room - along(whole.comfortable);
    if (spare >= 0) {
        return along(part.comfortable) +
               spare * along(part.stretch) / std::max(along(whole.stretch), 1.0);
    }
    const double shortage =
        std::min(1.0, -spare / std::max(along(whole.comfortable - whole.least), 1e-9));
    return std::lerp(along(part.comfortable), along(part.least), shortage);
}

} // namespace

Block sideBySide(const std::vector<Block>& parts) {
    return joinedAlong(Qt::Horizontal, parts);
}

Block stacked(const std::vector<Block>& parts) {
    return joinedAlong(Qt::Vertical, parts);
}

Areas areasOf(const Block& whole, const QRectF& rect) { // NOLINT(misc-no-recursion): it is shallow
    Areas areas;
    if (!whole.name.empty()) {
        areas.emplace_back(whole.name, rect);
    }
    const QSizeF room = lengthwise(rect.size(), whole.direction);
    QPointF corner = rect.topLeft();
    for (const Block& part : whole.parts) {
        const double length = lengthOfPart(part, whole, room.width());
        const QSizeF size = lengthwise({length, room.height()}, whole.direction);
        std::ranges::move(areasOf(part, {corner, size}), std::back_inserter(areas));
        (whole.direction == Qt::Horizontal ? corner.rx() : corner.ry()) +=
            length + gapAlong(whole.direction);
    }
    return areas;
}

} // namespace cutcell
