#pragma once

#include "ui/scene/scene.h"

#include <QRectF>

namespace cutcell {

/// The main panels stand one under the other. The panels that say why stand in columns beside them.
class PanelLayout {
public:
    /// With `isOneColumn`, all panels go one under the other.
    PanelLayout(const Scene& scene, bool isOneColumn);

    /// The logical size at which the panels have the room that they were designed for.
    [[nodiscard]] QSizeF comfortableSize() const;
    /// Below this their labels would meet.
    [[nodiscard]] QSizeF smallestSize() const;
    [[nodiscard]] std::vector<std::pair<Panel, QRectF>> areasIn(const QRectF& whole) const;

private:
    struct Slot {
        Panel panel;
        double height;
    };
    struct Column {
        double width;
        double shrinksBy; ///< the share of its height that it can do without
        std::vector<Slot> parts;

        [[nodiscard]] double height() const;
    };

    std::vector<Column> m_columns;
};

} // namespace cutcell
