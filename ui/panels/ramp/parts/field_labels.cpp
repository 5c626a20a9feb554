#include "ui/panels/ramp/parts/field.h"
#include "ui/text/text.h"

namespace cutcell::ramp {

void nameExcursions(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
                    const Bounds& bounds, const std::vector<Drawing::Mark>& marks) {
    constexpr double gap = 12; // clears a ring
    constexpr double farthest = 60;
    double firstFreeLine = plot.rect.top();
    for (const Drawing::Mark& mark : marks) {
        const bool isAbove = mark.kind == Drawing::Mark::Kind::Overshoot;
        const QString text =
            (isAbove ? "▲ " : "▼ ") +
            canvas.values.showing({mark.value}, bounds).textAmong(mark.value, {}, bounds);
        const TextStyle style{isAbove ? canvas.theme.alarm : canvas.theme.undershoot, 15, true};
        const QSizeF size(canvas.lettering.widthOf(text, style),
                          canvas.lettering.lineHeight(style));
        const double left = std::min(mark.position.x() + gap, plot.rect.right() - size.width() - 4);
        const double x = window.placeAt({left, 0}).x();
        const double wall = window.pixelOf({x, window.rampAt(x)}).y();
        const QRectF place({left, std::max({mark.position.y(), wall + gap, firstFreeLine})}, size);
        const QLineF leader(
            mark.position,
            {std::clamp(mark.position.x(), place.left(), place.right()), place.top()});
        if (plot.rect.adjusted(2, 2, -2, -2).contains(place) && leader.length() < farthest) {
            firstFreeLine = canvas.text(place.center(), Qt::AlignCenter, text, style).bottom();
        }
    }
}

void nameBlowUp(const Canvas& canvas, const Plot& plot) {
    const QRectF words = canvas.text(plot.rect.center(), Qt::AlignCenter, Text::tr("blew up"),
                                     {canvas.theme.alarm, 15, true});
    canvas.sheet.inFront().tiles({{words.adjusted(-5, -3, 5, 3), canvas.theme.paper}});
}

} // namespace cutcell::ramp
