#include "solver/ramp/mesh/initial_data.h"

#include "solver/input/formula.h"
#include "solver/input/input_error.h"

#include <numbers>

namespace cutcell::ramp {
namespace {

/// The finer the mesh, the fewer points a cell needs.
std::vector<QuadraturePoint> ruleFor(const Mesh& mesh) {
    constexpr int coarse = 100;
    return makeGaussRule(mesh.cellsPerSide() <= coarse ? 6 : 3);
}

/// The sine wave of Engwer, May, Nüßing and Streitbürger.
std::function<double(double, double)> sineAlong(const Mesh& mesh) {
    return [flow = mesh.flow(), start = mesh.start()](double x, double y) {
        return std::sin(std::numbers::sqrt2 * std::numbers::pi * flow.dot(Point(x - start, y)) /
                        (1 - start));
    };
}

Box supportOfImpulse(const Mesh& mesh) {
    const auto small = mesh.smallCell();
    if (!small) {
        throw InputError("the impulse lies beside the small cell, but this ramp cuts no triangle");
    }
    const Point corner(small->west().i, small->west().j);
    return {corner, corner + Point::Ones()};
}

} // namespace

ExactSolution::ExactSolution(const Problem& problem, const Mesh& mesh)
    : m_mesh(mesh), m_rule(ruleFor(mesh)) {
    const double cells = mesh.cellsPerSide();
    if (problem.initial == "box") {
        m_support = Box{{snapToWhole(0.1 * cells), 0}, {0.5 * cells, cells}};
    } else if (problem.initial == "impulse") {
        m_support = supportOfImpulse(mesh);
    } else if (problem.initial == "sine") {
        m_function = sineAlong(mesh);
    } else if (problem.initial == "bump") {
        m_function = [](double x, double y) {
            return std::exp(-Point(x - 0.3, y - 0.15).squaredNorm() / (0.12 * 0.12));
        };
    } else {
        m_function = Formula(problem.initial, Variables::XAndY);
    }
}

double ExactSolution::at(const Point& point, double travel) const {
    const Point foot = point - travel * m_mesh.flow();
    if (m_support) {
        return foot.y() > 0 && m_support->contains(foot) ? 1 : 0;
    }
    return m_function(foot.x() / m_mesh.cellsPerSide(), foot.y() / m_mesh.cellsPerSide());
}

/// The best of a grid of points, and from there a search in ever shorter strides.
double ExactSolution::peakOf(double sign) const {
    const double side = m_mesh.cellsPerSide();
    Point best(0, side);
    double peak = sign * at(best, 0);
    const auto tryPoint = [&](const Point& wanted) {
        Point point = wanted.cwiseMax(0).cwiseMin(side);
        point.y() = std::max(point.y(), m_mesh.slope() * (point.x() - m_mesh.start() * side));
        if (const double value = sign * at(point, 0); value > peak) {
            peak = value;
            best = point;
        }
    };
    constexpr int intervals = 48;
    double stride = side / intervals;
    for (int i = 0; i <= intervals; ++i) {
        for (int j = 0; j <= intervals; ++j) {
            tryPoint(stride * Point(i, j));
        }
    }
    for (int round = 0; round < 80; ++round, stride *= 0.8) {
        for (const Point& direction : {Point(1, 0), Point(0, 1), Point(-1, 0), Point(0, -1)}) {
            tryPoint(best + stride * direction);
        }
    }
    return peak;
}

Extremes ExactSolution::extremes() const {
    return m_support ? Extremes{0, 1} : Extremes{0 - peakOf(-1), peakOf(1)};
}

void ExactSolution::forEachCell(const std::function<void(const CellView&)>& visit,
                                const Progress& progress) const {
    const Polygon square = unitSquare();
    std::vector<WeightedPoint> pointsOfSquare;
    for (const QuadraturePoint& x : m_rule) {
        for (const QuadraturePoint& y : m_rule) {
            pointsOfSquare.push_back({Point(x.xi + 1, y.xi - 1) / 2, x.weight * y.weight});
        }
    }
    for (int j = 0; j < m_mesh.cellsPerSide(); ++j) {
        progress.report(static_cast<double>(j) / m_mesh.cellsPerSide());
        for (int i = 0; i < m_mesh.fullCellsInRow(j); ++i) {
            visit({{i, j}, square, Basis::ofSquare(), pointsOfSquare});
        }
    }
    for (const Cell cell : m_mesh.cutCells()) {
        const Polygon polygon = m_mesh.polygonOf(cell);
        visit({cell, polygon, Basis(polygon), quadratureOn(polygon, m_rule)});
    }
}

Polygon ExactSolution::coveredPart(const CellView& view, const Box& support, double travel) const {
    const Box box = support.movedBy(-view.cell.origin()).movedBy(travel * m_mesh.flow());
    if (box.high.x() <= 0 || box.low.x() >= 1 || box.high.y() <= -1 || box.low.y() >= 0) {
        return {};
    }
    const bool isWhole = std::ranges::all_of(
        view.polygon, [&](const Point& corner) { return box.contains(corner); });
    return isWhole ? view.polygon : partInside(view.polygon, box);
}

Coefficients ExactSolution::projectOn(const CellView& view, double travel) const {
    Coefficients sums = Coefficients::Zero();
    if (m_support) {
        const Polygon covered = coveredPart(view, *m_support, travel);
        if (covered == view.polygon) {
            return Coefficients::UnitX();
        }
        for (const auto& [point, weight] : quadratureOn(covered, m_rule)) {
            sums += weight * view.basis.at(point);
        }
        return sums / areaOf(view.polygon);
    }
    // As differences from the value in the middle, so that a constant stays exact.
    const double middle = at(view.cell.origin() + view.basis.centroid(), travel);
    for (const auto& [point, weight] : view.points) {
        sums += weight * (at(view.cell.origin() + point, travel) - middle) * view.basis.at(point);
    }
    return middle * Coefficients::UnitX() + sums / areaOf(view.polygon);
}

State ExactSolution::project(int degree, const Progress& progress) const {
    State state(m_mesh.size(), 1 + 2 * degree);
    forEachCell(
        [&](const CellView& view) {
            state.row(m_mesh.indexOf(view.cell)) =
                projectOn(view, 0).head(state.cols()).transpose();
        },
        progress);
    return state;
}

double ExactSolution::averageOn(Cell cell, double travel) const {
    const Polygon polygon = m_mesh.polygonOf(cell);
    return projectOn({cell, polygon, Basis(polygon), quadratureOn(polygon, m_rule)}, travel)(0);
}

/// The integrals of |e| and e², and the largest |e|. An indicator is taken as 0 on the whole cell,
/// and then put right on the part that it covers.
Errors ExactSolution::errorsOn(const CellView& view, const Coefficients& u, double travel) const {
    Errors sums;
    const auto add = [&](double weight, double error) {
        sums.l1 += weight * std::abs(error);
        sums.l2 += weight * error * error;
    };
    const auto computed = [&](const Point& point) { return u.dot(view.basis.at(point)); };
    const auto exact = [&](const Point& point) {
        return m_support ? 0 : at(view.cell.origin() + point, travel);
    };
    const Polygon covered = m_support ? coveredPart(view, *m_support, travel) : Polygon();
    if (m_support && u.tail<2>().isZero(0) &&
        (covered.empty() || covered == view.polygon)) { // the error is one number
        const double error = u(0) - (covered.empty() ? 0 : 1);
        add(areaOf(view.polygon), error);
        sums.linf = std::abs(error);
        return sums;
    }
    if (covered != view.polygon) {
        for (const auto& [point, weight] : view.points) {
            add(weight, computed(point) - exact(point));
        }
        for (const Point& corner : view.polygon) {
            if (areaOf(covered) == 0 || std::ranges::count(covered, corner) == 0) {
                sums.linf = std::max(sums.linf, std::abs(computed(corner) - exact(corner)));
            }
        }
    }
    if (areaOf(covered) > 0) {
        for (const auto& [point, weight] : quadratureOn(covered, m_rule)) {
            add(weight, computed(point) - 1);
            add(covered != view.polygon ? -weight : 0, computed(point));
        }
        for (const Point& corner : covered) {
            sums.linf = std::max(sums.linf, std::abs(computed(corner) - 1));
        }
    }
    return sums;
}

Errors ExactSolution::errorsOf(const State& state, double travel, const Progress& progress) const {
    Errors sums;
    const auto addCell = [&](const CellView& view) {
        Coefficients u = Coefficients::Zero();
        u.head(state.cols()) = state.row(m_mesh.indexOf(view.cell)).transpose();
        const Errors ofCell = errorsOn(view, u, travel);
        sums = {sums.l1 + ofCell.l1, sums.l2 + ofCell.l2, std::max(sums.linf, ofCell.linf)};
    };
    forEachCell(addCell, progress);
    const double h = 1.0 / m_mesh.cellsPerSide();
    return {h * h * sums.l1, h * std::sqrt(std::max(0.0, sums.l2)), sums.linf};
}

} // namespace cutcell::ramp
