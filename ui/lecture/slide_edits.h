#pragma once

#include "ui/scene/contents.h"

// What can be done to the slides of a lecture. All of it acts on the current slide.

namespace cutcell {

/// Puts the scene on show after the current slide; a plain scene becomes a lecture of one.
void addSlide(Contents& contents);
/// Makes the slide what the scene on show is now.
void updateSlide(Contents& contents);
/// Without its last slide, a lecture is a plain scene again.
void deleteSlide(Contents& contents);
void moveSlide(Contents& contents, int places);

} // namespace cutcell
