#include "ui/figure/typeset/math_box.h"

namespace cutcell {
namespace {

constexpr double gapAtGridRule = 0.4;

std::vector<double> widthsOfColumns(const MathGrid& rows) {
    std::vector<double> widths;
    for (const std::vector<MathBox>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].width);
        }
    }
    return widths;
}

} // namespace

MathBox gridOf(const MathGrid& rows, const GridStyle& style, double size) {
    const std::vector<double> widths = widthsOfColumns(rows);
    const double rim =
        style.uprightRules.empty() && style.levelRules.empty() ? 0 : gapAtGridRule * size;
    std::vector<double> lefts{rim};
    std::vector<double> betweens{0}; // where a rule before each column would stand
    for (std::size_t column = 0; column < widths.size(); ++column) {
        const double gap =
            column + 1 < widths.size() ? size * style.gaps[column % style.gaps.size()] : 2 * rim;
        betweens.push_back(lefts.back() + widths[column] + gap / 2);
        lefts.push_back(lefts.back() + widths[column] + gap);
    }

    MathBox grid{.width = betweens.back()};
    const auto ruleOver = [&](std::size_t row, double y) {
        if (style.levelRules.contains(row)) {
            grid.addRule(QPolygonF(QList<QPointF>{{0, y}, {betweens.back(), y}}), size);
        }
    };
    double top = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        MathBox line{.ascent = 0.7 * size, .descent = 0.3 * size}; // an empty row has a height too
        for (std::size_t column = 0; column < rows[row].size(); ++column) {
            const QChar alignment =
                style.alignments[static_cast<qsizetype>(column) % style.alignments.size()];
            const double share = 0.5 * static_cast<double>(QString("lcr").indexOf(alignment));
            line.add(rows[row][column],
                     {lefts[column] + share * (widths[column] - rows[row][column].width), 0});
        }
        ruleOver(row, top);
        const double halfGap = style.rowGap * size / 2;
        grid.add(line, {0, top + halfGap + line.ascent});
        top += line.ascent + line.descent + 2 * halfGap;
    }
    ruleOver(rows.size(), top);
    grid.descent = top;
    for (const std::size_t column : style.uprightRules) {
        const double x = betweens[std::min(column, widths.size())];
        grid.addRule(QPolygonF(QList<QPointF>{{x, 0}, {x, top}}), size);
    }
    return centredOnAxis(grid, size);
}

} // namespace cutcell
