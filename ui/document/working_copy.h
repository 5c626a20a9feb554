#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

/// What a window holds. The scene on show can be ahead of the work by what is not meant to be kept:
/// the steps that playback took, and a "what if" tried while presenting or on a built-in lesson.
struct WorkingCopy {
    explicit WorkingCopy(const Contents& opened);

    Contents work;          ///< its scene is the current slide with all edits
    Scene shown;            ///< the scene on show
    bool hasPlayed = false; ///< since the slide came up

    /// What a file of it would hold.
    [[nodiscard]] Contents toSave() const;
    /// The remote's next click plays the slide.
    [[nodiscard]] bool awaitsPlay() const { return shown.view.playsOnClick && !hasPlayed; }

    /// Makes work of what has changed on show since `before`, and of nothing else: a "what if" or
    /// the step that playback has reached stays out of it.
    void takeAsWork(const Scene& before);
    /// Stores the edits in the current slide.
    void keepEdits();
    /// Keeps the edits, and shows another slide.
    void turnTo(int slide);
    /// Drops the "what if".
    void returnToWork();
    /// Drops the edits too.
    void returnToSlide();

    /// Puts the scene on show after the current slide, which stays as it was written. A plain scene
    /// becomes a lecture of one.
    void addSlide();
    /// Makes the slide what the scene on show is now.
    void updateSlide();
    /// Without its last slide, a lecture is a plain scene again.
    void deleteSlide();
    void moveSlide(int places);

    bool operator==(const WorkingCopy&) const = default;
};

} // namespace cutcell
