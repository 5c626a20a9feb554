#include "ui/figure/line/measures_table.h"

#include "ui/figure/names.h"
#include "ui/figure/text.h"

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

std::vector<MeasureRow> measureRows() {
    using Quantity = HistoryQuantity;
    using M = const Measures&;
    return {{"least", Text::tr("least"), Quantity::Extremes, [](M m) { return m.extremes.least; }},
            {"greatest", Text::tr("greatest"), Quantity::Extremes,
             [](M m) { return m.extremes.greatest; }},
            {"small_cell", Text::tr("in k₁"), Quantity::SmallCell, [](M m) { return m.smallCell; }},
            {"total_variation", Text::tr("variation"), Quantity::Variation,
             [](M m) { return m.variation; }},
            {"mass_drift", Text::tr("mass drift"), Quantity::MassDrift,
             [](M m) { return m.massDrift; }},
            {"l1", normTitle(ErrorNorm::L1), Quantity::L1Error, [](M m) { return m.errors.l1; }},
            {"linf", normTitle(ErrorNorm::Linf), Quantity::LinfError,
             [](M m) { return m.errors.linf; }}};
}

QString historyTitle(HistoryQuantity quantity) {
    return QStringList{Text::tr("Least and greatest value"),
                       Text::tr("Value in k₁"),
                       Text::tr("Total variation"),
                       Text::tr("Drift of mass"),
                       normTitle(ErrorNorm::L1),
                       normTitle(ErrorNorm::Linf)}
        .at(static_cast<int>(quantity));
}

QString normTitle(ErrorNorm norm) {
    return QStringList{Text::tr("L¹ error"), Text::tr("L² error"), Text::tr("L∞ error")}.at(
        static_cast<int>(norm));
}

QByteArray measuresAsCsv(const Picture& picture) {
    const Scene& scene = picture.scene;
    QString csv = "run,label,scheme,step,time";
    for (const MeasureRow& row : measureRows()) {
        csv += ',' + QString(row.csvName);
    }
    for (const int run : scene.visibleRuns()) {
        if (const auto& measures = lineFrame(picture).runs[run].measures) {
            QStringList cells{
                QString::number(run + 1), csvText(runLabel(scene.runs[run], scene.problem)),
                toQString(scene.runs[run].scheme.text()), QString::number(measures->step),
                toQString(formatNumber(scene.problem.timeAt(measures->step)))};
            for (const MeasureRow& row : measureRows()) {
                cells << toQString(formatNumber(row.of(*measures)));
            }
            csv += '\n' + cells.join(',');
        }
    }
    return csv.toUtf8() + '\n';
}

} // namespace cutcell
