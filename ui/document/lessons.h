#pragma once

#include "ui/scene/lecture.h"

namespace cutcell {

/// A lecture file that is built into the program.
struct Lesson {
    std::string name;
    Lecture lecture;

    [[nodiscard]] Contents opened(int slide = 0) const {
        return {lecture.slides.at(slide), lecture, slide};
    }
};

/// In the order of teaching.
const std::vector<Lesson>& lessons();
/// An InputError for an unknown name.
const Lesson& lessonNamed(std::string_view name);
/// Its place among the lessons, if the lecture is one of them and unchanged.
std::optional<int> lessonIndexOf(const Lecture& lecture);

} // namespace cutcell
