#include "solver/line/line_model.h"
#include "ui/json/json_writing.h"
#include "ui/options/scene_file.h"

namespace cutcell {
namespace {

QString writeRun(const Run& run) {
    json::Members members{{"scheme", json::word(run.scheme.name())}};
    for (const Key& key : run.scheme.type().keys) {
        if (run.scheme.gives(key.name)) {
            const double value = run.scheme.value(key.name);
            members.emplace_back(key.name, key.words.empty() ? json::number(value)
                                                             : json::word(key.format(value)));
        }
    }
    members.insert(members.end(), {{"label", json::text(run.label)},
                                   {"hidden", json::onOff(run.hidden)},
                                   {"style", json::number(run.style + 1)}});
    return json::object(members);
}

QString writeDrawn(const DrawnData& drawn) {
    QStringList plateaus;
    for (const auto [start, value] : drawn.plateaus) {
        plateaus << json::list({json::number(start), json::number(value)});
    }
    return json::object(
        {{"plateaus", json::list(plateaus)}, {"small-cell", json::number(drawn.smallCell)}});
}

json::Members sceneMembers(const Scene& scene) {
    json::Members members{{"title", json::text(scene.title)}, {"notes", json::text(scene.notes)}};
    const bool isLine = scene.model == &line::model();
    if (!isLine) { // left out otherwise, so that earlier releases can read the scene
        members.emplace_back("model", json::word(scene.model->name));
    }
    for (const Parameter& parameter : scene.model->parameters) {
        if (const auto value = scene.problem.value(parameter.name)) {
            members.emplace_back(parameter.name, json::number(*value));
        }
    }
    members.emplace_back("initial", json::word(scene.problem.initial));
    if (isLine) {
        members.emplace_back("drawn",
                             scene.problem.drawn ? writeDrawn(*scene.problem.drawn) : "null");
    }
    QStringList runs;
    std::ranges::transform(scene.runs, std::back_inserter(runs), writeRun);
    members.insert(members.end(), {{"steps", scene.steps ? json::number(*scene.steps)
                                                         : json::word(formatSteps(scene.steps))},
                                   {"step", json::number(scene.step)},
                                   {"runs", json::list(runs)},
                                   {"view", writeView(scene)}});
    return members;
}

QByteArray asFile(json::Members members) {
    members.emplace(members.begin(), "format", json::number(newestFormat));
    return json::object(members).toUtf8() + '\n';
}

} // namespace

QByteArray writeScene(const Scene& scene) {
    return asFile(sceneMembers(scene));
}

QByteArray writeContents(const Contents& contents) {
    if (!contents.isLecture()) {
        return writeScene(contents.scene);
    }
    QStringList slides;
    for (const Scene& slide : contents.lecture.slides) {
        slides << json::object(sceneMembers(slide));
    }
    return asFile({{"title", json::text(contents.lecture.title)}, {"slides", json::list(slides)}});
}

} // namespace cutcell
