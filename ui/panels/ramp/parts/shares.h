#pragma once

#include "ui/panels/ramp/parts/ramp_picture.h"

namespace cutcell::ramp {

/// What a cell takes from one source in a step.
struct Share {
    Cell source; ///< one cell outside stands for all the inflow
    QString name;
    double truly = 0;
    std::optional<double> weight{}; ///< the run's; none at degree 1

    [[nodiscard]] bool isMissed() const { return truly > 0 && weight == 0.0; }
    [[nodiscard]] bool isWrong() const { return isMissed() || weight.value_or(0) < 0; }
};

/// L, T or P; "itself"; a point of the compass as seen from `cell`; or "inflow".
QString nameOfSource(Cell source, Cell cell, const Mesh& mesh);

/// Of the selected cell in the shown run: the largest true share first.
std::vector<Share> sharesOf(const Picture& picture);

} // namespace cutcell::ramp
