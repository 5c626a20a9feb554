#include "ui/figure/page/arrangements.h"

#include "ui/figure/page/header.h"
#include "ui/figure/page/run_table.h"

namespace cutcell {
namespace {

using Blocks = std::vector<Block>;

/// A scene's panels by their place.
struct PanelBlocks {
    Block field{};
    Blocks main{};
    Blocks side{};
    bool startsWithOverview = false;
};

Block blockOf(const PanelType& type, const Scene& scene, const FigureStyle& style, bool hasField) {
    const double savedOnTitle = Margins().title - marginsOf(scene, style).title;
    const double height = type.heightIn(scene);
    const auto widthFor = type.least.widthFor;
    const double least =
        std::max(type.least.width, widthFor != nullptr ? widthFor(scene, style.lettering()) : 0);
    const bool isSide = type.place == PanelPlace::Side;
    const double ofMain = hasField ? 430 : 510;
    const double width = std::max(least, isSide ? LeastRoom().width : ofMain);
    return {.name = type.panel,
            .least = {least, type.least.shareOfHeight * height - savedOnTitle},
            .comfortable = {width, height - savedOnTitle},
            .stretch = {isSide ? width / 3 : width, height}};
}

PanelBlocks panelBlocksOf(const Scene& scene, const FigureStyle& style) {
    PanelBlocks panels;
    for (const PanelType* const type : panelsOnShow(scene)) {
        const Block block = blockOf(*type, scene, style,
                                    !panels.field.name.empty() || type->place == PanelPlace::Field);
        if (type->place == PanelPlace::Field) {
            panels.field = block;
        } else {
            (type->place == PanelPlace::Side ? panels.side : panels.main).push_back(block);
        }
        panels.startsWithOverview = panels.startsWithOverview || type->role == PanelRole::Overview;
    }
    return panels;
}

/// Two to a column, unless there is room for each to have its own. `top` stands over the lowest.
Block sideColumns(const PanelBlocks& panels, const Block& top = {}) {
    const bool areAlone =
        panels.main.empty() && panels.field.name.empty() && panels.side.size() <= 3;
    Blocks columns;
    for (std::size_t i = 0; i < panels.side.size(); ++i) {
        if (areAlone || i % 2 == 0) {
            columns.push_back(panels.side[i]);
        } else {
            columns.back() = stacked({columns.back(), panels.side[i]});
        }
    }
    const auto lowest = std::ranges::min_element(
        columns, {}, [](const Block& column) { return column.comfortable.height(); });
    if (lowest == columns.end()) {
        return top;
    }
    *lowest = stacked({top, *lowest});
    return sideBySide(columns);
}

/// With `table` somewhere among the panels.
Blocks bodiesAround(const PanelBlocks& panels, const Block& table) {
    const auto& [field, main, side, startsWithOverview] = panels;
    Blocks bodies;
    if (startsWithOverview) {
        Blocks rows = main;
        rows.front() = sideBySide({main.front(), table});
        bodies.push_back(sideBySide({stacked(rows), sideColumns(panels)}));
    }
    if (!field.name.empty() && !main.empty()) {
        bodies.push_back(sideBySide({field, stacked({table, stacked(main)}), sideColumns(panels)}));
    }
    if (field.name.empty() && main.empty() && side.size() == 1) {
        Block lone = side.front();
        lone.stretch.rwidth() *= 12; // it is the figure now, and takes nearly all room to spare
        bodies.push_back(sideBySide({lone, table}));
    }
    bodies.push_back(sideBySide({field, stacked(main), sideColumns(panels, table)}));
    if (field.name.empty() && !main.empty()) {
        bodies.push_back(sideBySide({stacked({table, stacked(main)}), sideColumns(panels)}));
    }
    if (!field.name.empty() && !main.empty()) { // a square field cannot fill a high figure
        const Block between = stacked({table, stacked({main.begin(), main.end() - 1})});
        bodies.push_back(stacked({sideBySide({field, between, sideColumns(panels)}), main.back()}));
    }
    return bodies;
}

} // namespace

std::vector<Block> arrangementsOf(const Scene& scene, const FigureStyle& style) {
    const PanelBlocks panels = panelBlocksOf(scene, style);
    const Block inColumns = sideBySide({panels.field, stacked(panels.main), sideColumns(panels)});
    const Block inOneColumn = stacked({panels.field, stacked(panels.main), stacked(panels.side)});
    if (style.isSidebar) {
        return {inOneColumn};
    }
    const std::size_t runs = style.shows(FigurePart::Legend) ? scene.visibleRuns().size() : 0;
    const Block table = runs > 0 ? runTableBlock(scene, style) : Block();
    const Block underHeader = runs == 1 ? runLineBlock(scene, style) : table;
    Blocks bodies = runs == 1 ? Blocks() : bodiesAround(panels, table);
    for (const Block& top : {underHeader, table}) {
        bodies.push_back(stacked({top, inColumns}));
        bodies.push_back(stacked({top, inOneColumn}));
    }
    Blocks arrangements;
    for (const Block& header : headerBlocks(scene, style)) {
        for (const Block& body : bodies) {
            arrangements.push_back(stacked({header, body}));
        }
    }
    return arrangements;
}

Margins marginsOf(const Scene& scene, const FigureStyle& style) {
    constexpr double withoutTitle = 4;
    constexpr double inPrint = 17;
    Margins margins;
    if (!style.shows(FigurePart::Titles)) {
        margins.title = withoutTitle;
    } else if (style.isForPrint()) {
        margins.title = inPrint;
    }
    for (const PanelType* const type : panelsOnShow(scene)) {
        margins.left = std::max(margins.left, type->least.leftMargin);
    }
    return margins;
}

} // namespace cutcell
