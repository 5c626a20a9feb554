#include "ui/options/scene_file.h"

#include "ui/text/text.h"

namespace cutcell {
namespace {

using json::Value;

constexpr int newestFormat = 1;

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

std::vector<json::Field> fieldsOf(const std::vector<SceneOption>& options, Scene& scene) {
    std::vector<json::Field> fields;
    fields.reserve(options.size());
    for (const SceneOption& option : options) {
        const auto read = [&](Value value) {
            requireOnModel(option.appliesTo(*scene.model), option.key, *scene.model);
            if (option.read) {
                option.read(scene, value);
            } else {
                option.parse(scene, json::asTyped(value));
            }
        };
        fields.push_back({option.key, read});
    }
    return fields;
}

QString jsonOf(const SceneOption& option, const Scene& scene) {
    if (option.write) {
        return option.write(scene);
    }
    const SceneOption::Texts texts = option.texts(scene);
    return texts.empty() ? QString() : json::numberOrWord(texts.front());
}

json::Members membersOf(const std::vector<SceneOption>& options, const Scene& scene) {
    json::Members members;
    for (const SceneOption& option : options) {
        const QString value = option.appliesTo(*scene.model) ? jsonOf(option, scene) : QString();
        if (!value.isEmpty()) {
            members.emplace_back(option.key, value);
        }
    }
    return members;
}

Scene readScene(Value value) {
    Scene scene;
    std::vector<json::Field> fields = fieldsOf(sceneOptions(), scene);
    fields.insert(fields.begin(), {"format", checkFormat});
    fields.push_back(
        {"slides", [](Value) { throw InputError("a slide cannot have slides of its own"); }});
    json::readFields(value, fields);
    refuseRivals(*scene.model, [&](std::string_view key) {
        return !json::valueOf(value.toObject(), toQString(key)).isUndefined();
    });
    return scene;
}

QByteArray asFile(json::Members members) {
    members.emplace(members.begin(), "format", json::number(newestFormat));
    return json::object(members).toUtf8() + '\n';
}

} // namespace

void readView(Scene& scene, Value value) {
    json::readFields(value, fieldsOf(viewOptions(), scene));
}

QString writeView(const Scene& scene) {
    return json::object(membersOf(viewOptions(), scene));
}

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

QByteArray writeScene(const Scene& scene) {
    return asFile(membersOf(sceneOptions(), scene));
}

QByteArray writeContents(const Contents& contents) {
    if (!contents.isLecture()) {
        return writeScene(contents.scene);
    }
    QStringList slides;
    for (const Scene& slide : contents.lecture.slides) {
        slides << json::object(membersOf(sceneOptions(), slide));
    }
    return asFile({{"title", json::text(contents.lecture.title)}, {"slides", json::list(slides)}});
}

} // namespace cutcell
