#include "ui/options/scene_file.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

using json::Value;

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
        const auto read = [&](Value setting) {
            const QJsonValue switchAsNumber = setting.toBool() ? 1 : 0;
            settings.emplace_back(key.name,
                                  json::asTyped(setting.isBool() ? switchAsNumber : setting));
        };
        fields.push_back({key.name, read});
    }
    for (const std::string_view key : foreignKeysOf(*type)) {
        const bool isGiven = !json::valueOf(json::asObject(value), toQString(key)).isUndefined();
        requireOnModel(!isGiven, "the key " + std::string(key), *scene.model);
    }
    json::readFields(value, fields);
    written.run.scheme = Scheme(*type, settings);
    return written;
}

QString writeRun(const Run& run) {
    json::Members members{{"scheme", json::word(run.scheme.name())}};
    for (const Key& key : run.scheme.type().keys) {
        if (run.scheme.gives(key.name)) {
            members.emplace_back(key.name, json::numberOrWord(run.scheme.word(key.name)));
        }
    }
    members.insert(members.end(), {{"label", json::text(run.label)},
                                   {"hidden", json::onOff(run.hidden)},
                                   {"style", json::number(run.style + 1)}});
    return json::object(members);
}

} // namespace

/// A run that names no style gets the first that no other run names or has.
void readRuns(Scene& scene, Value value) {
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

QString writeRuns(const Scene& scene) {
    QStringList runs;
    std::ranges::transform(scene.runs, std::back_inserter(runs), writeRun);
    return json::list(runs);
}

} // namespace cutcell
