#pragma once

#include "solver/studies/solution_table.h"
#include "ui/export/plan/size.h"
#include "ui/figure/page/figure.h"
#include "ui/scene/lecture.h"
#include "ui/scene/sweep.h"

namespace cutcell {

enum class ExportFormat { Frames, Png, Pdf, Mp4, Gif, Csv, Svg, Html };

/// By the path's ending; one with none is a folder of frames. An InputError for another file type.
ExportFormat exportFormatOf(const QString& path);

/// Of the pictures in a page for the web. The size of its file is known only when they are drawn.
inline constexpr int mostWebFrames = 400;
inline constexpr int mostWebMegabytes = 100;

/// What to export, and where. With no `steps`, `sweep` or `slides` it is the step on show.
struct ExportPlan {
    Scene scene{};
    QString path{};
    std::optional<StepRange> steps{};
    std::optional<Sweep> sweep{};
    bool findsStableLambda = false; ///< in the table of a sweep
    QList<Scene> slides{};          ///< for a handout: a frame for each, with its notes
    QString lectureTitle{};         ///< for a handout
    ExportSize size{};
    const NamedSize* paper = nullptr; ///< of a handout, in place of the size
    int dpi = 300;                    ///< of pictures of a physical size
    double fontSize = 8;              ///< in points, at a physical size or on paper
    FigureParts hidden{};
    double fps = 10;
    const Theme* theme = &Theme::light();
    bool mayOverwrite = false;

    /// Makes it a handout of the lecture, or of the scene if there is none.
    void setHandout(const Contents& contents);

    [[nodiscard]] FigureStyle style() const;
    [[nodiscard]] QSize pixelSize() const;
    [[nodiscard]] int frameCount() const;
    /// A GIF has at most 50 frames a second, since browsers slow a faster one down to 10.
    [[nodiscard]] double writtenFps() const;
    /// All frames, or as many as last as long at writtenFps().
    [[nodiscard]] std::vector<int> writtenFrames() const;
    [[nodiscard]] QString title() const {
        return lectureTitle.isEmpty() ? scene.title : lectureTitle;
    }
    [[nodiscard]] UserText titleText() const {
        return {title(), Markup::Title, scene.titleText().macros};
    }
    [[nodiscard]] Scene sceneAt(int frame) const;
    /// An InputError if the parts do not go together or pass a limit.
    void check() const;
    /// The files that the export would replace or remove.
    [[nodiscard]] QStringList filesInTheWay() const;
};

/// frame_00000.png and upward.
QString frameFileName(int index);
/// The names in `folder` that are of that form.
QStringList frameFilesIn(const QString& folder);

} // namespace cutcell
