#include "solver/ramp/ramp_frame.h"

#include "solver/ramp/analysis/experiment.h"
#include "solver/ramp/stepping/schemes.h"

namespace cutcell::ramp {
namespace {

State onCutCells(const State& state, const Mesh& mesh) {
    const std::vector<Cell>& cells = mesh.cutCells();
    State row(cells.size(), state.cols() == 1 ? 1 : 2);
    for (int place = 0; place < std::ssize(cells); ++place) {
        const Cell cell = cells[place];
        const Coefficients u = coefficientsOf(state, mesh.indexOf(cell));
        row(place, 0) = u(0);
        if (row.cols() > 1) {
            const auto [enters, leaves] = mesh.spanOfRampIn(cell);
            const Point halfWay = (leaves - enters) / 2 * Point(1, mesh.slope());
            row(place, 1) = u.dot(basisOf(mesh, cell).derivativesAlong(halfWay));
        }
    }
    return row;
}

} // namespace

Frame Experiment::frameAt(int step) const {
    return {.step = step, .details = FrameDetails{m_mesh}};
}

RunAnalyst Experiment::analystOf(const Scheme& scheme) const {
    const double lambda = m_problem.lambda;
    RunDetails ofEveryStep{analyze(m_mesh, lambda, scheme)};
    for (const Cell triangle : m_mesh.triangles()) {
        ofEveryStep.feltCourantNumbers.include(penaltyOn(triangle, m_mesh, lambda, scheme).kappa);
    }
    if (degreeOf(scheme) == 0) {
        ofEveryStep.stencil = std::make_shared<const Stencil>(stencilOf(m_mesh, lambda, scheme));
    }
    return [this, ofEveryStep](RunFrame& run, Trajectory&, const FrameRequest&, const Progress&) {
        RunDetails details = ofEveryStep;
        details.alongRamp = onCutCells(*run.state, m_mesh);
        run.verdict = details.analysis.verdict;
        run.details = std::move(details);
    };
}

CellColumns Experiment::cellColumns() const {
    const auto placeOf = [this](int index) {
        const Cell cell = m_mesh.cellAt(index);
        return std::to_string(cell.i + 1) + ',' + std::to_string(cell.j + 1) + ',' +
               formatNumber(m_mesh.fractionOf(cell));
    };
    const auto slopesOf = [this](const State& state, int index) {
        const Basis basis = basisOf(m_mesh, m_mesh.cellAt(index));
        const Coefficients u = m_mesh.cellsPerSide() * coefficientsOf(state, index);
        return std::vector{u.dot(basis.derivativesAlong(Point::UnitX())) + 0.0,
                           u.dot(basis.derivativesAlong(Point::UnitY())) + 0.0};
    };
    return {"i,j,fraction", placeOf, "slope_x,slope_y", slopesOf};
}

} // namespace cutcell::ramp
