#include "solver/line/line_frame.h"

#include "solver/line/analysis/experiment.h"

#include <mutex>

namespace cutcell::line {
namespace {

State stepOnce(const Problem& problem, const Scheme& scheme, const State& state) {
    State next = state;
    makeStepper(problem, scheme)->step(state, next);
    return next;
}

std::map<int, double> earlierAverages(Trajectory& trajectory, const Mesh& mesh,
                                      const Analysis& analysis, const Progress& progress) {
    std::map<int, double> averages;
    if (analysis.weights && trajectory.step() > 0) {
        const State& earlier = trajectory.previousState(progress);
        const int last = offset::farRight + 2;
        for (int cell = offset::farLeft + 2 - analysis.weights->mesh().size(); cell <= last;
             ++cell) {
            averages[cell] = earlier(mesh.cellAtOffset(cell), 0);
        }
    }
    return averages;
}

/// An analysis that one thread may compute while another looks whether it is there.
class DeferredAnalysis {
public:
    std::shared_ptr<const Analysis> current() {
        const std::scoped_lock lock(m_mutex);
        return m_analysis;
    }

    void compute(const Problem& problem, const Scheme& scheme) {
        if (current()->isPending) {
            auto analysis = std::make_shared<const Analysis>(analyze(problem, scheme));
            const std::scoped_lock lock(m_mutex);
            m_analysis = std::move(analysis);
        }
    }

private:
    std::mutex m_mutex;
    std::shared_ptr<const Analysis> m_analysis =
        std::make_shared<const Analysis>(Analysis{.isPending = true});
};

/// Whether it takes longer than a slider can wait.
bool isAnalysisSlow(const Problem& problem, int degree) {
    constexpr int mostQuickRows = 70; // their eigenvalues take about a millisecond
    return degree > 0 && (degree + 1) * analyzedProblem(problem).cells > mostQuickRows;
}

class Analyst {
public:
    Analyst(const Experiment& experiment, Scheme scheme)
        : m_mesh(experiment.mesh()), m_scheme(std::move(scheme)) {}

    void operator()(RunFrame& run, Trajectory& trajectory, const FrameRequest& request,
                    const Progress& progress) {
        if (!request.mayDeferVerdicts || !isAnalysisSlow(request.problem, degreeOf(m_scheme))) {
            m_analysis->compute(request.problem, m_scheme);
        }
        RunDetails details{m_analysis->current()};
        if (details.analysis->isPending) {
            run.deferredWork = [deferred = m_analysis, problem = request.problem,
                                scheme = m_scheme] { deferred->compute(problem, scheme); };
        } else {
            run.verdict = details.analysis->verdict;
        }
        if (m_step != trajectory.step()) {
            m_earlierAverages = earlierAverages(trajectory, m_mesh, *details.analysis, progress);
            m_step = trajectory.step();
        }
        details.earlierAverages = m_earlierAverages;
        const bool isInSlowMotion =
            request.nextStepOfRun && request.schemes[*request.nextStepOfRun] == m_scheme;
        if (isInSlowMotion && !run.blewUpAt && degreeOf(m_scheme) == 0) {
            details.nextStep = {stepOnce(request.problem, lineScheme("advect-average"), *run.state),
                                stepOnce(request.problem, m_scheme, *run.state)};
        }
        run.details = std::move(details);
    }

private:
    const Mesh& m_mesh;
    Scheme m_scheme;
    std::shared_ptr<DeferredAnalysis> m_analysis = std::make_shared<DeferredAnalysis>();
    int m_step = -1; ///< the one on show when m_earlierAverages were taken
    std::map<int, double> m_earlierAverages;
};

std::vector<double> legendreCoefficientsOf(const State& state, int cell) {
    std::vector<double> coefficients;
    for (int mode = 1; mode <= highestDegree; ++mode) {
        coefficients.push_back(mode < state.cols() ? state(cell, mode) : 0);
    }
    return coefficients;
}

} // namespace

Frame Experiment::frameAt(int step) const {
    return {.step = step,
            .exactExtremes = m_exactBounds,
            .details = FrameDetails{m_mesh, exactSolution(m_profile->curve(), m_problem, step),
                                    trueShares(analyzedProblem(m_problem))}};
}

RunAnalyst Experiment::analystOf(const Scheme& scheme) const {
    return Analyst(*this, scheme);
}

CellColumns Experiment::cellColumns() const {
    const auto placeOf = [this](int cell) {
        return formatNumber(m_mesh.left(cell)) + ',' + formatNumber(m_mesh.width(cell));
    };
    return {"x_left,width", placeOf, "c1,c2,c3", legendreCoefficientsOf};
}

} // namespace cutcell::line
