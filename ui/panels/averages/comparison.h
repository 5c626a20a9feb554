#pragma once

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

    [[nodiscard]] bool allAgreeIn(std::size_t column) const;

    CellRow row;
    std::vector<RunColumns> runs; ///< in the scene's order
    /// For each column, the place in `runs` of one that stands for more than half of them.
    std::vector<std::optional<std::size_t>> common;
    /// Places in `runs`, with the selected run last.
    std::vector<std::size_t> backToFront;
};

} // namespace cutcell
