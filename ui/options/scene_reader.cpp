#include "solver/input/formula_indices.h"
#include "solver/line/line_model.h"
#include "solver/problem/drawn_data.h"
#include "ui/json/json_reading.h"
#include "ui/options/model_switch.h"
#include "ui/options/scene_file.h"

namespace cutcell {
namespace {

using json::Value;

/// This comes before all else: a newer file may well have keys that are unknown here.
void checkFormat(Value format) {
    if (format.isUndefined()) {
        return;
    }
    const int number = Range{1, 1e9, Range::Kind::Whole}.parseWhole(json::asTyped(format));
    if (number > newestFormat) {
        throw InputError("the file has format " + std::to_string(number) +
                         ", which is newer than the " + std::to_string(newestFormat) +
                         " that this version reads; update Cut Cell Lab");
    }
}

struct WrittenRun {
    Run run;
    std::optional<int> style{};
};

WrittenRun readRun(Value value, const Scene& scene) {
    if (value.isString()) { // as on the command line
        return {{scene.parseScheme(json::asTyped(value))}};
    }
    const QJsonValue name = json::valueOf(json::asObject(value), "scheme");
    const SchemeType* const type = readAt("scheme", [&] {
        return &schemeTypeNamed(name.isUndefined() ? "dod" : json::asTyped(name), *scene.model);
    });

    WrittenRun written{{Scheme(*type)}};
    Scheme::Settings settings;
    std::vector<json::Field> fields{
        {"scheme", [](Value) {}},
        {"label", [&](Value label) { written.run.label = json::asText(label, longestLabel); }},
        {"hidden", [&](Value on) { written.run.hidden = json::asSwitch(on); }},
        {"style", [&](Value style) {
             written.style =
                 Range{1, mostRuns, Range::Kind::Whole}.parseWhole(json::asTyped(style)) - 1;
         }}};
    for (const Key& key : type->keys) {
        fields.push_back({key.name, [&](Value setting) {
                              settings.emplace_back(
                                  key.name, json::asTyped(setting.isBool()
                                                              ? QJsonValue(setting.toBool() ? 1 : 0)
                                                              : setting));
                          }});
    }
    for (const std::string_view key : foreignKeysOf(*type)) {
        requireOnModel(
            json::valueOf(json::asObject(value), QString::fromStdString(std::string(key)))
                .isUndefined(),
            "the key " + std::string(key), *scene.model);
    }
    json::readFields(value, fields);
    written.run.scheme = Scheme(*type, settings);
    return written;
}

/// A run that names no style gets the first that no other run names or has.
void readRuns(Value value, Scene& scene) {
    std::vector<WrittenRun> written;
    json::readList(value, 1, mostRuns, [&](Value run) { written.push_back(readRun(run, scene)); });
    scene.runs.clear();
    for (WrittenRun& one : written) {
        for (int style = 0; !one.style; ++style) {
            if (std::ranges::count(written, std::optional(style), &WrittenRun::style) == 0) {
                one.style = style;
            }
        }
        scene.addRun(one.run);
        scene.runs.back().style = *one.style;
    }
}

DrawnData readDrawn(Value value) {
    DrawnData drawn;
    const auto readPlateau = [&](Value pair) {
        std::vector<double> numbers;
        json::readList(pair, 2, 2, [&](Value number) {
            numbers.push_back(drawnValueRange.parse(json::asTyped(number)));
        });
        drawn.plateaus.push_back({numbers[0], numbers[1]});
    };
    json::readFields(
        value,
        {{"plateaus", [&](Value list) { json::readList(list, 1, mostDrawnPlateaus, readPlateau); }},
         {"small-cell",
          [&](Value number) { drawn.smallCell = drawnValueRange.parse(json::asTyped(number)); }}});
    if (drawn.plateaus.empty()) {
        drawn.plateaus.push_back({0, 0});
    }
    checkDrawn(drawn);
    return drawn;
}

Scene readScene(Value value) {
    Scene scene;
    std::vector<json::Field> fields{
        {"format", checkFormat},
        {"model", [&](Value name) { switchModel(scene, modelNamed(json::asTyped(name))); }},
        {"title", [&](Value title) { scene.title = json::asText(title, longestLabel); }},
        {"notes", [&](Value notes) { scene.notes = json::asText(notes, longestNotes); }},
        {"initial",
         [&](Value initial) {
             const Variables variables = scene.model->variables;
             scene.problem.initial = parseInitialData(
                 withBadIndicesAsProducts(json::asTyped(initial), variables), variables);
         }},
        {"drawn",
         [&](Value drawn) {
             requireOnModel(scene.model == &line::model(), "drawn", *scene.model);
             scene.problem.drawn = readDrawn(drawn);
         }},
        {"steps", [&](Value steps) { scene.steps = parseSteps(json::asTyped(steps)); }},
        {"step", [&](Value step) { scene.step = stepRange.parseWhole(json::asTyped(step)); }},
        {"runs", [&](Value runs) { readRuns(runs, scene); }},
        {"view", [&](Value view) { readView(view, scene); }}};
    std::set<std::string_view> given;
    for (const Parameter* const known : parametersOfAllModels()) {
        const Parameter& parameter = *known;
        fields.push_back({parameter.name, [&](Value number) {
                              readParameter(scene, parameter.name, json::asTyped(number));
                              given.insert(parameter.name);
                          }});
    }
    fields.push_back(
        {"slides", [](Value) { throw InputError("a slide cannot have slides of its own"); }});
    json::readFields(value, fields);
    checkPlacement(given.contains("alpha"), given.contains("ramp-start"));
    return scene;
}

} // namespace

Contents readContents(const QByteArray& bytes) {
    const QJsonObject root = json::parseObject(decodeText(bytes));
    readAt("format", [&] { checkFormat(json::valueOf(root, "format")); });
    if (json::valueOf(root, "slides").isUndefined()) {
        return {readScene(root)};
    }
    Contents contents;
    Lecture& lecture = contents.lecture;
    json::readFields(
        root, {{"format", checkFormat},
               {"title", [&](Value title) { lecture.title = json::asText(title, longestLabel); }},
               {"slides", [&](Value slides) {
                    json::readList(slides, 1, mostSlides, [&](Value slide) {
                        lecture.slides.push_back(readScene(slide));
                    });
                }}});
    contents.goToSlide(0);
    return contents;
}

} // namespace cutcell
