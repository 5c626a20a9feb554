#include "solver/ramp/analysis.h"

#include "solver/core/discretization.h"
#include "solver/core/eigenvalues.h"
#include "solver/ramp/galerkin_operator.h"
#include "solver/ramp/schemes.h"

#include <mutex>
#include <numbers>
#include <set>

namespace cutcell::ramp {
namespace {

constexpr double largestStableFactor = 1 + 1e-6;

Analysis judged(const std::vector<Complex>& spectrum, bool passesVonNeumann) {
    double radius = 0;
    int timesMinusOne = 0;
    for (const Complex factor : spectrum) {
        radius = std::max(radius, std::abs(factor));
        timesMinusOne += std::abs(factor + 1.0) < 1e-9 ? 1 : 0;
    }
    const bool isStable = passesVonNeumann && radius <= largestStableFactor && timesMinusOne < 2;
    return {isStable ? Verdict::Stable : Verdict::Unstable, radius, passesVonNeumann,
            timesMinusOne};
}

double leastWeightIn(const Row& row) {
    Extremes weights;
    for (const auto& [source, weight] : withoutRoundOff(row)) {
        weights.include(weight);
    }
    return weights.least;
}

/// A cell's own weight is an eigenvalue, unless it is a T or a P that take from each other.
Analysis analyzeDegreeZero(const Mesh& mesh, const Stencil& stencil) {
    std::vector<Complex> spectrum;
    std::set<Cell> paired;
    for (const Cell t : mesh.triangles()) {
        const Cell p = t.north();
        const Row ofT = stencil.rowOf(t);
        const Row ofP = stencil.rowOf(p);
        if (weightIn(ofT, p) != 0) {
            const Eigen::Matrix2d block{{weightIn(ofT, t), weightIn(ofT, p)},
                                        {weightIn(ofP, t), weightIn(ofP, p)}};
            std::ranges::copy(eigenvalues(block), std::back_inserter(spectrum));
            paired.insert({t, p});
        }
    }
    const Cell uncut{0, mesh.cellsPerSide() - 1};
    std::map<Cell, Row> rows = stencil.rows;
    rows.emplace(uncut, stencil.rowOf(uncut));
    double leastWeight = 1;
    for (const auto& [cell, row] : rows) {
        leastWeight = std::min(leastWeight, leastWeightIn(row));
        if (!paired.contains(cell)) {
            spectrum.emplace_back(weightIn(row, cell));
        }
    }
    Analysis analysis = judged(spectrum, leastWeightIn(stencil.rowOf(uncut)) >= 0);
    analysis.leastWeight = leastWeight;
    if (leastWeight >= 0) {
        analysis.verdict = Verdict::Monotone;
    }
    return analysis;
}

Complex factorOfHeun(Complex z) {
    return 1.0 + z + z * z / 2.0;
}

void addFactorsOfHeun(const Eigen::MatrixXd& block, std::vector<Complex>& spectrum) {
    std::ranges::transform(eigenvalues(block), std::back_inserter(spectrum), factorOfHeun);
}

/// On a wave with the phases (a, b) from cell to cell, the blocks act as own + e^(−ia) west +
/// e^(−ib) south. The waves with a < 0 are the conjugates of these.
std::vector<Complex> ratesOfWaves(const GalerkinOperator::UniformBlocks& blocks) {
    constexpr int phasesToPi = 12;
    std::vector<Complex> rates;
    for (int i = 0; i <= phasesToPi; ++i) {
        for (int j = -phasesToPi; j < phasesToPi; ++j) {
            const double a = std::numbers::pi * i / phasesToPi;
            const double b = std::numbers::pi * j / phasesToPi;
            const Eigen::Matrix3d real =
                blocks.own + std::cos(a) * blocks.west + std::cos(b) * blocks.south;
            const Eigen::Matrix3d imaginary =
                -std::sin(a) * blocks.west - std::sin(b) * blocks.south;
            Eigen::MatrixXd asReal(6, 6);
            asReal << real, -imaginary, imaginary, real;
            std::ranges::copy(eigenvalues(asReal), std::back_inserter(rates));
        }
    }
    return rates;
}

/// The rates are in proportion to λ, so those of λ = 1 serve until the angle changes. They are not
/// thread_local, since MinGW can free that storage before a destructor has run.
std::vector<Complex> keptRatesOfWaves(const Mesh& mesh) {
    static std::mutex mutex;
    static double keptSlope = 0;
    static std::vector<Complex> kept;
    if (const std::scoped_lock lock(mutex); keptSlope == mesh.slope()) {
        return kept;
    }
    std::vector<Complex> rates = ratesOfWaves(GalerkinOperator::uniformBlocks(mesh, 1));
    const std::scoped_lock lock(mutex);
    keptSlope = mesh.slope();
    kept = rates;
    return rates;
}

bool passesVonNeumann(const Mesh& mesh, double lambda) {
    return std::ranges::all_of(keptRatesOfWaves(mesh), [lambda](Complex rate) {
        return std::norm(factorOfHeun(lambda * rate)) <= largestStableFactor * largestStableFactor;
    });
}

/// Each cell is a diagonal block, but for an L and its T, which DoD joins into one.
Analysis analyzeDegreeOne(const Mesh& mesh, double lambda, const Scheme& scheme) {
    const GalerkinOperator dg(mesh, lambda, scheme);
    std::vector<Complex> spectrum;
    addFactorsOfHeun(dg.uniform().own, spectrum);
    std::set<Cell> paired;
    for (const Cell t : mesh.triangles()) {
        const Cell l = t.west();
        const BlockRow& ofL = dg.rows().at(l);
        const BlockRow& ofT = dg.rows().at(t);
        if (ofL.contains(t)) {
            Eigen::MatrixXd block(6, 6);
            block << ofL.at(l), ofL.at(t), ofT.at(l), ofT.at(t);
            addFactorsOfHeun(block, spectrum);
            paired.insert({l, t});
        }
    }
    for (const auto& [cell, row] : dg.rows()) {
        if (!paired.contains(cell)) {
            addFactorsOfHeun(row.at(cell), spectrum);
        }
    }
    return judged(spectrum, passesVonNeumann(mesh, lambda));
}

} // namespace

Analysis analyze(const Mesh& mesh, double lambda, const Scheme& scheme) {
    return degreeOf(scheme) == 0 ? analyzeDegreeZero(mesh, stencilOf(mesh, lambda, scheme))
                                 : analyzeDegreeOne(mesh, lambda, scheme);
}

std::vector<NegativeWeight> negativeWeights(const Mesh& mesh, const Stencil& stencil,
                                            std::size_t most) {
    const bool hasBadUncutCells = leastWeightIn(stencil.rowOf({0, mesh.cellsPerSide() - 1})) < 0;
    std::vector<NegativeWeight> found;
    for (int index = 0; index < mesh.size(); ++index) {
        const Cell cell = mesh.cellAt(index);
        if (!hasBadUncutCells && !stencil.rows.contains(cell)) {
            continue;
        }
        for (const auto& [source, weight] : withoutRoundOff(stencil.rowOf(cell))) {
            if (found.size() == most) {
                return found;
            }
            if (weight < 0) {
                found.push_back({cell, source, weight});
            }
        }
    }
    return found;
}

Row withoutRoundOff(Row row) {
    double largest = 0;
    for (const auto& [source, weight] : row) {
        largest = std::max(largest, std::abs(weight));
    }
    for (auto& [source, weight] : row) {
        if (weight < 0 && weight >= -16 * std::numeric_limits<double>::epsilon() * largest) {
            weight = 0;
        }
    }
    return row;
}

double largestMonotoneLambda(const Mesh& mesh) {
    double lambda = 1 / mesh.flow().sum();
    for (const Cell cell : mesh.cutCells()) {
        if (mesh.shapeOf(cell) != Shape::Triangle) {
            lambda = std::min(lambda, mesh.fractionOf(cell) / mesh.inflowOf(cell));
        }
    }
    return lambda;
}

/// The moved cell slides along the ramp and stays wet, so it is only cut by the lines of the mesh.
Row trueSharesOf(Cell cell, const Mesh& mesh, double lambda) {
    const Polygon polygon = mesh.polygonOf(cell);
    const Point shift = lambda * mesh.flow();
    Row shares;
    for (int west = 0; west <= std::ceil(shift.x()); ++west) {
        for (int south = 0; south <= std::ceil(shift.y()); ++south) {
            // The source is moved forward and not the cell back, which keeps a tiny cell's digits.
            const Box source = Box{{-west, -south - 1}, {1 - west, -south}}.movedBy(shift);
            const double share = areaOf(partInside(polygon, source)) / areaOf(polygon);
            if (share > 1e-14) {
                shares[{cell.i - west, cell.j - south}] = share;
            }
        }
    }
    return shares;
}

} // namespace cutcell::ramp
