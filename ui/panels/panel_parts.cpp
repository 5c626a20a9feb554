#include "ui/panels/panel_parts.h"

namespace cutcell {

void drawPanelTitle(const Canvas& canvas, const QRectF& plot, const QString& title,
                    const QString& remark) {
    if (!canvas.figure.shows(FigurePart::Titles)) {
        return;
    }
    const double y = titleRow(canvas, plot).center().y();
    const QRectF heading = canvas.text({plot.left(), y}, Qt::AlignLeft, title,
                                       {canvas.theme.ink, 15, true}, plot.width());
    const double left = heading.right() + 12;
    canvas.remark({left, y}, Qt::AlignLeft, remark, {canvas.theme.faintInk, 14},
                  plot.right() - left);
}

} // namespace cutcell
