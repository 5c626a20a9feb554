#pragma once

#include "ui/panels/ramp/parts/field_colours.h"

namespace cutcell::ramp {

/// A round window on a triangle. It stands in the lower right corner of a plot whose origin is the
/// triangle's north-west node, where the ramp is and no cell.
class Magnifier {
public:
    Magnifier(const Mesh& mesh, Cell triangle, const PlotArea& over);

    [[nodiscard]] double factor() const { return m_factor; }
    [[nodiscard]] const QRectF& rect() const { return m_area.rect; }
    /// The pixel of the plot beneath that it is centred on.
    [[nodiscard]] QPointF target() const { return m_target; }

    void draw(const Canvas& canvas, const RunFrame& run, const ColourScale& scale) const;

private:
    const Mesh& m_mesh;
    Cell m_triangle;
    PlotArea m_area;
    QPointF m_target;
    double m_factor;
};

} // namespace cutcell::ramp
