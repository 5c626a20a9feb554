#pragma once

#include "solver/core/model.h"

#include <cmath>
#include <functional>

namespace cutcell {

/// Verdicts on a grid of equal tiles over two parameters.
struct VerdictMap {
    Range x;
    Range y;
    int columns = 0;
    int rows = 0;
    std::vector<Verdict> tiles{};

    [[nodiscard]] Verdict at(int column, int row) const { return tiles[row * columns + column]; }
    [[nodiscard]] double xAt(double column) const {
        return std::lerp(x.low, x.high, column / columns);
    }
    [[nodiscard]] double yAt(double row) const { return std::lerp(y.low, y.high, row / rows); }
};

/// Fills `coarse` by the verdict at each tile's centre, and then halves the tiles three times,
/// computing only where two verdicts meet. `preview` gets each of the rougher maps.
VerdictMap mapVerdicts(VerdictMap coarse, const std::function<Verdict(double, double)>& verdictAt,
                       const Progress& progress = {},
                       const std::function<void(VerdictMap)>& preview = {});

/// The largest λ at which the scheme is not unstable, rounded down to four digits; none if it is
/// unstable for every λ.
std::optional<double> largestStableLambda(const Model& model, const Problem& problem,
                                          const Scheme& scheme, const Progress& progress = {});

/// A stretch of a parameter's values that has one verdict.
struct VerdictBand {
    double from;
    double to;
    Verdict verdict;
};

/// Divides the line through the ascending `probes` into bands. Wherever two neighbouring probes
/// differ, the edge between them is found by `halvings` bisections.
std::vector<VerdictBand> verdictBands(const std::function<Verdict(double)>& verdictAt,
                                      const std::vector<double>& probes, int halvings,
                                      const Progress& progress = {});

/// The verdicts of `scheme` as one of its keys goes along its slider: the coloured track.
std::vector<VerdictBand> verdictTrack(const Model& model, const Problem& problem,
                                      const Scheme& scheme, std::string_view key,
                                      const Progress& progress = {});

} // namespace cutcell
