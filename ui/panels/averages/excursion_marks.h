#pragma once

#include "ui/figure/plot/label_placer.h"
#include "ui/panels/averages/comparison.h"

namespace cutcell {

/// The x at which a run, given by its place in the comparison, has its value of a column.
using PlaceOfValue = std::function<double(std::size_t run, std::size_t column)>;

/// Says where each run is furthest beyond its bounds or the plot, and which have blown up. The
/// worst is always named, over the plot if there is no room in it. Returns those that it named.
std::vector<Drawing::Mark> markExcursions(const Canvas& canvas, const Picture& picture,
                                          const Plot& plot, const Comparison& comparison,
                                          const PlaceOfValue& xOf, LabelPlacer& labels);

} // namespace cutcell
