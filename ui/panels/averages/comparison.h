#pragma once

#include "ui/figure/plot/drawing.h"
#include "ui/figure/style/theme.h"
#include "ui/panels/averages/cell_row.h"
#include "ui/panels/picture.h"

namespace cutcell {

/// One run's values over the columns of a plot.
struct RunColumns {
    int run;
    std::vector<Extremes> values;
    const State* polynomials = nullptr; ///< if the plot shows them
    std::vector<bool> agrees{};         ///< with most runs, in each column
};

/// The state of a run, whose rows the columns of a plot refer to.
using StateOfRun = std::function<const State&(int run)>;

/// The runs of a plot, and where the eye cannot tell them apart. Runs that blew up are left out.
struct Comparison {
    Comparison(const Picture& picture, const PlotArea& plot, CellRow columns,
               const StateOfRun& stateOf);
    /// Of the frame's own states.
    Comparison(const Picture& picture, const PlotArea& plot, CellRow columns)
        : Comparison(picture, plot, std::move(columns),
                     [&](int run) -> const State& { return *picture.frame->runs[run].state; }) {}

    /// The run whose bar a column has: one of the many, or else the one in front.
    [[nodiscard]] const RunColumns& standingFor(std::size_t column) const {
        return runs[common[column].value_or(backToFront.back())];
    }

    CellRow row;
    std::vector<RunColumns> runs; ///< in the scene's order
    /// For each column, the place in `runs` of one that stands for more than half of them.
    std::vector<std::optional<std::size_t>> common;
    /// Places in `runs`, with the selected run last.
    std::vector<std::size_t> backToFront;
};

inline constexpr double mainLineWidth = 2.2; ///< of the dark line, and of a lone run
inline constexpr double thinLineWidth = 1.5;
inline constexpr double pixelsThatLookAlike = mainLineWidth / 2; ///< so it covers all who agree

/// The pen of one of a plot's runs. Dashes are only needed to tell several apart.
QPen penOfRun(const Theme& theme, const Run& run, double width, std::size_t runCount);

/// The points at which more than half of the curves look alike, with gaps elsewhere. The curves
/// are sampled at the same x, though some may end early. Empty for a lone curve.
Curve whereCurvesAgree(const PlotArea& plot, const std::vector<Curve>& curves);

} // namespace cutcell
