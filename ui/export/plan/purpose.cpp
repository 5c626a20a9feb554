#include "ui/export/plan/purpose.h"

#include "ui/text/text.h"

namespace cutcell {
namespace {

QStringList physicalSizes() {
    const QStringList names{Text::tr("one column"), Text::tr("two columns"),
                            Text::tr("beamer frame")};
    QStringList sizes;
    for (const NamedSize& preset : sizePresets) {
        sizes << QString("%1 × %2 mm (%3)")
                     .arg(preset.millimetres.width())
                     .arg(preset.millimetres.height())
                     .arg(names.at(sizes.size()));
    }
    return sizes;
}

} // namespace

const std::vector<ExportPurpose>& exportPurposes() {
    static const std::pair frame{ExportContent::CurrentFrame, Text::tr("The current frame")};
    static const std::pair steps{ExportContent::Steps, Text::tr("A range of steps")};
    static const std::pair sweep{ExportContent::Sweep, Text::tr("A sweep of a parameter")};
    static const std::vector<ExportPurpose> purposes{
        {.key = "slides",
         .title = Text::tr("Slides"),
         .hint = Text::tr("Pictures and videos for a screen."),
         .contents = {frame,
                      steps,
                      sweep,
                      {ExportContent::Lecture, Text::tr("Every slide, with its notes")}},
         .formats = {{".png", Text::tr("PNG")},
                     {".pdf", Text::tr("PDF (vector)")},
                     {".svg", Text::tr("SVG (vector)")},
                     {".mp4", Text::tr("MP4 video")},
                     {".gif", Text::tr("GIF animation")}},
         .sizes = {"1920 × 1080", "1280 × 720", "3840 × 2160", "1024 × 768", "1600 × 1200"}},
        {.key = "print",
         .title = Text::tr("Print"),
         .hint = Text::tr("A figure at its true size, or a handout."),
         .contents = {frame, {ExportContent::Lecture, Text::tr("A handout of the lecture")}},
         .formats = {{".pdf", Text::tr("PDF (vector)")},
                     {".svg", Text::tr("SVG (vector)")},
                     {".png", Text::tr("PNG")}},
         .sizes = physicalSizes(),
         .isPhysical = true},
        {.key = "web",
         .title = Text::tr("Web"),
         .hint = Text::tr("One file with a slider, for any browser or phone."),
         .contents = {steps, sweep, {ExportContent::Lecture, Text::tr("The whole lecture")}},
         .formats = {{".html", "HTML"}}},
        {.key = "numbers",
         .title = Text::tr("Numbers"),
         .hint = Text::tr("The cell averages of every run, as CSV."),
         .contents = {{ExportContent::CurrentFrame, Text::tr("The current step")}, steps},
         .formats = {{".csv", "CSV"}}}};
    return purposes;
}

} // namespace cutcell
