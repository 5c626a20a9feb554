#include "solver/numerics/vector_path.h"
#include "ui/panels/ramp/parts/field.h"

namespace cutcell::ramp {
namespace {

constexpr int mostTiles = 1700; // beyond that an image is smaller and quicker
constexpr float blank = std::numeric_limits<float>::quiet_NaN();

/// A rectangle for each stretch of one colour in a row, which stays sharp in a vector file.
void drawCellsAsTiles(const Plot& plot, const MeshWindow& window, const State& state,
                      const ColourScale& scale) {
    const Mesh& mesh = window.mesh();
    const Cell first = window.firstCell();
    const Cell last = window.lastCell();
    std::vector<Tile> tiles;
    for (int j = first.j; j <= last.j; ++j) {
        for (int i = first.i; i <= last.i && mesh.isWet({i, j}); ++i) {
            const QRectF rect =
                window.inPlot(Box{window.placeOf({i, j}, {0, -1}), window.placeOf({i, j}, {1, 0})});
            const QColor colour = scale.colourOf(state(mesh.indexOf({i, j}), 0));
            if (i > first.i && tiles.back().colour == colour) {
                tiles.back().rect.setRight(rect.right());
            } else {
                tiles.push_back({rect, colour});
            }
        }
    }
    plot.tiles(tiles);
}

Raster rasterOver(const MeshWindow& window, const Point& corner, double tileSize, int columns,
                  int rows) {
    const QPointF low = window.inPlot(corner);
    const QPointF high = window.inPlot(Point(corner + tileSize * Point(columns, rows)));
    return {{low.x(), high.x()},
            {low.y(), high.y()},
            columns,
            std::vector<float>(static_cast<std::size_t>(columns) * rows, blank)};
}

/// A value beyond the bounds stands for its whole block, so that none is lost.
double valueOfBlock(const Extremes& values, const Bounds& bounds) {
    if (values.greatest > bounds.greatest &&
        values.greatest - bounds.greatest >= bounds.least - values.least) {
        return values.greatest;
    }
    return values.least < bounds.least ? values.least : (values.least + values.greatest) / 2;
}

void widenToHold(double* least, double* greatest, const double* values, int count) {
    runWithWidestVectors([=] {
#pragma omp simd
        for (int i = 0; i < count; ++i) {
            least[i] = values[i] < least[i] ? values[i] : least[i];
            greatest[i] = values[i] > greatest[i] ? values[i] : greatest[i];
        }
    });
}

/// A tile for each cell, or for each square block where cells are far smaller than a pixel.
Raster rasterOfAverages(const MeshWindow& window, const RunFrame& run, const ColourScale& scale) {
    const Mesh& mesh = window.mesh();
    const Cell first = window.firstCell();
    const Cell last = window.lastCell();
    const int block = static_cast<int>(std::ceil(0.9 / window.pixelsPerCell()));
    const int columns = (last.i - first.i) / block + 1;
    const int rows = (last.j - first.j) / block + 1;
    Raster raster = rasterOver(window, window.placeOf(first, {0, -1}), block, columns, rows);
    Eigen::ArrayXd least; // of each column of cells in a row of blocks
    Eigen::ArrayXd greatest;
    for (int row = 0; row < rows; ++row) {
        least.setConstant(last.i + 1 - first.i, Extremes().least);
        greatest.setConstant(least.size(), Extremes().greatest);
        int wet = 0; // no row has fewer than the one below
        for (int j = first.j + row * block; j < first.j + (row + 1) * block && j <= last.j; ++j) {
            wet = std::min(last.i + 1, mesh.wetCellsInRow(j)) - first.i;
            if (wet > 0) {
                const double* const averages = &(*run.state)(mesh.indexOf({first.i, j}), 0);
                widenToHold(least.data(), greatest.data(), averages, wet);
            }
        }
        for (int column = 0; column * block < wet; ++column) {
            Extremes values;
            for (int i = column * block; i < std::min(wet, (column + 1) * block); ++i) {
                values.include({least(i), greatest(i)});
            }
            raster.values[row * columns + column] = scale.placeOf(valueOfBlock(values, run.bounds));
        }
    }
    return raster;
}

/// Tiles of a few pixels, whose edges include those of the cells. As on the line, it is the mean
/// that decides whether a cell is beyond the bounds.
Raster rasterOfSlopes(const MeshWindow& window, const RunFrame& run, const ColourScale& scale) {
    constexpr double widestTile = 3;
    const Mesh& mesh = window.mesh();
    const double perCell = std::exp2(std::ceil(std::log2(window.pixelsPerCell() / widestTile)));
    const Point low = (window.box().low * perCell).array().floor();
    const Point counts = (window.box().high * perCell).array().ceil() - low.array();
    Raster raster = rasterOver(window, low / perCell, 1 / perCell, static_cast<int>(counts.x()),
                               static_cast<int>(counts.y()));
    const auto tileAt = [&](const Point& place) -> Eigen::Vector2i {
        return (place * perCell - low).cwiseMax(0).cwiseMin(counts).cast<int>();
    };
    const auto paint = [&](Cell cell) {
        const Coefficients u = coefficientsOf(*run.state, mesh.indexOf(cell));
        const Basis basis = basisOf(mesh, cell);
        const bool isBeyond = run.bounds.excess(u(0)) != 0;
        const Eigen::Vector2i from = tileAt(window.placeOf(cell, {0, -1}));
        const Eigen::Vector2i to = tileAt(window.placeOf(cell, {1, 0}));
        for (int row = from.y(); row < to.y(); ++row) {
            for (int column = from.x(); column < to.x(); ++column) {
                const Point point =
                    (low + Point(column + 0.5, row + 0.5)) / perCell - window.placeOf(cell);
                const double value =
                    std::clamp(u.dot(basis.at(point)), run.bounds.least, run.bounds.greatest);
                raster.values[row * raster.columns + column] =
                    scale.placeOf(isBeyond ? u(0) : value);
            }
        }
    };
    for (int j = window.firstCell().j; j <= window.lastCell().j; ++j) {
        for (int i = window.firstCell().i; i <= window.lastCell().i && mesh.isWet({i, j}); ++i) {
            paint({i, j});
        }
    }
    return raster;
}

} // namespace

ColourScale colourScaleOf(const Theme& theme, const Picture& picture,
                          const std::vector<int>& runs) {
    Bounds bounds;
    Extremes reached;
    for (const int index : runs) {
        const RunFrame& run = picture.frame->runs[index];
        bounds.include(run.bounds);
        reached.include(run.blewUpAt ? run.bounds : run.extremes);
    }
    return {theme, bounds, reached, ColourScale::Contrast::Full};
}

void drawField(const Canvas& canvas, const Plot& plot, const MeshWindow& window,
               const RunFrame& run, const ColourScale& scale) {
    const Cell first = window.firstCell();
    const Cell last = window.lastCell();
    if (run.blewUpAt) {
        plot.tiles({{window.inPlot(window.box()), canvas.theme.outOfBounds}});
    } else if (run.state->cols() > 1 && window.pixelsPerCell() > 3) {
        plot.colourMap(rasterOfSlopes(window, run, scale), scale.stops());
    } else if ((last.i - first.i + 1) * (last.j - first.j + 1) <= mostTiles) {
        drawCellsAsTiles(plot, window, *run.state, scale);
    } else {
        plot.colourMap(rasterOfAverages(window, run, scale), scale.stops());
    }
    window.drawMesh(canvas, plot);
}

QColor inkOn(const QColor& colour) {
    return qGray(colour.rgb()) > 128 ? Qt::black : Qt::white;
}

} // namespace cutcell::ramp
