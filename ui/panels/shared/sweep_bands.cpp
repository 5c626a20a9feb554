#include "ui/figure/plot/key.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/sweep_parts.h"

namespace cutcell {
namespace {

/// Pale, so that the curves stand out. Greys need all their contrast.
QColor colourOfBand(const Theme& theme, Verdict verdict) {
    return theme.isGrey ? theme.of(verdict) : theme.tint(theme.of(verdict), 0.6);
}

/// The name of a verdict on its colour, over the plot.
struct VerdictName {
    Verdict verdict;
    Interval band; ///< in pixels
};

/// Each verdict is named over its widest band, and over any other that has room.
void nameBands(const Canvas& canvas, const Plot& plot, std::vector<VerdictName> names, int degree) {
    const TextStyle style{canvas.theme.ink, smallText};
    const auto widthOf = [&](const VerdictName& name) {
        return canvas.lettering.widthOf(verdictWords(name.verdict, degree), style) + 10;
    };
    const Interval room{plot.rect.left() - 40, plot.rect.right() + margin::right - 4};
    double spare = room.length();
    std::ranges::stable_sort(names, std::greater(),
                             [](const VerdictName& name) { return name.band.length(); });
    std::vector<VerdictName> shown;
    for (const bool isFirstOfItsKind : {true, false}) {
        for (const VerdictName& name : names) {
            const bool isNamed = std::ranges::count(shown, name.verdict, &VerdictName::verdict) > 0;
            const bool isShown = std::ranges::count(shown, name.band, &VerdictName::band) > 0;
            const bool isWanted =
                isFirstOfItsKind ? !isNamed : !isShown && widthOf(name) <= name.band.length();
            if (isWanted && widthOf(name) <= spare) {
                shown.push_back(name);
                spare -= widthOf(name);
            }
        }
    }
    std::ranges::sort(shown, {}, [](const VerdictName& name) { return name.band.low; });
    std::vector<Interval> places;
    for (const VerdictName& name : shown) {
        const double left = (name.band.low + name.band.high - widthOf(name)) / 2;
        places.push_back({left, left + widthOf(name)});
    }
    spreadOut(places, room);
    for (std::size_t i = 0; i < shown.size(); ++i) {
        const QRectF badge(places[i].low + 1, plot.rect.top() - margin::label - 6,
                           places[i].length() - 2, margin::label - 2);
        canvas.box(badge, colourOfBand(canvas.theme, shown[i].verdict));
        canvas.text(badge.center(), Qt::AlignCenter, verdictWords(shown[i].verdict, degree), style);
    }
}

} // namespace

void drawBands(const Canvas& canvas, const Plot& plot, const Finding<BandsRequest>& bands) {
    std::vector<Tile> tiles;
    std::vector<VerdictName> names;
    for (const auto [from, to, verdict] : *bands.result) {
        tiles.push_back({{QPointF(from, plot.y.low), QPointF(to, plot.y.high)},
                         colourOfBand(canvas.theme, verdict)});
        names.push_back({verdict, {plot.pixelX(from), plot.pixelX(to)}});
    }
    plot.fadedIf(bands.isOld).tiles(tiles);
    if (canvas.figure.shows(FigurePart::Labels)) {
        nameBands(canvas, plot, names, degreeOf(bands.request->scheme));
    }
}

void drawWindowOfKappa(const Canvas& canvas, const Plot& plot, const Curve& top) {
    QPolygonF corners{{top.back().x, 0}, {top.front().x, 0}};
    for (const CurvePoint point : top) {
        corners << QPointF(point.x, point.u);
    }
    // In greys, what is monotone is white, which would not show here.
    const QColor fill = canvas.theme.isGrey ? canvas.theme.commonBar
                                            : colourOfBand(canvas.theme, Verdict::Monotone);
    plot.polygon(corners, fill);
    if (canvas.figure.shows(FigurePart::Labels)) {
        drawKey(canvas, {{verdictWords(Verdict::Monotone, 0), fill, QPen(canvas.theme.rule, 0.8)}},
                plot.rect.topLeft() - QPointF(0, keyRowHeight + 6), plot.rect.width());
    }
}

} // namespace cutcell
