#include "ui/compute/control_studies.h"

#include "solver/core/discretization.h"
#include "solver/core/penalty.h"
#include "solver/line/analysis/history.h"

namespace cutcell {
namespace {

/// For a study that tries every λ itself, and so need not start over when λ moves.
Problem withAnyLambda(Problem problem) {
    problem.lambda = 1;
    return problem;
}

template <typename... Requests>
std::vector<Study> studiesOf(const Scene& scene) {
    std::vector<Study> studies;
    const auto add = [&](const auto& request) {
        if (request) {
            studies.emplace_back(*request);
        }
    };
    (add(Requests::of(scene)), ...);
    return studies;
}

} // namespace

std::vector<Study> studiesOfPanels(const Scene& scene) {
    return studiesOf<MapRequest, HistoryRequest, ConvergenceRequest>(scene);
}

std::vector<Study> studiesOfControls(const Scene& scene) {
    return studiesOf<TimelineRequest, TrackRequest, StabilityRequest>(scene);
}

std::optional<TimelineRequest> TimelineRequest::of(const Scene& scene) {
    return TimelineRequest{scene.model, scene.problem, scene.visibleSchemes(),
                           studyHorizon(scene.cellCount(), scene.visibleSchemes(),
                                        scene.shownStep(), scene.lastStep())};
}

std::vector<bool> TimelineRequest::study(const Progress& progress) const {
    return model->overshootTimes(problem, schemes, horizon, progress);
}

std::optional<TrackRequest> TrackRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    const Key* const eta = fixedEtaKey(scheme.type());
    if (eta == nullptr) {
        return std::nullopt;
    }
    const std::string_view key = scheme.gives(eta->name) ? eta->name : "kappa";
    return TrackRequest{scene.model, scene.model->analyzedProblem(scene.problem),
                        scheme.with(key, 0), key};
}

std::vector<VerdictBand> TrackRequest::study(const Progress& progress) const {
    return verdictTrack(*model, problem, scheme, key, progress);
}

std::optional<StabilityRequest> StabilityRequest::of(const Scene& scene) {
    return StabilityRequest{scene.model, withAnyLambda(scene.model->analyzedProblem(scene.problem)),
                            scene.selectedRun().scheme};
}

StableChoices StabilityRequest::study(const Progress& progress) const {
    StableChoices choices{largestStableLambda(*model, problem, scheme, progress)};
    // A λ of α's size is stable only because it does away with the small cell problem.
    const double lambda = choices.largestLambda.value_or(0);
    if (!scheme.takes("kappa") || lambda > 10 * problem.alpha) {
        return choices;
    }
    for (const double kappa : {0.5, 0.25}) {
        const double larger =
            largestStableLambda(*model, problem, scheme.with("kappa", kappa), progress).value_or(0);
        if (larger > 2 * lambda) {
            choices.withKappa = {kappa, larger};
            break;
        }
    }
    return choices;
}

std::optional<HistoryRequest> HistoryRequest::of(const Scene& scene) {
    const auto runs = TimelineRequest::of(scene);
    return runs && scene.view.panels.contains(Panel::History) ? std::optional(HistoryRequest{*runs})
                                                              : std::nullopt;
}

HistoryStudy HistoryRequest::study(const Progress& progress) const {
    const Experiment experiment(runs.problem, progress.part(0, 100));
    HistoryStudy histories;
    for (const Scheme& scheme : runs.schemes) {
        histories.push_back(historyOf(experiment, scheme, runs.horizon,
                                      progress.part(histories.size(), runs.schemes.size())));
    }
    return histories;
}

std::optional<ConvergenceRequest> ConvergenceRequest::of(const Scene& scene) {
    if (!scene.view.panels.contains(Panel::Convergence)) {
        return std::nullopt;
    }
    Problem problem = scene.problem;
    problem.cells = Problem().cells;
    problem.beta = 1;
    return ConvergenceRequest{problem, scene.visibleSchemes()};
}

ConvergenceStudy ConvergenceRequest::study(const Progress& progress) const {
    ConvergenceStudy studies;
    for (const Scheme& scheme : schemes) {
        studies.push_back(studyConvergence(problem, scheme, {10, 20, 40, 80, 160}, 1,
                                           progress.part(studies.size(), schemes.size())));
    }
    return studies;
}

} // namespace cutcell
