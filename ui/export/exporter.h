#pragma once

#include "ui/export/plan/plan.h"
#include "ui/figure/page/figure.h"
#include "ui/files/staging.h"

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

/// Notes how the runs of an exported picture have fared.
void reportRunsOf(const Picture& picture, RunReport& report);

/// Turns the frames of an export into staged files.
class FrameSink {
public:
    virtual ~FrameSink() = default;
    virtual void add(const Picture& picture, const Progress& progress) = 0;
    virtual void finish(const Progress& progress) = 0;
};

/// A folder of frames, or one still.
std::unique_ptr<FrameSink> makePngSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging);
std::unique_ptr<FrameSink> makePdfSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging);
std::unique_ptr<FrameSink> makeVideoSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                         Staging& staging, const Progress& progress);
std::unique_ptr<FrameSink> makeSvgSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging);

// These two choose their own frames.
RunReport stageHandoutOnPaper(const ExportPlan& plan, const WithFigure& withFigure,
                              Staging& staging, const Progress& progress);
RunReport stageWebPage(const ExportPlan& plan, const WithFigure& withFigure, Staging& staging,
                       const Progress& progress);

/// A sweep changes the reach of the runs and the length of their labels. Its frames share the
/// room that suits them all, so that the axes hold still.
void holdAxesStill(const ExportPlan& plan, FrameRenderer& renderer, const Progress& progress);

/// Carries out a plan, and returns notices such as a run's blow-up. If it fails or is cancelled it
/// throws, and the destination is as it was. `beforeCommit` is called when all is ready to be put
/// in place; it may wait, or throw Cancelled.
std::vector<std::string> runExport(const ExportPlan& plan, const WithFigure& withFigure,
                                   const Progress& progress = {},
                                   const std::function<void()>& beforeCommit = {});

/// For a caller on the GUI thread.
inline WithFigure directly(Figure& figure) {
    return [&figure](const auto& draw) { draw(figure); };
}

} // namespace cutcell
