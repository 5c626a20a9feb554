#pragma once

#include "solver/ramp/ramp_frame.h"
#include "ui/panels/picture.h"

namespace cutcell::ramp {

// What the ramp's panels read from a picture.

inline const Mesh& meshOf(const Picture& picture) {
    return std::any_cast<const FrameDetails&>(picture.frame->details).mesh;
}

inline const RunDetails& detailsOf(const Picture& picture, int run) {
    return std::any_cast<const RunDetails&>(picture.frame->runs[run].details);
}

/// The run of a panel that shows only one: the selected run, unless only others are drawn.
int shownRun(const Picture& picture);

/// The cell whose domain of dependence is on show.
Cell selectedCellOf(const Picture& picture);
/// L, T and P stay selected as such when the ramp moves.
void selectCell(View& view, Cell cell, const Mesh& mesh);

/// "L", "T" or "P"; empty for any other cell.
QString letterOf(Cell cell, const Mesh& mesh);
/// The letter, or else the column and the row from 1.
QString nameOf(Cell cell, const Mesh& mesh);

// Sentences on the selected run.

/// What it does, as a lecturer could say it.
QString explainRampRun(const Picture& picture);
/// What follows from the conditions of monotonicity.
QString concludeOnMonotonicity(const Picture& picture);
/// The relay rule as an inequality, and in words.
Condition relayCondition(const Relay& relay);
QString explainRelay(const Analysis& analysis);
/// The other tests of stability, and the growth that was measured.
QString reportOnStability(const Picture& picture);

/// The Courant numbers (1 − η)ν that the triangles feel; empty if there are none.
Extremes feltCourantNumbers(const Picture& picture);

} // namespace cutcell::ramp
