#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {
namespace {

/// The part of `target` that `source` covers after moving right by `shift`. It works from widths,
/// never from a difference of ends, so that it is right for a width of 10⁻¹².
double coveredShare(Span target, Span source, double shift) {
    const double lead = source.start - target.start + shift;
    const double overlap =
        std::min({target.width, source.width, target.width - lead, source.width + lead});
    const double share = overlap / target.width;
    return share > 4 * std::numeric_limits<double>::epsilon() ? share : 0;
}

std::unique_ptr<Stepper> makeAdvectAverageStepper(const Problem& problem,
                                                  const Scheme& /*scheme*/) {
    const auto share = [&](int target, int source) {
        return coveredShare(spanAt(target, problem.alpha()), spanAt(source, problem.alpha()),
                            problem.lambda);
    };
    Stencil stencil;
    stencil.fromPrevious = std::min(problem.lambda, 2 - problem.lambda);
    stencil.fromSecondPrevious = std::max(0.0, problem.lambda - 1);
    // With λ ≤ 2 the cut is felt up to k+2, and a cell draws on at most three before it.
    for (int target = offset::cut; target <= offset::farRight + 1; ++target) {
        for (int source = target - 3; source < target; ++source) {
            stencil.rows[target].push_back({source, share(target, source)});
        }
    }
    return std::make_unique<StencilStepper>(problem, stencil);
}

} // namespace

LineScheme advectAverageScheme() {
    const SchemeType type{"advect-average", translatable("Advect, then average"),
                          translatable("It moves the steps exactly and averages them over each "
                                       "cell, so every weight is the true share.")};
    return {.type = type, .makeStepper = makeAdvectAverageStepper};
}

} // namespace cutcell::line
