#pragma once

#include "ui/panels/picture.h"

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
QStringList historyTitles(const Model& model);
QStringList normTitles();

/// The visible runs at the step on show, a line for each, with all digits.
QByteArray measuresAsCsv(const Picture& picture);

} // namespace cutcell
