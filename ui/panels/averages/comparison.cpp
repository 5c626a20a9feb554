#include "ui/panels/averages/comparison.h"

#include "ui/panels/averages/agreement.h"
#include "ui/panels/averages/polynomials.h"

namespace cutcell {
namespace {

double heightAt(const RunColumns& run, const CellRow& row, std::size_t column, double xi) {
    return run.polynomials != nullptr ? valueAt(*run.polynomials, row[column].firstCell, xi)
                                      : run.values[column].least;
}

double distanceBetween(const RunColumns& one, const RunColumns& other, const CellRow& row,
                       std::size_t column) {
    double distance =
        std::max(std::abs(one.values[column].least - other.values[column].least),
                 std::abs(one.values[column].greatest - other.values[column].greatest));
    if (one.polynomials != nullptr || other.polynomials != nullptr) {
        for (const double xi : {-1.0, -0.5, 0.0, 0.5, 1.0}) {
            distance = std::max(distance, std::abs(heightAt(one, row, column, xi) -
                                                   heightAt(other, row, column, xi)));
        }
    }
    return distance;
}

} // namespace

Comparison::Comparison(const Picture& picture, const PlotArea& plot, CellRow columns,
                       const StateOfRun& stateOf)
    : row(std::move(columns)), common(row.size()) {
    for (const int run : plot.runs) {
        if (!picture.frame->runs[run].blewUpAt) {
            const State& state = stateOf(run);
            backToFront.push_back(runs.size());
            runs.push_back({run, columnExtremes(state, row),
                            showsPolynomials(state, plot, row) ? &state : nullptr,
                            std::vector<bool>(row.size())});
        }
    }
    std::ranges::stable_partition(
        backToFront, [&](std::size_t i) { return runs[i].run != picture.scene.view.selectedRun; });

    const double tolerance = pixelsThatLookAlike * plot.y.length() / plot.rect.height();
    for (std::size_t column = 0; column < row.size(); ++column) {
        std::ptrdiff_t most = std::max<std::ptrdiff_t>(1, std::ssize(runs) / 2);
        for (std::size_t i = 0; i < runs.size() && most < std::ssize(runs); ++i) {
            const auto isAlike = [&](const RunColumns& other) {
                return distanceBetween(runs[i], other, row, column) <= tolerance;
            };
            if (const auto count = std::ranges::count_if(runs, isAlike); count > most) {
                most = count;
                common[column] = i;
                for (RunColumns& run : runs) {
                    run.agrees[column] = isAlike(run);
                }
            }
        }
    }
}

bool Comparison::allAgreeIn(std::size_t column) const {
    return std::ranges::all_of(runs,
                               [column](const RunColumns& run) { return run.agrees[column]; });
}

} // namespace cutcell
