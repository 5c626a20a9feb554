#include "app/command.h"
#include "app/console.h"
#include "ui/document/lessons.h"

namespace cutcell {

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
