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

/// A formula may have commas.
QString csvCellOf(const Scheme& scheme) {
    return scheme.etaRule().formula ? csvText(toQString(scheme.text())) : toQString(scheme.text());
}

/// A number that was rounded to read like another, or like a whole one, has ≈ in front.
QStringList numbersWith(int digits, const std::vector<double>& values) {
    QStringList texts;
    for (const double value : values) {
        const auto isRival = [&](double other) {
            return std::abs(other - value) > 1e-10 * std::abs(value) &&
                   shortNumber(other, digits) == shortNumber(value, digits);
        };
        const bool isRounded = roundedToDigits(value, digits) != roundedToDigits(value, 10);
        const bool looksRound = digits > 2 && roundedToDigits(value, digits) == std::round(value) &&
                                std::abs(value) < 10;
        const QString sign =
            isRounded && (looksRound || std::ranges::any_of(values, isRival)) ? "≈" : "";
        texts << (std::isnan(value) ? "–" : sign + shortNumber(value, digits));
    }
    return texts;
}

QStringList numbersThatFit(const Canvas& canvas, const std::vector<double>& values, double room) {
    const auto isTooWide = [&](const QString& text) {
        return canvas.lettering.widthOf(text, {{}, smallText}) > room;
    };
    int digits = 4;
    while (digits > 1 && std::ranges::any_of(numbersWith(digits, values), isTooWide)) {
        --digits;
    }
    return numbersWith(digits, values);
}

} // namespace

void drawRunColumns(const Canvas& canvas, const Scene& scene, const QRectF& area,
                    const std::vector<RunRow>& rows) {
    const std::vector<int> runs = scene.visibleRuns();
    const int count = static_cast<int>(runs.size());
    const double width = (area.width() - runTitlesWidth) / std::max(count, 2);
    const auto xOf = [&](int column) {
        return area.left() + runTitlesWidth + (column + 0.5) * width;
    };
    double y = area.top() + runRowHeight / 2;
    for (int column = 0; column < count; ++column) {
        canvas.sheet.marker({xOf(column), y}, scene.runs[runs[column]], 5.5);
    }
    for (const RunRow& row : rows) {
        y += runRowHeight;
        if (row.isShaded) {
            canvas.fill({area.left() - 3, y - runRowHeight / 2, area.width() + 3, runRowHeight},
                        canvas.theme.lens);
        }
        canvas.text({area.left(), y}, Qt::AlignLeft, row.title, {canvas.theme.faintInk, smallText});
        const QStringList texts =
            row.words.isEmpty() ? numbersThatFit(canvas, row.values, width - 8) : row.words;
        for (int column = 0; column < texts.size(); ++column) {
            canvas.text({xOf(column), y}, Qt::AlignCenter, texts[column],
                        {canvas.theme.ink, smallText});
        }
    }
}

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

QStringList historyTitles(const Scene& scene) {
    return {Text::tr("Least and greatest value"),
            Text::tr("Value in %1").arg(lookOf(*scene.model).smallCell),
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
                              csvCellOf(scene.runs[run].scheme), QString::number(measures->step),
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
