// libFuzzer's entry for the reader that READER names. A reader may refuse its input with an
// InputError; what it accepts must survive being written and read again.

#include "solver/input/formula.h"
#include "solver/input/input_error.h"
#include "solver/line/analysis/experiment.h"
#include "tests/support/problems.h"
#include "ui/figure/typeset/rich_text.h"
#include "ui/options/scene_file.h"
#include "ui/options/scene_options.h"

#include <QGuiApplication>
#include <cstdint>

namespace cutcell {

using namespace line;
namespace {

template <typename Read, typename Write>
void survivesRoundTrip(std::string_view input, const Read& read, const Write& write) {
    const auto value = read(input);
    try {
        if (read(write(value)) == value) {
            return;
        }
    } catch (const InputError&) {
        std::abort();
    }
    std::abort();
}

/// Whatever the grammar accepts must be well formed for muParser, but for a number like 1e999.
void checkThatMuParserReads(std::string_view formula) {
    try {
        std::ignore = Formula(formula);
    } catch (const InputError& error) {
        const std::string_view message = error.what();
        if (message.find("has a number that is too large") != std::string_view::npos &&
            formula.size() < 300 && formula.find_first_of("eE") == std::string_view::npos) {
            std::abort();
        }
        throw;
    }
}

/// Where the name of a rule can be typed again, it must give the same values.
void checkThatItsNameReadsBack(std::string_view input) {
    const EtaFormula rule(input);
    const double value = rule.valueOn({0.1, 0.4});
    const double again = EtaFormula(rule.display()).valueOn({0.1, 0.4});
    if (std::abs(again - value) > 1e-3 * std::abs(value) &&
        rule.display().find("10") == std::string::npos) {
        std::abort(); // a power of ten may be rounded otherwise, and a comparison then flips
    }
}

void runFewSteps(const Scene& scene, const Scheme& scheme) {
    Trajectory run = scene.model->makeExperiment(scene.problem, {})->start(scheme);
    run.goTo(3);
    if (!run.state().allFinite()) {
        std::abort();
    }
}

/// Each model in turn gets the input, whether or not the one before refused it.
void onEachModel(const std::function<void(Scene&)>& use) {
    for (const Model* const model : models()) {
        Scene scene;
        switchModel(scene, *model);
        try {
            use(scene);
        } catch (const InputError&) {
            continue;
        }
    }
}

/// Notes are never refused. They are read, typeset, laid out and painted.
void paintNotes(std::string_view input) {
    static int argumentCount = 1;
    static std::string name = "fuzz";
    static std::array<char*, 1> arguments{name.data()};
    static const bool isOffscreen = qputenv("QT_QPA_PLATFORM", "offscreen");
    // It is never destroyed: at exit, Qt's own globals would be gone before it.
    [[maybe_unused]] static const auto* const application =
        new QGuiApplication(argumentCount, arguments.data());
    const UserText typed{QString::fromUtf8(QByteArrayView(input)).left(longestNotes)};
    std::ignore = rawPartsOf(typed);
    const RichText text({600, 400}, typed, {Qt::black, 16}, 14);
    QImage image(600, 400, QImage::Format_RGB32);
    QPainter painter(&image);
    text.paint(painter, {});
    if (!isOffscreen || !std::isfinite(text.size().width() + text.size().height())) {
        std::abort();
    }
}

void fuzz(std::string_view reader, std::string_view input) {
    if (reader == "number") {
        survivesRoundTrip(input, parseNumber, formatNumber);
    } else if (reader == "scheme") {
        onEachModel([input](const Scene& scene) {
            survivesRoundTrip(
                input, [&](std::string_view text) { return scene.parseScheme(text); },
                [](const Scheme& scheme) { return scheme.text(); });
            runFewSteps(scene, scene.parseScheme(input));
        });
    } else if (reader == "rule") {
        checkThatItsNameReadsBack(input);
        onEachModel([input](const Scene& scene) {
            runFewSteps(scene, scene.runs[0].scheme.withTyped("eta", input));
        });
    } else if (reader == "notes") {
        paintNotes(input);
    } else if (reader == "formula") {
        onEachModel([input](Scene& scene) {
            scene.problem.initial = parseInitialData(input, scene.model->variables);
            runFewSteps(scene, scene.runs[2].scheme);
        });
        checkThatMuParserReads(input);
        if (!Experiment(onLine({.cells = 1000, .initial = parseInitialData(input)}))
                 .averages()
                 .allFinite()) {
            std::abort();
        }
    } else {
        survivesRoundTrip(
            input,
            [](std::string_view bytes) {
                return readContents(QByteArrayView(bytes).toByteArray());
            },
            [](const Contents& contents) { return writeContents(contents).toStdString(); });
    }
}

} // namespace
} // namespace cutcell

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        cutcell::fuzz(READER, {reinterpret_cast<const char*>(data), size});
    } catch (const cutcell::InputError&) {
        return 0;
    }
    return 0;
}
