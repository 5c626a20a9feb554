#include "ui/figure/panel_parts.h"

namespace cutcell {

double drawPanelTitle(const Canvas& canvas, const QRectF& plot, const QString& title,
                      const QString& remark) {
    const double y = plot.top() - margin::title / 2;
    const double end = canvas
                           .text({plot.left(), y}, Qt::AlignLeft, title,
                                 {canvas.theme.ink, 15, true}, plot.width())
                           .right();
    const double room = plot.right() - end - 12;
    return remark.isEmpty() || room < 40
               ? end
               : canvas
                     .text({end + 12, y}, Qt::AlignLeft, remark, {canvas.theme.faintInk, 14}, room)
                     .right();
}

} // namespace cutcell
