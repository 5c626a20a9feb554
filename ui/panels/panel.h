#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// What a drag does to the scene as the pointer moves to a point of the drawing.
struct DragTool {
    std::function<void(Scene&, QPointF)> moveTo;
    QString undoName{};                       ///< empty if the drag only looks round
    Qt::CursorShape cursor = Qt::ArrowCursor; ///< the hint before the button is pressed
    bool actsOnPress = false;
};

/// The mouse over a panel.
struct Pointer {
    const Picture& picture;
    const Drawing& drawing;
    QPointF point;
    bool isDrawing = false; ///< a drag draws the initial data
};

/// The main panels stand one under the other and share their x axis. The side panels, which say
/// why, stand in columns beside them. A field is square, and has the first column to itself.
enum class PanelPlace { Main, Side, Field };

/// The least room in which a panel can be read with text that does not shrink.
struct LeastRoom {
    double width = 372;
    double widthPerRun = 0; ///< where that comes to more
    double shareOfHeight = 1;
    double leftMargin = 54;     ///< of a main panel
    double widthOnScreen = 520; ///< of a main panel or a field, where text may shrink
};

/// What must not have failed for a panel to be drawn. Otherwise the failure stands in its place.
enum class RunsNeeded { Selected, Any, None };

/// All that is particular to a panel. Only the fields up to `draw` are needed.
struct PanelType {
    Panel panel;
    QString title;
    Qt::Key key; ///< shows and hides it
    PanelPlace place;
    double (*height)(const Scene&); ///< in logical pixels, as it was designed
    void (*draw)(const Canvas&, const Picture&, const QRectF& area);

    LeastRoom least{};
    /// What it needs computed besides the frame.
    std::optional<Study> (*study)(const Scene&) = nullptr;
    bool needsMeasures = false;
    /// Its u axis before any zoom. The frames of a sweep share one that holds them all.
    Interval (*valueAxis)(const Picture&) = nullptr;

    Qt::Orientations zoomsAlong{}; ///< a field zooms both ways at once
    std::optional<DragTool> (*dragTool)(const Pointer&) = nullptr;
    QString (*hoverText)(const Pointer&) = nullptr; ///< plain text; may be empty
    /// In place of selecting one of the drawing's CellTargets.
    void (*click)(const Pointer&, View&) = nullptr;
    /// It has no u axis, and yet shows the values of the step.
    bool showsColours = false;
    RunsNeeded needs = RunsNeeded::Selected;

    [[nodiscard]] bool showsValues() const { return valueAxis != nullptr || showsColours; }
    [[nodiscard]] bool canShow(const Picture& picture) const;
};

/// In the order of the menu and of the figure.
const std::vector<PanelType>& panelTypes(const Model& model);
/// One for each name. A panel has the same title and key in every model.
std::vector<const PanelType*> panelTypesOfAllModels();
/// The panel must be one of the scene's model.
const PanelType& panelType(const Scene& scene, Panel panel);

/// The scene's panels that apply to its model, in the order of the table.
std::vector<const PanelType*> panelsOnShow(const Scene& scene);
std::vector<Study> studiesOfPanels(const Scene& scene);
bool showsSidePanel(const Scene& scene);

} // namespace cutcell
