#include "ui/panels/averages/agreement.h"

namespace cutcell {

QPen penOfRun(const Theme& theme, const Run& run, double width, std::size_t runCount,
              const Curve& curve) {
    constexpr int mostTurns = 100;
    int turns = 0;
    double lastRise = 0;
    for (std::size_t i = 1; theme.isGrey && i < curve.size(); ++i) {
        if (const double rise = curve[i].u - curve[i - 1].u; std::abs(rise) > 0) {
            turns += rise * lastRise < 0 ? 1 : 0;
            lastRise = rise;
        }
    }
    return runCount == 1 || turns > mostTurns ? QPen(theme.of(run), width)
                                              : theme.penOf(run, width);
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
