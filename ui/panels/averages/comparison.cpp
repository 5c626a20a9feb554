#include "ui/panels/averages/comparison.h"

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

QPen penOfRun(const Theme& theme, const Run& run, double width, std::size_t runCount) {
    return runCount == 1 ? QPen(theme.of(run), width) : theme.penOf(run, width);
}

Curve whereCurvesAgree(const PlotArea& plot, const std::vector<Curve>& curves) {
    Curve common;
    if (curves.size() < 2) {
        return common;
    }
    const Curve& longest = *std::ranges::max_element(curves, {}, &Curve::size);
    for (std::size_t i = 0; i < longest.size(); ++i) {
        std::vector<double> values;
        for (const Curve& curve : curves) {
            if (i < curve.size() && curve[i].x == longest[i].x) {
                values.push_back(curve[i].u);
            }
        }
        const auto isOfMost = [&](double value) {
            const auto alike = std::ranges::count_if(values, [&](double other) {
                return std::abs(plot.pixelY(other) - plot.pixelY(value)) <= pixelsThatLookAlike;
            });
            return 2 * alike > std::ssize(curves);
        };
        const auto shared = std::ranges::find_if(values, isOfMost);
        common.push_back({longest[i].x, shared != values.end() ? *shared : qQNaN()});
    }
    return common;
}

} // namespace cutcell
