#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

/// What a slide shows while it plays, thinned out to a few dozen frames. A slide that does not play
/// has one.
class SlideAnimation {
public:
    explicit SlideAnimation(Scene slide);

    [[nodiscard]] int frameCount() const { return m_count; }
    [[nodiscard]] Scene sceneAt(int frame) const;
    /// About as fast as in the lecture.
    [[nodiscard]] double fps() const;
    /// The moment to print between the first and the last: the next step that is out of bounds, if
    /// there is one.
    [[nodiscard]] Scene tellingScene(const Progress& progress) const;

private:
    Scene m_slide;
    int m_firstStep;
    int m_count = 1;
};

} // namespace cutcell
