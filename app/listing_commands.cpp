#include "app/command.h"
#include "app/console.h"
#include "ui/document/lessons.h"
#include "ui/options/scene_file.h"

namespace cutcell {

Command sceneCommand() {
    return {
        "scene",
        "[FILE] [options]",
        "Print the complete scene file",
        {},
        [](const Arguments& arguments) { print(writeScene(sceneFrom(arguments)).toStdString()); }};
}

Command lessonsCommand() {
    return {"lessons",
            "",
            "List the built-in lessons: the name, a tab, the title",
            {},
            [](const Arguments&) {
                for (const Lesson& lesson : lessons()) {
                    print(lesson.name + '\t' + lesson.lecture.title.toStdString() + '\n');
                }
            }};
}

} // namespace cutcell
