#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/close_up.h"

namespace cutcell::line {
namespace {

constexpr double labelLine = 18;
constexpr double gapAfterName = 7;
constexpr double roomForRunMarker = 16;

/// The values stand beside the names, under them, or under them in two lines by turns.
int linesOfLabels(const Canvas& canvas, const Picture& picture, double width) {
    constexpr double widestName = 42;
    const double value =
        canvas.lettering.widthOf(NumberColumn(rangeOfData(picture)).widestText(), {{}, smallText});
    const double outerCell = width / CloseUp(picture.scene).range.length() / 2;
    if (!canvas.figure.shows(FigurePart::Labels) || widestName + value <= outerCell + 4) {
        return 1;
    }
    return value + roomForRunMarker <= width / 5 + 16 ? 2 : 3;
}

struct CellValue {
    QString text;
    QColor colour;
    const Run* run = nullptr; ///< if the value is only that run's
};

/// That of each column's bar. A split k₁ has none, since the table gives its values.
std::vector<CellValue> valuesOfBars(const Canvas& canvas, const Picture& picture,
                                    const PlotArea& plot, const Comparison& comparison) {
    const NumberColumn numbers(rangeOfData(picture));
    const auto hasOneBar = [&](std::size_t column) {
        return !comparison.row[column].isSmallCell || plot.runs.size() == 1;
    };
    std::vector<double> all(comparison.row.size());
    for (std::size_t column = 0; column < all.size(); ++column) {
        all[column] = hasOneBar(column) ? comparison.standingFor(column).values[column].least : NAN;
    }
    std::vector<CellValue> values(all.size());
    for (std::size_t column = 0; column < all.size(); ++column) {
        if (!hasOneBar(column)) {
            continue;
        }
        const int run = comparison.standingFor(column).run;
        const double excess = picture.frame->runs[run].bounds.excess(all[column]);
        std::vector<double> others = all;
        others.push_back(all[column] - excess);
        const QString text = numbers.textAmong(all[column], others);
        const bool isTrueOfAll = std::ranges::all_of(comparison.runs, [&](const RunColumns& other) {
            return !other.agrees[column] ||
                   numbers.text(other.values[column].least) == numbers.text(all[column]);
        });
        values[column] = {isTrueOfAll || text.startsWith("≈") ? text : "≈ " + text,
                          excess != 0 ? canvas.theme.alarm : canvas.theme.faintInk,
                          comparison.common[column] || plot.runs.size() == 1
                              ? nullptr
                              : &picture.scene.runs[run]};
    }
    return values;
}

double widthOfValue(const Canvas& canvas, const CellValue& value) {
    return canvas.lettering.widthOf(value.text, {{}, smallText}) +
           (value.run != nullptr ? roomForRunMarker : 0);
}

void writeCellValue(const Canvas& canvas, const CellValue& value, QPointF start) {
    if (value.run != nullptr) {
        canvas.sheet.marker(start + QPointF(6, 0), *value.run, 4.5);
        start.rx() += roomForRunMarker;
    }
    canvas.text(start, Qt::AlignLeft, value.text, {value.colour, smallText});
}

} // namespace

double heightOfCellLabels(const Canvas& canvas, const Picture& picture, double width) {
    return 4 + labelLine * linesOfLabels(canvas, picture, width);
}

void labelCells(const Canvas& canvas, const Picture& picture, const PlotArea& plot, double top,
                const Comparison* comparison) {
    constexpr int count = offset::farRight - offset::farLeft + 1;
    const CloseUp closeUp(picture.scene);
    const bool hasValues = comparison != nullptr && !comparison->runs.empty() &&
                           canvas.figure.shows(FigurePart::Labels);
    const std::vector<CellValue> values = hasValues
                                              ? valuesOfBars(canvas, picture, plot, *comparison)
                                              : std::vector<CellValue>(count);
    const int lines = linesOfLabels(canvas, picture, plot.rect.width());
    const auto styleOfName = [&](int i) {
        return TextStyle{canvas.theme.ink, 15,
                         i + offset::farLeft == picture.scene.view.selectedCell};
    };
    const auto widthOfName = [&](int i) {
        return canvas.lettering.widthOf(cellName(i + offset::farLeft), styleOfName(i)) +
               gapAfterName;
    };

    for (int line = 0; line < lines; ++line) {
        const auto hasValueHere = [&](int i) {
            return !values[i].text.isEmpty() && line == (lines == 3 ? 1 + i % 2 : lines - 1);
        };
        std::vector<Interval> places;
        for (int i = 0; i < count; ++i) {
            const double half =
                ((line == 0 ? widthOfName(i) : 0) +
                 (hasValueHere(i) ? widthOfValue(canvas, values[i]) + gapAfterName : 0)) /
                2;
            const double middle = plot.pixelX(closeUp.centre(i + offset::farLeft));
            places.push_back({middle - half, middle + half});
        }
        spreadOut(places,
                  {plot.rect.left() - canvas.margins.left, plot.rect.right() + margin::right});
        for (int i = 0; i < count; ++i) {
            QPointF next(places[i].low + gapAfterName / 2, top + 4 + (line + 0.5) * labelLine);
            if (line == 0) {
                canvas.text(next, Qt::AlignLeft, cellName(i + offset::farLeft), styleOfName(i));
                next.rx() += widthOfName(i);
            }
            if (hasValueHere(i)) {
                writeCellValue(canvas, values[i], next);
            }
        }
    }
}

} // namespace cutcell::line
