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

/// The least room of a panel that stands beside the field.
inline constexpr double narrowestBesideField = 380;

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

} // namespace cutcell::ramp
