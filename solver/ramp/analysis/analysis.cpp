#include "solver/ramp/analysis/analysis.h"

#include "solver/numerics/eigenvalues.h"
#include "solver/ramp/stepping/schemes.h"

#include <mutex>
#include <numbers>
#include <set>

namespace cutcell::ramp {
namespace {

constexpr double largestStableFactor = 1 + 1e-6;

Analysis judged(const std::vector<Complex>& spectrum, bool passesVonNeumann, const Relay& relay) {
    double radius = 0;
    int timesMinusOne = 0;
    for (const Complex factor : spectrum) {
        radius = std::max(radius, std::abs(factor));
        timesMinusOne += std::abs(factor + 1.0) < 1e-9 ? 1 : 0;
    }
    Analysis analysis{Verdict::Unstable, radius, passesVonNeumann, timesMinusOne, relay};
    if (passesVonNeumann && !analysis.hasGrowingEigenvalue() && timesMinusOne < 2 &&
        relay.passes()) {
        analysis.verdict = Verdict::Stable;
    }
    return analysis;
}

/// A negative weight down to this one is 0 on paper.
double roundOffIn(const Row& row) {
    double largest = 0;
    for (const auto& [source, weight] : row) {
        largest = std::max(largest, std::abs(weight));
    }
    return -16 * std::numeric_limits<double>::epsilon() * largest;
}

double leastWeightIn(const Row& row) {
    const double least = std::ranges::min_element(row, {}, &Row::value_type::second)->second;
    return least < 0 && least >= roundOffIn(row) ? 0 : least;
}

/// A cell's own weight is an eigenvalue, unless it is a T or a P that take from each other.
Analysis analyzeDegreeZero(const Mesh& mesh, const Stencil& stencil) {
    std::vector<Complex> spectrum;
    std::set<Cell> paired;
    for (const Cell t : mesh.triangles()) {
        const Cell p = t.north();
        if (const Row& ofT = stencil.rows.at(t); weightIn(ofT, p) != 0) {
            const Row& ofP = stencil.rows.at(p);
            const Eigen::Matrix2d block{{weightIn(ofT, t), weightIn(ofT, p)},
                                        {weightIn(ofP, t), weightIn(ofP, p)}};
            std::ranges::copy(eigenvalues(block), std::back_inserter(spectrum));
            paired.insert({t, p});
        }
    }
    const Cell uncut{0, mesh.cellsPerSide() - 1};
    const Row ofUncut = stencil.rowOf(uncut);
    spectrum.emplace_back(weightIn(ofUncut, uncut));
    double leastWeight = leastWeightIn(ofUncut);
    for (const auto& [cell, row] : stencil.rows) {
        leastWeight = std::min(leastWeight, leastWeightIn(row));
        if (!paired.contains(cell)) {
            spectrum.emplace_back(weightIn(row, cell));
        }
    }
    Analysis analysis = judged(spectrum, leastWeightIn(ofUncut) >= 0, relayOf(mesh, stencil));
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
std::vector<Complex> spectrumOf(const Mesh& mesh, const GalerkinOperator& dg) {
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
    return spectrum;
}

Analysis analyzeDegreeOne(const Mesh& mesh, double lambda, const Scheme& scheme) {
    const GalerkinOperator dg(mesh, lambda, scheme);
    return judged(spectrumOf(mesh, dg), passesVonNeumann(mesh, lambda), relayOf(mesh, dg));
}

} // namespace

Analysis analyze(const Mesh& mesh, double lambda, const Scheme& scheme) {
    return degreeOf(scheme) == 0 ? analyzeDegreeZero(mesh, stencilOf(mesh, lambda, scheme))
                                 : analyzeDegreeOne(mesh, lambda, scheme);
}

Verdict verdictOf(const Mesh& mesh, double lambda, const Scheme& scheme) {
    const bool uncutCellsFail = degreeOf(scheme) == 0 ? lambda * mesh.flow().sum() > 1 + 1e-9
                                                      : !passesVonNeumann(mesh, lambda);
    return uncutCellsFail ? Verdict::Unstable : analyze(mesh, lambda, scheme).verdict;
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
    const double roundOff = roundOffIn(row);
    for (auto& [source, weight] : row) {
        if (weight < 0 && weight >= roundOff) {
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
