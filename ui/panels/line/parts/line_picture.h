#pragma once

#include "solver/line/line_frame.h"
#include "solver/line/line_model.h"
#include "ui/panels/picture.h"

// What the line's panels read from a picture.

namespace cutcell::line {

inline const FrameDetails& detailsOf(const Picture& picture) {
    return std::any_cast<const FrameDetails&>(picture.frame->details);
}

inline const RunDetails& selectedDetails(const Picture& picture) {
    return std::any_cast<const RunDetails&>(selectedRun(picture).details);
}

/// A run, as its wording sees it.
struct AnalyzedRun {
    const Problem& problem;
    const Scheme& scheme;
    const Analysis& analysis;
};

/// What this choice of scheme and keys does, in one sentence that a lecturer could say.
QString explainChoice(const AnalyzedRun& run);

/// What follows from the conditions of monotonicity: the window of η, or that there is none.
QString conclusionOf(const AnalyzedRun& run);

/// What the grey line of slow motion shows at the moment, or why there is none.
QString captionOfSlowMotion(const Picture& picture);

inline AnalyzedRun selectedAnalysis(const Picture& picture) {
    return {picture.scene.problem, picture.scene.selectedRun().scheme,
            *selectedDetails(picture).analysis};
}

/// k−1, k₁, k₂, k+1 and so on.
inline QString cellName(int cellOffset) {
    if (cellOffset == offset::cut || cellOffset == offset::right) {
        return cellOffset == offset::cut ? "k₁" : "k₂";
    }
    return cellOffset < 0 ? QString("k−%1").arg(-cellOffset) : QString("k+%1").arg(cellOffset - 1);
}

} // namespace cutcell::line
