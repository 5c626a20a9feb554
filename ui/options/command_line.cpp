#include "ui/options/command_line.h"

namespace cutcell {
namespace {

using FlagVisitor =
    std::function<void(const std::string& name, const SceneOption&, const SceneOption::Flag&)>;

void forEachFlag(const FlagVisitor& visit) {
    for (const auto* const table : {&sceneOptions(), &viewOptions()}) {
        for (const SceneOption& option : *table) {
            if (const auto& flag = option.flag) {
                visit(std::string(flag->name.empty() ? option.key : flag->name), option, *flag);
            }
        }
    }
}

} // namespace

std::vector<Option> flagsOfScene() {
    std::vector<Option> flags;
    forEachFlag([&](const std::string& name, const SceneOption&, const SceneOption::Flag& flag) {
        flags.push_back({name, flag.valueName, flag.help});
    });
    return flags;
}

void applyOptions(const GivenOptions& given, Scene& scene) {
    const auto isGiven = [&](std::string_view name) {
        return std::ranges::count(given, name, &GivenOption::first) > 0;
    };
    forEachFlag(
        [&](const std::string& name, const SceneOption& option, const SceneOption::Flag& flag) {
            if (flag.clear != nullptr && isGiven(name)) {
                flag.clear(scene);
            }
            for (const GivenOption& one : given) {
                if (one.first == name) {
                    readAt("--" + name, [&] {
                        requireOnModel(option.appliesTo(*scene.model), name, *scene.model);
                        option.parse(scene, one.second);
                    });
                }
            }
        });
    refuseRivals(*scene.model, isGiven);
}

GivenOptions optionsOf(const Scene& scene, Scene base) {
    const InputWarnings unheard; // they were given when the scene was read
    GivenOptions all;
    forEachFlag(
        [&](const std::string& name, const SceneOption& option, const SceneOption::Flag& flag) {
            const SceneOption::Texts texts = option.texts(scene);
            if (texts == option.texts(base) &&
                (flag.isNeeded == nullptr || !flag.isNeeded(scene, base))) {
                return;
            }
            GivenOptions added;
            for (const std::string& text : texts) {
                added.emplace_back(name, text);
            }
            applyOptions(added, base); // one flag may change what a later one finds
            all.insert(all.end(), added.begin(), added.end());
        });
    std::ranges::stable_partition(all,
                                  [](const GivenOption& one) { return one.first != "scheme"; });
    return all;
}

QString shellTextOf(const GivenOptions& options) {
    QString text;
    for (const auto& [name, value] : options) {
        text += " --" + QString::fromStdString(name) +
                (value.empty() ? "" : ' ' + shellWord(QString::fromStdString(value)));
    }
    return text;
}

QString commandLineOf(const Scene& scene) {
    return "cutcell-lab" + shellTextOf(optionsOf(scene, Scene()));
}

} // namespace cutcell
