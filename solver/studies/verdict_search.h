#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// The largest λ at which the scheme is not unstable, rounded down to four digits; none if it is
/// unstable for every λ.
std::optional<double> largestStableLambda(const Model& model, const Problem& problem,
                                          const Scheme& scheme, const Progress& progress = {});

/// A stretch of a parameter's values that has one verdict.
struct VerdictBand {
    double from;
    double to;
    Verdict verdict;
};

/// Divides the line through the ascending `probes` into bands. Wherever two neighbouring probes
/// differ, the edge between them is found by `halvings` bisections.
std::vector<VerdictBand> verdictBands(const std::function<Verdict(double)>& verdictAt,
                                      const std::vector<double>& probes, int halvings,
                                      const Progress& progress = {});

/// The verdicts of `scheme` as one of its keys goes through `range`.
std::vector<VerdictBand> verdictTrack(const Model& model, const Problem& problem,
                                      const Scheme& scheme, std::string_view key, Range range,
                                      const Progress& progress = {});

/// The α, from 10⁻¹² up, at which a scheme of degree 0 is monotone at the problem's λ. A stretch
/// that is narrower than 0.005, or than a tenth of a decade, may be missed.
std::vector<Range> monotoneAlphas(const Model& model, const Problem& problem, const Scheme& scheme,
                                  const Progress& progress = {});

} // namespace cutcell
