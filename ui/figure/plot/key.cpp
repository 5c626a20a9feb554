#include "ui/figure/plot/key.h"

namespace cutcell {
namespace {

constexpr double swatchRoom = 21;
constexpr double gapBetweenEntries = 11;

/// The top left corner of each entry.
std::vector<QPointF> placesInKey(const Lettering& lettering, const std::vector<KeyEntry>& entries,
                                 double width) {
    std::vector<QPointF> places;
    QPointF next;
    for (const KeyEntry& entry : entries) {
        const double needed = swatchRoom + lettering.widthOf(entry.text, {{}, smallText});
        if (next.x() > 0 && next.x() + needed > width) {
            next = {0, next.y() + keyRowHeight};
        }
        places.push_back(next);
        next.rx() += needed + gapBetweenEntries;
    }
    return places;
}

} // namespace

double heightOfKey(const Lettering& lettering, const std::vector<KeyEntry>& entries, double width) {
    return entries.empty() ? 0 : placesInKey(lettering, entries, width).back().y() + keyRowHeight;
}

void drawKey(const Canvas& canvas, const std::vector<KeyEntry>& entries, QPointF corner,
             double width) {
    const std::vector<QPointF> places = placesInKey(canvas.lettering, entries, width);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const QPointF start = corner + places[i] + QPointF(1, keyRowHeight / 2);
        if (entries[i].fill.isValid()) {
            canvas.sheet.polygon(QPolygonF(alignedRect(start, Qt::AlignLeft, {15, 12})),
                                 entries[i].fill, entries[i].pen);
        } else {
            canvas.sheet.segment(start, start + QPointF(14, 0), entries[i].pen);
        }
        canvas.text(start + QPointF(swatchRoom - 1, 0), Qt::AlignLeft, entries[i].text,
                    {canvas.theme.ink, smallText});
    }
}

} // namespace cutcell
