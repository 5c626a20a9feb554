#pragma once

#include "ui/figure/plot/canvas.h"
#include "ui/panels/picture.h"
#include "ui/scene/sweep.h"

#include <QKeySequence>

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
enum class PanelPlace { Field, Main, UnderMain, Side };

/// The table of runs may stand beside an overview. A close-up is the last panel to go where room
/// is short.
enum class PanelRole { Other, Overview, CloseUp };

/// What the table of runs has to explain besides the runs.
struct LegendKeys {
    bool hasLines = false; ///< of several runs in one plot
    bool hasBars = false;
    bool hasExact = false;
};

inline LegendKeys linesOnly(const Scene& /*scene*/) {
    return {.hasLines = true};
}

/// A drop-down list under a tab of the Why panel.
struct PanelChooser {
    const AnyChoice* choice;
    std::string_view name;
    QStringList (*titles)(
        const Scene&); ///< one for each word; empty if the scene has no use for it
    int (*shownIndex)(const Scene&) = nullptr; ///< where another word may stand in for the chosen
};

struct SweptTable {
    Sweep sweep;
    bool findsStableLambda;
};

/// A button under a tab of the Why panel.
struct PanelCommand {
    /// What is set is done.
    struct Outcome {
        QString notice{};
        QString forClipboard{};
        std::function<void(Scene&)> change{};
        QString undoName{};
    };
    std::string_view label;
    Outcome (*run)(const Picture&) = nullptr;
    std::string_view inMenu{}; ///< its text in the Edit menu, if it is there too
    QKeySequence key{};
    std::string_view tooltip{};
    // In place of `run`, a CSV to save: one that the picture has, or that of a sweep.
    QByteArray (*table)(const Picture&) = nullptr;
    SweptTable (*sweptTable)(const Scene&) = nullptr;
};

/// The least room in which a panel can be read.
struct LeastRoom {
    double width = 372;
    double (*widthFor)(const Scene&, const Lettering&) = nullptr; ///< where that comes to more
    double shareOfHeight = 1;
    double leftMargin = Margins().left; ///< of a main panel
};

using StudyOf = std::optional<Study> (*)(const Scene&);

/// What must not have failed for a panel to be drawn. Otherwise the failure stands in its place.
enum class RunsNeeded { Selected, Any, None };

/// All that is particular to a panel. Only the fields up to `draw` are needed. Its texts are
/// translated when they are shown.
struct PanelType {
    Panel panel; ///< scene files will hold this name for good
    std::string_view title;
    Qt::Key key; ///< shows and hides it
    PanelPlace place;
    double height; ///< in logical pixels, as it was designed
    void (*draw)(const Canvas&, const Picture&, const QRectF& area);

    bool looksAhead = false; ///< it shows later steps, or what they come to
    bool isUsual = false;    ///< a new scene shows it
    PanelRole role = PanelRole::Other;
    double (*extraHeight)(const Scene&) = nullptr;
    LegendKeys (*legendKeys)(const Scene&) = nullptr;
    LeastRoom least{};
    /// What it needs computed besides the frame: of whole runs, and of the step on show.
    std::vector<StudyOf> studies{};
    std::vector<StudyOf> studiesOfStep{};
    bool needsMeasures = false;
    Qt::Orientations zoomsAlong{}; ///< a drag then pans, unless it has a tool
    std::optional<DragTool> (*dragTool)(const Pointer&) = nullptr;
    QString (*hoverText)(const Pointer&) = nullptr; ///< plain text; may be empty
    std::string_view hint{};                        ///< if that is always the same
    /// In place of selecting one of the drawing's CellTargets.
    void (*click)(const Pointer&, View&) = nullptr;
    bool showsValues = false; ///< those of the step on show
    RunsNeeded needs = RunsNeeded::Selected;

    Names viewKeys{};       ///< the keys of the view that a model has only with this panel
    std::string_view tab{}; ///< the tab of the Why panel that shows it; panels may share one
    std::vector<PanelChooser> choosers{};
    std::vector<PanelCommand> commands{};
    const Model* model = nullptr; ///< set by the table; null if it serves every model

    [[nodiscard]] double heightIn(const Scene& scene) const {
        return height + (extraHeight != nullptr ? extraHeight(scene) : 0);
    }
    [[nodiscard]] bool canShow(const Picture& picture) const;
};

/// It is defined in ui/models.
const std::vector<PanelType>& panelTable();
/// In the order of the table, which is that of a file.
Names panelNames();

/// In the order of the menu and of the figure.
std::vector<const PanelType*> panelTypes(const Model& model);
/// One for each name. A panel has the same title and key in every model.
std::vector<const PanelType*> panelTypesOfAllModels();
Panels panelsOf(const Model& model);
Panels usualPanelsOf(const Model& model);
bool hasViewKey(const Model& model, std::string_view key);

/// The panel must be one of the scene's model.
const PanelType& panelType(const Scene& scene, Panel panel);
/// The scene's panels that apply to its model, in the order of the figure.
std::vector<const PanelType*> panelsOnShow(const Scene& scene);
/// The same from the last to the first that would be given up for lack of room.
Names panelsByWorth(const Scene& scene);
/// The same by name, in the order of a file.
Names namesOfPanels(const Scene& scene);
/// Those of whole runs reach at least to `laterStep`.
std::vector<Study> studiesOfPanels(const Scene& scene, int laterStep = 0);
bool showsSidePanel(const Scene& scene);

} // namespace cutcell
