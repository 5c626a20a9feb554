#pragma once

#include "ui/panels/panel.h"

namespace cutcell {

/// A row of the table that sets the runs side by side.
struct MeasureRow {
    const char* csvName;
    QString title;
    HistoryQuantity quantity; ///< the plot that shows it against time
    double (*of)(const Measures&);
};

std::vector<MeasureRow> measureRows(const Model& model);
// One for each word of the choice.
QStringList historyTitles(const Scene& scene);
QStringList normTitles();

/// A row of a table that has a column for each visible run.
struct RunRow {
    QString title;
    std::vector<double> values{}; ///< NaN for none
    QStringList words{};          ///< in place of the values
    bool isShaded = false;
};

inline constexpr double runRowHeight = 19;
inline constexpr double runTitlesWidth = 70;

inline double widthOfRunColumns(const Scene& scene, const Lettering& /*lettering*/) {
    constexpr double perRun = 66;
    return runTitlesWidth + perRun * static_cast<double>(scene.visibleRuns().size());
}

/// Under a row of the runs' markers. It has as many digits as fit.
void drawRunColumns(const Canvas& canvas, const Scene& scene, const QRectF& area,
                    const std::vector<RunRow>& rows);

/// The visible runs at the step on show, a line for each, with all digits.
QByteArray measuresAsCsv(const Picture& picture);

} // namespace cutcell
