#include "ui/export/dialog/dialog.h"

#include "ui/document/lessons.h"
#include "ui/export/plan/options.h"
#include "ui/files/files.h"
#include "ui/options/command_line.h"

#include <QFileInfo>

namespace cutcell {
namespace {

/// What the command reads before its options, and the words that name it.
struct CommandSource {
    Contents contents{};
    QString words{};
};

CommandSource sourceOf(const Document& document) {
    if (const auto index = document.lessonIndex(); index && document.path().isEmpty()) {
        const Lesson& lesson = lessons()[*index];
        return {lesson.opened(), shellTextOf({{"lesson", lesson.name}})};
    }
    if (document.path().isEmpty()) {
        return {};
    }
    try {
        return {loadContents(document.path()),
                ' ' + shellWord(QFileInfo(document.path()).absoluteFilePath())};
    } catch (const InputError&) {
        return {}; // the file has gone, so the options must say it all
    }
}

} // namespace

ExportCommandLine exportCommandLineOf(const ExportPlan& plan, const Document& document) {
    CommandSource source = sourceOf(document);
    const QString start = "cutcell-lab export" + source.words;
    const QString end = shellTextOf(optionsOf(plan));
    if (!plan.slides.empty() && (source.contents.isLecture() || plan.slides.size() > 1)) {
        return {start + end, source.contents.slidesOrScene() == plan.slides};
    }
    GivenOptions options;
    if (const int slide = document.contents().slide;
        slide > 0 && slide < source.contents.slideCount()) {
        source.contents.goToSlide(slide);
        options.emplace_back("slide", std::to_string(slide + 1));
    }
    const Scene base = source.contents.sceneAlone();
    const Scene& scene = plan.slides.empty() ? plan.scene : plan.slides.front();
    const bool givesRuns = scene.runs != base.runs;
    for (const GivenOption& option : optionsOf(scene, base)) {
        if ((option.first != "scheme" || givesRuns) && (option.first != "step" || !plan.steps)) {
            options.push_back(option);
        }
    }
    Scene reached = base;
    applyOptions(options, reached);
    reached.start = scene.start;
    reached.step = scene.step; // it may lie past the last, or give way to --frames
    return {start + shellTextOf(options) + end, reached == scene};
}

} // namespace cutcell
