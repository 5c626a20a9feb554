#pragma once

#include "ui/export/plan/plan.h"
#include "ui/files/staging.h"

#include <QImage>

namespace cutcell {

/// An export runs on any thread, but a Figure draws on the GUI's. This runs `draw` there, waits,
/// and throws what that threw.
using WithFigure = std::function<void(const std::function<void(Figure&)>& draw)>;

/// Draws the frames of an export, in its style and size.
struct FrameRenderer {
    WithFigure withFigure;
    FigureStyle style;
    QSize size;

    /// A new image of this size, to draw frame after frame into.
    [[nodiscard]] QImage blankImage() const;
    void draw(const Picture& picture, QImage& image) const;
    [[nodiscard]] QImage image(const Picture& picture) const;
};

/// For a caller on the GUI thread.
inline WithFigure directly(Figure& figure) {
    return [&figure](const auto& draw) { draw(figure); };
}

/// An export under way.
struct ExportWork {
    const ExportPlan& plan;
    FrameRenderer renderer;
    Staging& staging;
    Progress progress;
    RunReport report{};

    /// Solves the plan's frames in turn, and has `use` draw each.
    void forEachPicture(const std::function<void(const Picture&, const Progress&)>& use);
    /// Notes in the report how the runs of a picture have fared.
    void noteRunsOf(const Picture& picture);
};

/// A sweep changes the reach of the runs and the length of their labels. This gives `renderer` the
/// room that suits all its frames, so that the axes hold still.
void holdAxesStill(const ExportPlan& plan, FrameRenderer& renderer, const Progress& progress);

// Each stages the files of a format.
void stagePngs(ExportWork& work); ///< a folder of frames, or one still
void stagePdf(ExportWork& work);
void stageVideo(ExportWork& work);
void stageSvg(ExportWork& work);
void stageWebPage(ExportWork& work);

} // namespace cutcell
