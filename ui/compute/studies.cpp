#include "ui/compute/studies.h"

#include "solver/analysis/overshoot_times.h"
#include "solver/schemes/discretization.h"
#include "solver/schemes/penalty.h"

namespace cutcell {
namespace {

std::vector<Scheme> visibleSchemes(const Scene& scene) {
    std::vector<Scheme> schemes;
    for (const int run : scene.visibleRuns()) {
        schemes.push_back(scene.runs[run].scheme);
    }
    return schemes;
}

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

Range sliderRange(const Key& key) {
    static const std::map<std::string_view, Range> usefulParts{{"kappa", {-0.5, 3}},
                                                               {"eta", {0, 1.1}},
                                                               {"eta1", {-1, 1.5}},
                                                               {"eta2", {-1, 1.5}},
                                                               {"lambda-c", {0.05, 1.5}}};
    const auto useful = usefulParts.find(key.name);
    return useful != usefulParts.end() ? useful->second : key.range;
}

std::optional<TimelineRequest> TimelineRequest::of(const Scene& scene) {
    return TimelineRequest{
        scene.problem, visibleSchemes(scene),
        studyHorizon(scene.problem, visibleSchemes(scene), scene.shownStep(), scene.lastStep())};
}

std::vector<bool> TimelineRequest::study(const Progress& progress) const {
    return overshootTimes(Experiment(problem, progress), schemes, horizon, progress);
}

std::optional<TrackRequest> TrackRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    const Key* const eta = fixedEtaKey(scheme.type());
    if (eta == nullptr) {
        return std::nullopt;
    }
    const std::string_view key = scheme.gives(eta->name) ? eta->name : "kappa";
    return TrackRequest{analyzedProblem(scene.problem), scheme.with(key, 0), key};
}

std::vector<VerdictBand> TrackRequest::study(const Progress& progress) const {
    return verdictTrack(problem, scheme, key, sliderRange(scheme.type().key(key)), progress);
}

std::optional<StabilityRequest> StabilityRequest::of(const Scene& scene) {
    return StabilityRequest{withAnyLambda(analyzedProblem(scene.problem)),
                            scene.selectedRun().scheme};
}

StableChoices StabilityRequest::study(const Progress& progress) const {
    StableChoices choices{largestStableLambda(problem, scheme, progress)};
    // A λ of α's size is stable only because it does away with the small cell problem.
    const double lambda = choices.largestLambda.value_or(0);
    if (!scheme.takes("kappa") || lambda > 10 * problem.alpha) {
        return choices;
    }
    for (const double kappa : {0.5, 0.25}) {
        const double larger =
            largestStableLambda(problem, scheme.with("kappa", kappa), progress).value_or(0);
        if (larger > 2 * lambda) {
            choices.withKappa = {kappa, larger};
            break;
        }
    }
    return choices;
}

std::optional<MapRequest> MapRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    if (!scene.view.panels.contains(Panel::Map)) {
        return std::nullopt;
    }
    // A map takes thousands of spectra, so their matrices must stay small at a higher degree too.
    const Problem problem = analyzedProblem(scene.problem, degreeOf(scheme) == 0 ? 65 : 17);
    if (scheme.name() == "dod") {
        return MapRequest{withAnyLambda(problem), scheme.with("kappa", 0)};
    }
    if (scheme.name() == "ghost" &&
        !isPapersSetting(scheme)) { // otherwise the half-planes say it all
        return MapRequest{problem, scheme.with("eta1", 0).with("eta2", 0)};
    }
    return std::nullopt;
}

MapStudy MapRequest::study(const Progress& progress, const Preview<MapStudy>& preview) const {
    const bool isDod = scheme.name() == "dod";
    const Range vertical = sliderRange(scheme.type().key(isDod ? "kappa" : "eta2"));
    // The tiles' edges fall on λ = 1, on the paper's κ, and on η = 0 and 1.
    const VerdictMap coarse = isDod ? VerdictMap{mappedLambdas, vertical, 12, 14}
                                    : VerdictMap{vertical, vertical, 10, 10};
    const auto verdictAt = [&](double x, double y) {
        Problem there = problem;
        there.lambda = isDod ? x : problem.lambda;
        return verdictOf(there,
                         isDod ? scheme.with("kappa", y) : scheme.with("eta1", x).with("eta2", y));
    };
    const auto start = std::chrono::steady_clock::now();
    const auto showIfSlow = [&](VerdictMap rough) { // a quick map would only flicker
        if (preview && std::chrono::steady_clock::now() - start > std::chrono::milliseconds(150)) {
            preview({scheme.name(), problem.cells, std::move(rough)});
        }
    };
    return {scheme.name(), problem.cells, mapVerdicts(coarse, verdictAt, progress, showIfSlow)};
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
    return ConvergenceRequest{problem, visibleSchemes(scene)};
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
