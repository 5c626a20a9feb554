#pragma once

#include "ui/json/json_reading.h"
#include "ui/json/json_writing.h"
#include "ui/scene/scene.h"

namespace cutcell {

/// An option of the scene. The file, the command line, `--help` and "Copy command" all work from
/// this.
struct SceneOption {
    using Texts = std::vector<std::string>;

    /// For an option that the command line has too.
    struct Flag {
        std::string valueName;
        std::string help;
        /// If it may be needed though its texts are those of `base`.
        bool (*isNeeded)(const Scene& scene, const Scene& base) = nullptr;
        void (*clear)(Scene&) = nullptr; ///< before the first value, if values add up
        std::string_view name{};         ///< if it is not the key
    };

    std::string_view key;
    /// From the text of a flag, or from a number or a word in a file.
    std::function<void(Scene&, std::string_view)> parse{};
    /// What to type for it: nothing if the scene does not give it, and several to repeat it.
    std::function<Texts(const Scene&)> texts{};
    // If a file has another form than that number or word. An empty JSON leaves the key out.
    std::function<void(Scene&, json::Value)> read{};
    std::function<QString(const Scene&)> write{};
    std::function<bool(const Model&)> appliesTo = [](const Model&) { return true; };
    std::optional<Flag> flag{};
};

// In the order of the file and of `--help`. They are read in that order too.
const std::vector<SceneOption>& sceneOptions();
const std::vector<SceneOption>& viewOptions();

/// An InputError if two rival parameters were both given.
void refuseRivals(const Model& model, const std::function<bool(std::string_view)>& isGiven);

/// Keeps all that applies. Returns the runs, keys and data that do not.
std::vector<std::string> switchModel(Scene& scene, const Model& model);

} // namespace cutcell
