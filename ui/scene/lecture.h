#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

inline constexpr int mostSlides = 500;

struct Lecture {
    QString title;
    QList<Scene> slides; ///< copies share them, so a copy costs the same for any lecture

    bool operator==(const Lecture&) const = default;
};

/// What a file or a window holds: a scene, or a lecture with one of its slides on show. That scene
/// is the slide; its entry in the list catches up when the page is turned.
struct Contents {
    Scene scene{};
    Lecture lecture{};
    int slide = 0;

    [[nodiscard]] bool isLecture() const { return !lecture.slides.empty(); }
    [[nodiscard]] int slideCount() const { return static_cast<int>(lecture.slides.size()); }

    /// The definitions of all slides in their order, as far as they fit into longestNotes.
    [[nodiscard]] QString macros() const;
    // These have the lecture's macros with them, so that each can be drawn or saved by itself.
    [[nodiscard]] Scene sceneAlone() const;
    [[nodiscard]] Scene slideAlone(int index) const;
    [[nodiscard]] QList<Scene> slidesOrScene() const;

    /// With the scene at rest, and in the list.
    [[nodiscard]] Contents kept() const;
    /// Shows a slide as the list has it, and drops the scene that was on show.
    void goToSlide(int index) {
        slide = index;
        scene = lecture.slides.at(index);
    }
    /// The same, but that scene is kept.
    void turnTo(int index);
    /// A copy of the scene follows it, and comes on show. A plain scene becomes a lecture of one.
    void addSlide();
    /// Without its last slide, a lecture is a plain scene again.
    void deleteSlide();
    void moveSlide(int from, int to);

    bool operator==(const Contents&) const = default;
};

} // namespace cutcell
