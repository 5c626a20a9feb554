#include "ui/panels/panel_parts.h"
#include "ui/panels/ramp/parts/field.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/weight_table.h"

namespace cutcell::ramp {
namespace {

struct Share : Dependence {
    Cell source; ///< one cell outside stands for all the inflow
    QString name;
};

/// L, T or P; "itself"; a point of the compass as seen from `cell`; or "inflow".
QString nameOfSource(Cell source, Cell cell, const Mesh& mesh) {
    if (source.isOutside()) {
        return Text::tr("inflow");
    }
    if (!letterOf(source, mesh).isEmpty()) {
        return letterOf(source, mesh);
    }
    if (source == cell) {
        return Text::tr("itself");
    }
    return Text::tr("N").repeated(source.j - cell.j) + Text::tr("S").repeated(cell.j - source.j) +
           Text::tr("W").repeated(cell.i - source.i);
}

/// Of the selected cell in the shown run: the largest true share first.
std::vector<Share> sharesOf(const Picture& picture) {
    const Mesh& mesh = meshOf(picture);
    const Cell cell = selectedCellOf(picture);
    const auto& stencil = detailsOf(picture, shownRun(picture)).stencil;
    std::vector<Share> shares;
    const auto shareOf = [&](Cell source) -> Share& {
        const QString name = nameOfSource(source, cell, mesh);
        const auto found = std::ranges::find(shares, name, &Share::name);
        return found != shares.end()
                   ? *found
                   : shares.emplace_back(
                         Share{{0, stencil ? std::optional(0.0) : std::nullopt}, source, name});
    };
    for (const auto& [source, share] : trueSharesOf(cell, mesh, picture.scene.problem.lambda)) {
        shareOf(source).trueShare += share;
    }
    for (const auto& [source, weight] : stencil ? withoutRoundOff(stencil->rowOf(cell)) : Row()) {
        if (weight != 0) {
            Share& share = shareOf(source);
            share.weight = share.weight.value_or(0) + weight;
        }
    }
    std::ranges::stable_sort(shares, std::greater(), [](const Share& share) {
        return std::pair(share.trueShare, std::abs(share.weight.value_or(0)));
    });
    return shares;
}

QColor fillOfShare(const Theme& theme, bool isMissed) {
    return isMissed ? theme.tint(theme.alarm, 0.6) : theme.tint(theme.runs.front(), 0.3);
}

/// A ring stands in for a polygon that is too small to be seen.
void ringTinyCell(const Canvas& canvas, const MeshWindow& window, const Point& place,
                  const QColor& fill, const QColor& outline) {
    canvas.sheet.ellipse(squareAt(window.pixelOf(place), 5), fill, QPen(outline, 1.8));
}

/// In a corner of each cell, or under one that is too thin for that. The selected cell has its name
/// at the right, which the traced polygon leaves free.
void nameSources(const Canvas& canvas, const MeshWindow& window, Cell cell,
                 const std::vector<Share>& shares) {
    const auto pixelsAtWest = [&](Cell one) {
        return window.mesh().westLength(one) * window.pixelsPerCell();
    };
    for (const Share& share : shares) {
        const Point corner = window.placeOf(share.source);
        if (share.source.isOutside() || !window.box().contains(corner + Point(0.5, -0.5))) {
            continue;
        }
        const TextStyle style{share.isWrong() ? canvas.theme.alarm : canvas.theme.ink, 15,
                              share.source == cell || share.isWrong()};
        const bool standsRight = share.source == cell && pixelsAtWest({cell.i + 1, cell.j}) > 18;
        const double drop =
            !standsRight && pixelsAtWest(share.source) < 24 ? pixelsAtWest(share.source) + 5 : 3;
        const QPointF anchor =
            window.pixelOf(standsRight ? Point(corner + Point::UnitX()) : corner) +
            QPointF(standsRight ? -5 : 5, drop);
        if (canvas.lettering.widthOf(share.name, style) < window.pixelsPerCell() - 10) {
            const QRectF name =
                canvas.text(anchor, (standsRight ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignTop,
                            share.name, style);
            canvas.sheet.inFront().tiles({{name.adjusted(-2, 0, 2, 0), canvas.theme.paper}});
        }
    }
}

/// The selected cell, and the polygon that it comes from, parted among the cells under it.
void drawTracedCell(const Canvas& canvas, const Picture& picture, const QRectF& square,
                    const std::vector<Share>& shares) {
    constexpr double border = 0.08;
    const Theme& theme = canvas.theme;
    const Mesh& mesh = meshOf(picture);
    const Cell cell = selectedCellOf(picture);
    const double lambda = picture.scene.problem.lambda;
    const double back = std::ceil(lambda * mesh.flow().x());
    const bool isTriangle = mesh.shapeOf(cell) == Shape::Triangle;
    const double top = isTriangle && back == 1 ? 1 : 0; // a triangle has nothing to the south
    const Plot plot = canvas.addPlotWithoutAxes({"characteristics",
                                                 square,
                                                 {-back - border, 1 + border},
                                                 {top - back - 1 - border, top + border}});
    const MeshWindow window = windowOf(picture, plot);
    const auto isMissed = [&](Cell source) {
        const auto share =
            std::ranges::find(shares, nameOfSource(source, cell, mesh), &Share::name);
        return share != shares.end() && share->isMissed();
    };
    plot.tiles({{window.inPlot(window.box()), theme.isGrey ? theme.paper : theme.lens}});
    const Polygon traced = tracedBack(cell, mesh, lambda);
    bool missesAny = false;
    for (const auto& [source, share] : trueSharesOf(cell, mesh, lambda)) {
        const Box box = Box{{0, -1}, {1, 0}}.movedBy(source.origin() - cell.origin());
        plot.polygon(window.inPlot(cell, partInside(traced, box)),
                     fillOfShare(theme, isMissed(source)));
        missesAny = missesAny || isMissed(source);
    }
    window.drawMesh(canvas, plot);
    drawFrame(canvas, square);
    plot.polygon(window.inPlot(cell, mesh.polygonOf(cell)), {}, QPen(theme.ink, 2.2));
    outlineTracedCell(theme, plot, window.inPlot(cell, traced));
    const Point centre = window.centroidOf(cell);
    const Point foot = centre - lambda * mesh.flow();
    if (isTriangle && isTooSmallToSee(cell, window)) {
        ringTinyCell(canvas, window, foot, fillOfShare(theme, missesAny),
                     colourOfTracedCell(theme));
        ringTinyCell(canvas, window, centre, theme.paper, theme.ink);
    }
    if (lambda * window.pixelsPerCell() > 14) {
        plot.inFront().arrow(window.inPlot(foot), window.inPlot(centre), theme.ink, 1.5);
    }
    if (canvas.figure.shows(FigurePart::Labels)) {
        nameSources(canvas, window, cell, shares);
    }
}

void drawShareTable(const Canvas& canvas, const Picture& picture, const QRectF& area,
                    std::vector<Share> shares) {
    const bool isRoomy = area.width() > 400 && area.height() > 300;
    const int size = isRoomy ? 20 : 15;
    const double namesWidth = 3.1 * size;
    constexpr double leastRowHeight = 20;
    const Theme& theme = canvas.theme;
    const Run& run = picture.scene.runs[shownRun(picture)];
    const auto mostRows =
        static_cast<std::size_t>(std::max(2.0, area.height() / leastRowHeight - 1));
    const std::size_t left = shares.size() > mostRows ? shares.size() - mostRows + 1 : 0;
    if (left > 0) {
        std::ranges::stable_partition(shares, &Share::isWrong);
    }
    shares.erase(shares.end() - static_cast<std::ptrdiff_t>(left), shares.end());
    const double height =
        std::min(isRoomy ? 46.0 : 27.0,
                 area.height() / static_cast<double>(shares.size() + (left > 0 ? 2 : 1)));
    const ShareNumbers numbers({shares.begin(), shares.end()}, 4);
    const double width = (area.width() - namesWidth) / 2;
    const double numberWidth = std::min(width, 5.6 * size);
    QPointF truly(area.left() + namesWidth + numberWidth, area.top() + height / 2);
    const QPointF toWeight(width, 0);
    const TextStyle faint{theme.faintInk, smallText};
    canvas.text({area.left(), truly.y()}, Qt::AlignLeft, Text::tr("from"), faint);
    canvas.text(truly - QPointF(6, 0), Qt::AlignRight, Text::tr("true share"), faint);
    const QRectF heading =
        canvas.text(truly + toWeight - QPointF(6, 0), Qt::AlignRight, Text::tr("weight"), faint);
    canvas.sheet.marker({heading.left() - 12, truly.y()}, run, 5.5);
    for (const Share& share : shares) {
        truly.ry() += height;
        const TextStyle style{share.isWrong() ? theme.alarm : theme.ink, size, share.isWrong()};
        canvas.text({area.left(), truly.y()}, Qt::AlignLeft, share.name, {theme.ink, size});
        drawShareBar(canvas, truly, share.trueShare, numbers.ofShare(share), {theme.faintInk, size},
                     theme.illustration, width - numberWidth);
        drawShareBar(canvas, truly + toWeight, share.weight.value_or(0), numbers.ofWeight(share),
                     style, share.isWrong() ? theme.alarm : theme.of(run), width - numberWidth);
    }
    canvas.fill({area.left(), area.top() + height, area.width(), 1}, theme.rule);
    if (left > 0) {
        canvas.text({area.left(), truly.y() + height}, Qt::AlignLeft,
                    Text::tr("and %1 more").arg(left), faint);
    }
}

void drawCharacteristicsPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    constexpr double narrowestTable = 220;
    constexpr double widestTable = 480;
    constexpr double gap = 14;
    const Scene& scene = picture.scene;
    const QRectF body = area.adjusted(4, canvas.margins.title, 0, -4).toRect();
    const double side = std::floor(std::min(body.height(), body.width() - narrowestTable - gap));
    const std::vector<Share> shares = sharesOf(picture);
    const bool hasWeights = detailsOf(picture, shownRun(picture)).stencil != nullptr;
    drawPanelTitle(
        canvas, body,
        Text::tr("Where %1 comes from").arg(nameOf(selectedCellOf(picture), meshOf(picture))),
        hasWeights ? runLabel(scene.runs[shownRun(picture)], scene)
                   : Text::tr("degree 1 has no weights"));
    drawTracedCell(canvas, picture, {body.topLeft(), QSizeF(side, side)}, shares);
    drawShareTable(canvas, picture,
                   {body.left() + side + gap, body.top(),
                    std::min(widestTable, body.width() - side - gap), body.height()},
                   shares);
}

} // namespace

PanelType characteristicsPanel() {
    return {.panel = "characteristics",
            .title = translatable("Characteristics"),
            .key = Qt::Key_3,
            .place = PanelPlace::UnderMain,
            .height = 215,
            .draw = drawCharacteristicsPanel,
            .least = {.width = 400, .shareOfHeight = 0.75},
            .hoverText = fieldHoverText,
            .click = selectCellUnder,
            .needs = RunsNeeded::Any};
}

} // namespace cutcell::ramp
