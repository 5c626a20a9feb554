#pragma once

#include "ui/panels/ramp/parts/ramp_picture.h"
#include "ui/panels/shared/weight_table.h"

namespace cutcell::ramp {

struct Share : Dependence {
    Cell source; ///< one cell outside stands for all the inflow
    QString name;
};

/// L, T or P; "itself"; a point of the compass as seen from `cell`; or "inflow".
QString nameOfSource(Cell source, Cell cell, const Mesh& mesh);

/// Of the selected cell in the shown run: the largest true share first.
std::vector<Share> sharesOf(const Picture& picture);

} // namespace cutcell::ramp
