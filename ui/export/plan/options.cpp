#include "ui/export/plan/options.h"

#include "ui/text/text.h"

namespace cutcell {
namespace {

using Typed = ExportOption::Typed;

StepRange parseFrames(std::string_view text, const Scene& scene) {
    const auto parts = split(text, ':');
    if (parts.size() != 2 && parts.size() != 3) {
        throw InputError(inQuotes(text) + " is not of the form FIRST:LAST or FIRST:LAST:STRIDE");
    }
    const auto read = [&](const char* part, std::string_view number, int low, double high) {
        return readAt(part, [&] {
            return Range{static_cast<double>(low), high, Range::Kind::Whole}.parseWhole(number);
        });
    };
    const int first = read("first step", parts[0], 0, scene.lastStep());
    const int stride = parts.size() == 3 ? read("stride", parts[2], 1, stepRange.high) : 1;
    const int last =
        read("last step (of FIRST:LAST:STRIDE; the scene's number of steps is the limit)", parts[1],
             first, scene.lastStep());
    if (parts.size() == 3 && last > 0 && stride > last) {
        InputWarnings::add(inQuotes(text) +
                           " is one frame, since the order is FIRST:LAST:STRIDE; "
                           "for MATLAB's range, write " +
                           joined({parts[0], parts[2], parts[1]}, ":"));
    }
    return {first, last, stride};
}

ExportOption outOption() {
    return {.flag = {"out", "PATH",
                     "A folder for frame_00000.png and upward, or a .png, .pdf, .svg, .html, .mp4, "
                     ".gif or .csv file. An .html has at most " +
                         std::to_string(mostWebFrames) + " frames"},
            .placeInHelp = 1,
            .parse = [](ExportPlan& plan, std::string_view path) { plan.path = toQString(path); },
            .text = [](const ExportPlan& plan) { return plan.path.toStdString(); }};
}

ExportOption sizeOption() {
    return {.flag = {"size", "WxH",
                     "In pixels, 64 to 8192 a side (1920x1080); or physical, as in 85x60mm, "
                     "8.5x6cm or 3.5x2.5in; or one-column, two-columns or beamer"},
            .placeInHelp = 2,
            .parse = [](ExportPlan& plan,
                        std::string_view text) { plan.size = ExportSize::parse(text); },
            .text = [](const ExportPlan& plan) { return plan.size.text(); },
            .label = translatable("Size"),
            .isOffered =
                [](const ExportKind& kind) {
                    return !kind.purpose.sizes.isEmpty() && !kind.isOnPaper();
                },
            .titles = &ExportPurpose::sizes};
}

/// Its help ends in its range and its default.
template <typename Number>
ExportOption numberOption(Option flag, int placeInHelp, Number ExportPlan::* member, Range range,
                          std::string_view label, bool (*isOffered)(const ExportKind&)) {
    const auto parse = [=](ExportPlan& plan, std::string_view text) {
        plan.*member = static_cast<Number>(range.parse(text));
    };
    const auto text = [=](const ExportPlan& plan) { return formatNumber(plan.*member); };
    flag.help += ": " + range.describe() + " (" + text({}) + ")";
    return {flag, placeInHelp, parse, text, label, isOffered};
}

ExportOption fontSizeOption() {
    return numberOption({"font-size", "POINTS", "Of the text at a physical size or on paper"}, 3,
                        &ExportPlan::fontSize, {4, 72}, translatable("Text in points"),
                        [](const ExportKind& kind) { return kind.purpose.isPhysical; });
}

ExportOption dpiOption() {
    return numberOption(
        {"dpi", "NUMBER", "Of a PNG of a physical size"}, 4, &ExportPlan::dpi,
        {30, 2400, Range::Kind::Whole}, translatable("Dots per inch"),
        [](const ExportKind& kind) { return kind.purpose.isPhysical && kind.suffix == ".png"; });
}

ExportOption hideOption() {
    const auto parse = [](ExportPlan& plan, std::string_view list) {
        for (const std::string_view name : split(list, ',')) {
            plan.hidden.insert(static_cast<FigurePart>(findName(name, figurePartNames(), "part")));
        }
    };
    const auto text = [](const ExportPlan& plan) -> Typed {
        const auto nameOf = [](FigurePart part) {
            return figurePartNames()[static_cast<int>(part)];
        };
        return joined(namesIn(plan.hidden, nameOf), ",");
    };
    return {.flag = {"hide", "LIST",
                     "Leave out some of " + joined(figurePartNames()) + ", with commas between"},
            .placeInHelp = 5,
            .parse = parse,
            .text = text,
            .label = translatable("Show"),
            .isOffered = [](const ExportKind& kind) {
                return !kind.purpose.sizes.isEmpty() && !kind.isLecture();
            }};
}

ExportOption framesOption() {
    const auto text = [](const ExportPlan& plan) -> Typed {
        if (const auto& steps = plan.steps) {
            return QString("%1:%2:%3")
                .arg(steps->first)
                .arg(steps->last)
                .arg(steps->stride)
                .toStdString();
        }
        return {};
    };
    return {
        .flag = {"frames", "FIRST:LAST[:STRIDE]", "The steps to export, at most 100000"},
        .placeInHelp = 6,
        .parse = [](ExportPlan& plan,
                    std::string_view range) { plan.steps = parseFrames(range, plan.scene); },
        .text = text,
        .label = translatable("First : last : stride"),
        .isOffered = [](const ExportKind& kind) { return kind.content == ExportContent::Steps; }};
}

ExportOption sweepOption() {
    return {
        .flag = {"sweep", "KEY=FROM:TO:COUNT",
                 "Move alpha (by equal factors), lambda, angle, ramp-start, slow-motion (0 to 1) "
                 "or a key of the selected run, at the step on show. A .csv gets the table of the "
                 "sweep command"},
        .placeInHelp = 7,
        .parse = [](ExportPlan& plan,
                    std::string_view text) { plan.sweep = Sweep::parse(text, plan.scene); },
        .text = [](const ExportPlan& plan) { return plan.sweep ? plan.sweep->text() : Typed(); },
        .label = translatable("From : to : frames"),
        .isOffered = [](const ExportKind& kind) { return kind.content == ExportContent::Sweep; }};
}

ExportOption stableLambdaOption() {
    return {.flag = {"stable-lambda", "", "Add the largest stable lambda to the .csv of a sweep"},
            .placeInHelp = 7,
            .parse = [](ExportPlan& plan, std::string_view) { plan.findsStableLambda = true; },
            .text = [](const ExportPlan& plan) { return plan.findsStableLambda ? "" : Typed(); }};
}

/// Whoever has the lecture calls ExportPlan::setHandout().
ExportOption handoutOption() {
    return {.flag = {"handout", "",
                     "A page for each slide of a lecture, with its notes; in an .html the whole "
                     "lecture, with animations"},
            .placeInHelp = 8,
            .parse = [](ExportPlan&, std::string_view) {},
            .text = [](const ExportPlan& plan) { return plan.slides.empty() ? Typed() : ""; }};
}

ExportOption paperOption() {
    return {
        .flag = {"paper", "NAME", "a4 or letter: lays a --handout out for printing"},
        .placeInHelp = 9,
        .parse =
            [](ExportPlan& plan, std::string_view name) {
                plan.paper = &findNamed(name, papers, &NamedSize::name, "paper");
            },
        .text =
            [](const ExportPlan& plan) {
                return plan.paper != nullptr ? Typed(plan.paper->name) : Typed();
            },
        .label = translatable("Paper"),
        .isOffered = &ExportKind::isOnPaper,
        .titles =
            [](const ExportPurpose&) { return QStringList{Text::tr("A4"), Text::tr("Letter")}; },
        .words = namesIn(papers, &NamedSize::name)};
}

ExportOption fpsOption() {
    const auto isOffered = [](const ExportKind& kind) {
        const bool isVideo = kind.suffix == ".mp4" || kind.suffix == ".gif";
        return isVideo || (kind.suffix == ".html" && !kind.isLecture());
    };
    return numberOption({"fps", "NUMBER", "Frames a second in a video or an .html"}, 10,
                        &ExportPlan::fps, {0.1, 100}, translatable("Frames a second"), isOffered);
}

ExportOption themeOption() {
    const auto titles = [](const ExportPurpose&) {
        return QStringList{Text::tr("Light"), Text::tr("Dark"), Text::tr("Print: black and grey")};
    };
    return {
        .flag = {"theme", "NAME", "light, dark, or print: black, white and greys (light)"},
        .placeInHelp = 11,
        .parse = [](ExportPlan& plan, std::string_view name) { plan.theme = &Theme::named(name); },
        .text = [](const ExportPlan& plan) { return Typed(plan.theme->name); },
        .label = translatable("Theme"),
        .isOffered = &ExportKind::hasPictures,
        .titles = titles,
        .words = themeNames()};
}

ExportOption forceOption() {
    return {.flag = {"force", "", "Overwrite, and remove the frames of an earlier export"},
            .placeInHelp = 12,
            .parse = [](ExportPlan& plan, std::string_view) { plan.mayOverwrite = true; },
            .text = [](const ExportPlan& plan) { return plan.mayOverwrite ? "" : Typed(); }};
}

} // namespace

const std::vector<ExportOption>& exportOptions() {
    static const std::vector table{
        framesOption(), sweepOption(),    stableLambdaOption(), handoutOption(), paperOption(),
        sizeOption(),   fontSizeOption(), dpiOption(),          fpsOption(),     themeOption(),
        hideOption(),   outOption(),      forceOption()};
    return table;
}

GivenOptions optionsOf(const ExportPlan& plan) {
    GivenOptions options;
    for (const ExportOption& option : exportOptions()) {
        if (const Typed text = option.text(plan); text && text != option.text(ExportPlan())) {
            options.emplace_back(option.flag.name, *text);
        }
    }
    return options;
}

} // namespace cutcell
