#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

inline constexpr int mostSlides = 500;

struct Lecture {
    QString title;
    std::vector<Scene> slides;

    bool operator==(const Lecture&) const = default;
};

/// What a file or a window holds: a scene, or a lecture and a working copy of one of its slides.
struct Contents {
    Scene scene{};
    Lecture lecture{};
    int slide = 0;

    [[nodiscard]] bool isLecture() const { return !lecture.slides.empty(); }
    [[nodiscard]] int slideCount() const { return static_cast<int>(lecture.slides.size()); }

    [[nodiscard]] std::vector<Scene> slidesOrScene() const {
        return isLecture() ? lecture.slides : std::vector{scene};
    }

    /// Shows a slide as it was written.
    void goToSlide(int index) {
        slide = index;
        scene = lecture.slides.at(index);
    }

    bool operator==(const Contents&) const = default;
};

} // namespace cutcell
