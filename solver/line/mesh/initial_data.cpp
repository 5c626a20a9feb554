#include "solver/line/mesh/initial_data.h"

#include "solver/input/formula.h"

#include <numbers>

namespace cutcell::line {

namespace {

std::vector<Plateau> drawnPlateaus(const DrawnData& drawn, const Mesh& mesh) {
    std::vector<Plateau> plateaus;
    double afterCut = 0;
    for (const auto [x, value] : drawn.plateaus) {
        const double s = mesh.sAt(x);
        afterCut = s <= mesh.alpha() ? value : afterCut;
        if (s < 0 || s > mesh.alpha()) {
            plateaus.push_back({s, value});
        }
    }
    plateaus.insert(std::ranges::upper_bound(plateaus, 0.0, {}, &Plateau::start),
                    {{0, drawn.smallCell}, {mesh.alpha(), afterCut}});
    return plateaus;
}

} // namespace

std::unique_ptr<Profile> makeProfile(const Problem& problem) {
    const Mesh mesh(problem);
    if (problem.drawn) {
        return makePlateauProfile(mesh, drawnPlateaus(*problem.drawn, mesh));
    }
    if (problem.initial == "box") {
        return makePlateauProfile(mesh, {{mesh.sAt(0), 0}, {mesh.sAt(0.1), 1}, {mesh.sAt(0.5), 0}});
    }
    if (problem.initial == "impulse") {
        const Span cell = mesh.span(mesh.cellAtOffset(offset::left));
        return makePlateauProfile(mesh, {{mesh.sAt(0), 0}, {cell.start, 1}, {cell.end(), 0}});
    }
    if (problem.initial == "sine") {
        return makeFunctionProfile(mesh,
                                   [](double x) { return std::sin(2 * std::numbers::pi * x); });
    }
    if (problem.initial == "bump") {
        return makeFunctionProfile(
            mesh, [](double x) { return std::exp(-std::pow((x - 0.3) / 0.08, 2)); });
    }
    return makeFunctionProfile(mesh, Formula(problem.initial));
}

State project(const Profile& profile, const Mesh& mesh, int degree, const Progress& progress) {
    State state(mesh.size(), degree + 1);
    for (int cell = 0; cell < mesh.size(); ++cell) {
        if (cell % 256 == 0) {
            progress.report(static_cast<double>(cell) / mesh.size());
        }
        state.row(cell) = profile.project(mesh.span(cell)).head(degree + 1).transpose();
    }
    return state;
}

Curve exactSolution(const Curve& initial, const Problem& problem, double step) {
    const double periods = snapToWhole(step * problem.lambda / problem.cells);
    const double shift = periods - std::floor(periods);
    if (shift == 0) {
        return initial;
    }
    // What has left at x = 1 comes back in at x = 0; the seam is the point that is there now.
    const double seam = 1 - shift;
    const auto after = std::ranges::lower_bound(std::next(initial.begin()),
                                                std::prev(initial.end()), seam, {}, &CurvePoint::x);
    const CurvePoint before = *std::prev(after);
    const double atSeam = std::lerp(before.u, after->u, (seam - before.x) / (after->x - before.x));

    Curve moved{{0, atSeam}};
    std::transform(after, initial.end(), std::back_inserter(moved), [&](CurvePoint point) {
        return CurvePoint{std::min(point.x - seam, shift), point.u};
    });
    std::transform(initial.begin(), after, std::back_inserter(moved),
                   [&](CurvePoint point) { return CurvePoint{point.x + shift, point.u}; });
    moved.push_back({1, atSeam});
    return moved;
}

} // namespace cutcell::line
