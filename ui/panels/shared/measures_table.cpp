#include "ui/panels/shared/measures_table.h"

#include "ui/panels/model_look.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// Quoted, and behind an apostrophe where a spreadsheet would run it as a formula.
QString csvText(QString text) {
    if (!text.isEmpty() && QString("=+-@").contains(text.front())) {
        text.prepend('\'');
    }
    return '"' + text.replace('"', R"("")") + '"';
}

} // namespace

std::vector<MeasureRow> measureRows(const Model& model) {
    using Quantity = HistoryQuantity;
    using M = const Measures&;
    std::vector<MeasureRow> rows{
        {"least", Text::tr("least"), Quantity::Extremes, [](M m) { return m.extremes.least; }},
        {"greatest", Text::tr("greatest"), Quantity::Extremes,
         [](M m) { return m.extremes.greatest; }},
        {"small_cell", Text::tr("in %1").arg(lookOf(model).smallCell), Quantity::SmallCell,
         [](M m) { return m.smallCell; }},
        {"total_variation", Text::tr("variation"), Quantity::Variation,
         [](M m) { return m.variation; }},
        {"mass_drift", Text::tr("mass drift"), Quantity::MassDrift,
         [](M m) { return m.massDrift; }},
        {"l1", normTitles().front(), Quantity::L1Error, [](M m) { return m.errors.l1; }},
        {"linf", normTitles().back(), Quantity::LinfError, [](M m) { return m.errors.linf; }}};
    std::erase_if(rows, [&](const MeasureRow& row) {
        return !choice::history.offers(static_cast<int>(row.quantity), model);
    });
    return rows;
}

QStringList historyTitles(const Model& model) {
    return {Text::tr("Least and greatest value"),
            Text::tr("Value in %1").arg(lookOf(model).smallCell),
            Text::tr("Total variation"),
            Text::tr("Drift of mass"),
            normTitles().front(),
            normTitles().back()};
}

QStringList normTitles() {
    return {Text::tr("L¹ error"), Text::tr("L² error"), Text::tr("L∞ error")};
}

QByteArray measuresAsCsv(const Picture& picture) {
    const Scene& scene = picture.scene;
    QString csv = "run,label,scheme,step,time";
    for (const MeasureRow& row : measureRows(*scene.model)) {
        csv += ',' + QString(row.csvName);
    }
    for (const int run : drawnRuns(picture)) {
        if (const auto& measures = picture.frame->runs[run].measures) {
            QStringList cells{QString::number(run + 1), csvText(runLabel(scene.runs[run], scene)),
                              toQString(scene.runs[run].scheme.text()),
                              QString::number(measures->step),
                              toQString(formatNumber(scene.problem.timeAt(measures->step)))};
            for (const MeasureRow& row : measureRows(*scene.model)) {
                const double value = row.of(*measures);
                cells << (std::isnan(value) ? QString() : toQString(formatNumber(value)));
            }
            csv += '\n' + cells.join(',');
        }
    }
    return csv.toUtf8() + '\n';
}

} // namespace cutcell
