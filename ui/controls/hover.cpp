#include "ui/controls/hover.h"

#include "ui/figure/names.h"
#include "ui/figure/text.h"

namespace cutcell {

std::optional<int> cellUnder(const Mesh& mesh, const Drawing& drawing, QPointF point) {
    const PlotArea* const plot = drawing.plotAt(point);
    if (plot != nullptr && plot->panel == Panel::Solution) {
        const bool isNearSmallCell =
            std::abs(plot->pixelX(mesh.centre(mesh.smallCell())) - point.x()) < 5;
        return isNearSmallCell ? mesh.smallCell() : mesh.cellAt(plot->valueAt(point).x());
    }
    const auto cellOffset = drawing.cellTargetAt(point);
    if (plot != nullptr && plot->panel == Panel::CloseUp && cellOffset) {
        return mesh.cellAtOffset(*cellOffset);
    }
    return std::nullopt;
}

QString hoverText(const Picture& picture, const Drawing& drawing, QPointF point) {
    const auto cell = cellUnder(lineFrame(picture).mesh, drawing, point);
    if (const PlotArea* const plot = drawing.plotAt(point);
        plot != nullptr && plot->panel == Panel::Map) {
        return Text::tr("Drag a run's marker to change it.");
    }
    if (!cell) {
        return drawing.cellTargetAt(point)
                   ? Text::tr("Click a cell to see its domain of dependence.")
                   : QString();
    }
    const Mesh& mesh = lineFrame(picture).mesh;
    QStringList lines{Text::tr("%1: cell %2, from x = %3, width %4")
                          .arg(cellName(mesh.offsetOf(*cell)), QString::number(*cell + 1),
                               shortNumber(mesh.left(*cell), 7), shortNumber(mesh.width(*cell)))};
    for (const int index : drawing.plotAt(point)->runs) {
        const RunFrame& run = lineFrame(picture).runs[index];
        lines << runLabel(picture.scene.runs[index], picture.scene.problem) + ":  " +
                     (run.blewUpAt ? Text::tr("blew up at step %1").arg(*run.blewUpAt)
                                   : shortNumber((*run.state)(*cell, 0), 9));
    }
    return lines.join('\n');
}

} // namespace cutcell
