#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "ui/scene/scene_format.h"

namespace cutcell {

Command sceneCommand() {
    return {
        "scene",
        "[FILE] [options]",
        "Print the complete scene file",
        {},
        [](const Arguments& arguments) { print(writeScene(sceneFrom(arguments)).toStdString()); }};
}

} // namespace cutcell
