#pragma once

#include "ui/panels/panel.h"

namespace cutcell {

/// The main panels stand one under the other. The panels that say why stand in columns beside them,
/// or under them in a figure of a fixed size that is too narrow for that. A field stands first.
class PanelLayout {
public:
    PanelLayout(const Scene& scene, const FigureStyle& style);

    [[nodiscard]] Margins margins() const { return m_margins; }
    /// The logical size at which the panels have the room that they were designed for.
    [[nodiscard]] QSizeF comfortableSize() const;
    /// Below this their labels would meet.
    [[nodiscard]] QSizeF smallestSize() const;
    [[nodiscard]] std::vector<std::pair<Panel, QRectF>> areasIn(const QRectF& whole) const;

private:
    struct Slot {
        Panel panel;
        double height;
        QSizeF least;
    };
    struct Column {
        double width;
        bool isMain;
        std::vector<Slot> parts;

        [[nodiscard]] double height() const;
        [[nodiscard]] QSizeF least() const;
        [[nodiscard]] double heightOf(const Slot& slot, double whole) const;
    };

    void arrange(std::map<PanelPlace, std::vector<Slot>> parts, bool isOneColumn);
    [[nodiscard]] std::vector<std::pair<Panel, QRectF>> columnsIn(const QRectF& whole) const;

    Margins m_margins;
    bool m_hasField = false;
    std::vector<Column> m_columns;
};

} // namespace cutcell
