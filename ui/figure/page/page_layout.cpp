#include "ui/figure/page/page_layout.h"

#include "ui/figure/page/header.h"
#include "ui/figure/page/run_table.h"
#include "ui/figure/page/slide_text.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr int usualNotesSize = 18;
constexpr int notesSizeInPrint = 17;
constexpr double usualNotesHeight = 105;
constexpr double leastScaleOnScreen = leastPixelsOfText / smallText;

QSizeF bothMargins(const FigureStyle& style) {
    return {2 * figureMargin(style), 2 * figureMargin(style)};
}

double scaleToFit(QSizeF logical, QSizeF size) {
    return std::min(size.width() / logical.width(), size.height() / logical.height());
}

/// In the units of the device. Off paper they may shrink to `leastScale`, and take half the figure.
double leastHeightOfNotes(QSizeF size, const Scene& scene, const FigureStyle& style,
                          double leastScale) {
    if (!showsSlideText(scene, style)) {
        return 0;
    }
    const double width = size.width() / leastScale - 2 * figureMargin(style);
    const double height =
        leastScale * slideTextHeight(scene, std::floor(width),
                                     style.isForPrint() ? notesSizeInPrint : smallText);
    return style.isForPrint() ? height : std::min(height, size.height() / 2);
}

/// An arrangement, with the scales at which it is comfortable and at which it just fits.
struct Fit {
    Block blocks;
    double comfortable = 0;
    double largest = 0;
};

/// Of those that fit at `leastScale`, the first that lets the text be nearly as large as any. If
/// none does, the one that comes closest.
Fit bestFit(QSizeF size, const Scene& scene, const FigureStyle& style, double leastScale,
            double forNotice = 0) {
    constexpr double nearly = 0.87;
    // A small figure is scaled as if it were this large, or its text would be huge.
    const QSizeF smallest = style.isSidebar ? QSizeF(0, 400) : QSizeF(540, 500);
    const QSizeF around = bothMargins(style) + QSizeF(0, forNotice);
    const QSizeF notes(0, showsSlideText(scene, style) ? usualNotesHeight : 0);
    const QSizeF underNotes = size - QSizeF(0, leastHeightOfNotes(size, scene, style, leastScale));
    std::vector<Fit> fits;
    double best = 0;
    for (Block& blocks : arrangementsOf(scene, style)) {
        const double comfortable =
            scaleToFit((blocks.comfortable + around + notes).expandedTo(smallest), size);
        const double largest = scaleToFit(blocks.least + around, underNotes) * (1 + 1e-9);
        fits.push_back({std::move(blocks), comfortable, largest});
        best = largest >= leastScale ? std::max(best, comfortable) : best;
    }
    const auto good = std::ranges::find_if(fits, [&](const Fit& fit) {
        return fit.largest >= leastScale && fit.comfortable >= nearly * best;
    });
    return good != fits.end() ? *good : *std::ranges::max_element(fits, {}, &Fit::largest);
}

/// Keeps each panel that fits beside those that are worth more. False if that is none.
bool keepPanelsThatFit(QSizeF size, Scene& scene, const FigureStyle& style, double leastScale) {
    const Names wanted = panelsByWorth(scene);
    Scene kept = scene;
    kept.view.panels.clear();
    for (const Panel panel : wanted) {
        kept.view.panels.insert(panel);
        if (bestFit(size, kept, style, leastScale, noticeHeight).largest < leastScale) {
            kept.view.panels.erase(panel);
        }
    }
    if (!kept.view.panels.empty()) {
        scene = kept;
    }
    return !kept.view.panels.empty();
}

/// Panels go first, then the table, then the header. Returns the names of what went.
QStringList giveUpUntilItFits(QSizeF size, Scene& scene, FigureStyle& style, double leastScale) {
    const std::vector<const PanelType*> wanted = panelsOnShow(scene);
    QStringList names;
    bool fits = keepPanelsThatFit(size, scene, style, leastScale);
    for (const auto& [part, name] : {std::pair{FigurePart::Legend, Text::tr("Runs")},
                                     {FigurePart::Header, Text::tr("Header")}}) {
        if (!fits && !style.isSidebar) {
            style.hidden.insert(part);
            names << name;
            fits = keepPanelsThatFit(size, scene, style, leastScale);
        }
    }
    if (!fits) {
        scene.view.panels.clear();
    }
    for (const PanelType* const type : wanted) {
        if (!scene.view.panels.contains(type->panel)) {
            names << translated(type->title);
        }
    }
    return names;
}

/// Larger text is granted as far as one panel still has room under the header and the table.
double leastScaleOf(QSizeF size, const Scene& scene, const FigureStyle& style) {
    if (style.fixedSize) {
        return size.width() / style.fixedSize->width();
    }
    if (!style.isOnScreen) { // as on the smallest projector
        return leastScaleOnScreen * std::max(size.width(), size.height()) / 1024;
    }
    Scene least = scene;
    const Names panels = panelsByWorth(scene);
    least.view.panels = {panels.begin(), panels.begin() + (panels.empty() ? 0 : 1)};
    const double granted =
        style.textScale > 1
            ? bestFit(size, least, style, leastScaleOnScreen * style.textScale, noticeHeight)
                  .largest
            : 0;
    return std::max(leastScaleOnScreen,
                    std::min(leastScaleOnScreen * style.textScale, 0.98 * granted));
}

} // namespace

Scene asDrawn(Scene scene) {
    // Slow motion follows one run, so the others leave the picture and the table.
    if (scene.view.slowMotion) {
        for (Run& run : scene.runs) {
            run.hidden = &run != &scene.selectedRun();
        }
    }
    return scene;
}

void widenToHold(FigureStyle& style, const Scene& drawn) {
    style.hideAlso(drawn.view.hidden);
    holdHeader(style.held, drawn, style.lettering());
    holdRunTable(style.held, drawn, style.lettering());
}

FigureNeeds needsOf(const Scene& scene, FigureStyle style, double width) {
    style.fixedSize = QSizeF(width, 0);
    const Scene drawn = asDrawn(scene);
    widenToHold(style, drawn);
    // The lowest of those that are narrow enough, or else the narrowest.
    const QSizeF margins = bothMargins(style);
    const Block best = std::ranges::min(arrangementsOf(drawn, style), {}, [&](const Block& blocks) {
        return std::pair(std::max(width, blocks.least.width() + margins.width()),
                         blocks.least.height());
    });
    const QSizeF least = best.least + margins;
    const double notes = leastHeightOfNotes({std::max(width, least.width()), 0}, drawn, style, 1);
    return {least + QSizeF(0, notes), best.comfortable.height() + margins.height() + notes};
}

double shareOfTextSize(const Scene& scene, FigureStyle style) {
    const Scene drawn = asDrawn(scene);
    widenToHold(style, drawn);
    return std::min(1.0, bestFit(style.fixedSize.value_or(QSizeF()), drawn, style, 1).largest);
}

PageLayout::PageLayout(QSizeF size, Scene& scene, FigureStyle& style) {
    const double leastScale = leastScaleOf(size, scene, style);
    Fit fit = bestFit(size, scene, style, leastScale);
    if (style.isOnScreen && fit.largest < leastScale) {
        givenUp = giveUpUntilItFits(size, scene, style, leastScale);
        fit = bestFit(size, scene, style, leastScale, noticeHeight);
    }
    const double wanted = style.isForPrint() ? leastScale : style.textScale * fit.comfortable;
    scale = std::max(std::min(wanted, fit.largest), style.isOnScreen ? leastScale : 1e-3);
    blocks = std::move(fit.blocks);
    // In whole logical pixels, so that sizes of one shape get exactly one layout.
    const double margin = figureMargin(style);
    content = QRectF({}, (size / scale).toSize()).adjusted(margin, margin, -margin, -margin);
    notesSize = style.isForPrint() ? notesSizeInPrint
                                   : qRound(usualNotesSize * std::max(1.0, wanted / scale));
    smallestNotes =
        style.isOnScreen ? static_cast<int>(std::ceil(leastPixelsOfText / scale - 1e-6)) : 4;
}

} // namespace cutcell
