#include "ui/compute/control_studies.h"

namespace cutcell {

std::vector<Study> studiesOfControls(const Scene& scene) {
    const std::vector<Scheme> schemes = scene.visibleSchemes();
    const int horizon = scene.horizonOf(schemes);
    std::vector<Study> studies{Study(TimelineRequest{scene.model, scene.problem, schemes, horizon}),
                               Study(StabilityRequest::of(scene))};
    if (const auto track = TrackRequest::of(scene)) {
        studies.emplace_back(*track);
    }
    return studies;
}

std::optional<TrackRequest> TrackRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    if (!scheme.type().hasEta()) {
        return std::nullopt;
    }
    const EtaRule::Kind scale = sliderScaleOf(scheme);
    return TrackRequest{scene.model, scene.model->analyzedProblem(scene.problem),
                        scheme.with({scale, 0}), scale};
}

StabilityRequest StabilityRequest::of(const Scene& scene) {
    Problem problem = scene.model->analyzedProblem(scene.problem);
    problem.lambda = 1; // it tries every λ itself, and so need not start over when λ moves
    return {scene.model, problem, scene.selectedRun().scheme};
}

StableChoices StabilityRequest::study(const Progress& progress) const {
    StableChoices choices{largestStableLambda(*model, problem, scheme, progress)};
    // A λ at which the small cell's Courant number is small has done away with the problem.
    constexpr double largeCourantNumber = 10;
    const double lambda = choices.largestLambda.value_or(0);
    Problem atLimit = problem;
    atLimit.lambda = lambda;
    const SmallCell seen = model->smallCellOf(atLimit);
    if (!scheme.type().hasEta() || seen.lambda / seen.alpha > largeCourantNumber) {
        return choices;
    }
    for (const double kappa : {0.5, 0.25}) {
        const double larger =
            largestStableLambda(*model, problem, scheme.with({EtaRule::Kappa, kappa}), progress)
                .value_or(0);
        if (larger > 2 * lambda) {
            choices.withKappa = {kappa, larger};
            break;
        }
    }
    return choices;
}

} // namespace cutcell
