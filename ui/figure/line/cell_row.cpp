#include "ui/figure/line/cell_row.h"

namespace cutcell {

CellRow cellsInView(const Mesh& mesh, const PlotArea& plot) {
    const int first = mesh.cellAt(plot.x.low);
    const int end = std::min(mesh.cellAt(plot.x.high) + 1, mesh.size());
    const int perColumn = 1 + static_cast<int>((end - first) / plot.rect.width());
    CellRow row;
    for (int cell = first; cell < end; cell += row.back().cellCount) {
        const int stop = cell <= mesh.smallCell() ? std::max(mesh.smallCell(), cell + 1) : end;
        const int count = std::min({perColumn, stop - cell, end - cell});
        row.push_back(
            {mesh.left(cell), mesh.left(cell + count), cell, count, cell == mesh.smallCell()});
    }
    return row;
}

std::vector<Extremes> columnExtremes(const State& state, const CellRow& row) {
    std::vector<Extremes> values;
    values.reserve(row.size());
    for (const CellColumn& column : row) {
        const auto averages = state.col(0).segment(column.firstCell, column.cellCount);
        // Eight at a time and in one pass, since there may be a million.
        using Lanes = Eigen::Array<double, 8, 1>;
        Lanes least = Lanes::Constant(averages(0));
        Lanes greatest = least;
        for (int cell = 0; cell + 8 <= column.cellCount; cell += 8) {
            least = least.min(averages.segment<8>(cell));
            greatest = greatest.max(averages.segment<8>(cell));
        }
        const auto rest = averages.tail(std::min(8, column.cellCount));
        values.push_back({std::min(least.minCoeff(), rest.minCoeff()),
                          std::max(greatest.maxCoeff(), rest.maxCoeff())});
    }
    return values;
}

QPolygonF stepOutline(const PlotArea& plot, const CellRow& row,
                      const std::vector<Extremes>& values) {
    QPolygonF outline;
    const auto goTo = [&](double x, double u) {
        const QPointF point = plot.clippedPixel(x, u);
        const qsizetype count = outline.size();
        if (count > 1 && outline[count - 1].y() == point.y() &&
            outline[count - 2].y() == point.y()) {
            outline.last() = point; // a level stretch is one segment
        } else if (count == 0 || outline.last() != point) {
            outline << point;
        }
    };
    double level = values.front().least;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const auto [least, greatest] = values[i];
        const bool rises = level - least < greatest - level; // go to the nearer end first
        goTo(row[i].left, rises ? least : greatest);
        level = rises ? greatest : least;
        goTo(row[i].left, level);
        goTo(row[i].right, level);
    }
    return outline;
}

} // namespace cutcell
