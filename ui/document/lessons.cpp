#include "ui/document/lessons.h"

#include "ui/files/files.h"

#include <QDir>

namespace cutcell {

const std::vector<Lesson>& lessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> found;
        for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
            // The number in front of the name sets the order.
            found.push_back({file.baseName().section('-', 1).toStdString(),
                             loadContents(file.filePath()).lecture});
        }
        return found;
    }();
    return all;
}

const Lesson& lessonNamed(std::string_view name) {
    return findNamed(name, lessons(), &Lesson::name, "lesson");
}

std::optional<int> lessonIndexOf(const Lecture& lecture) {
    const auto found = std::ranges::find(lessons(), lecture, &Lesson::lecture);
    return found != lessons().end() ? std::optional(static_cast<int>(found - lessons().begin()))
                                    : std::nullopt;
}

} // namespace cutcell
