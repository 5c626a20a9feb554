#include "solver/studies/verdict_search.h"

namespace cutcell {

std::optional<double> largestStableLambda(const Model& model, const Problem& problem,
                                          const Scheme& scheme, const Progress& progress) {
    const Range allowed = lambdaRange;
    Problem tried = problem;
    const auto isStable = [&](double lambda) {
        progress.report(0);
        tried.lambda = lambda;
        return model.verdictOf(tried, scheme) != Verdict::Unstable;
    };
    // The stable λ need not be one interval. At degree 0 a fine search for islands is cheap.
    const double factor = degreeOf(scheme) == 0 ? 0.95 : 0.7;
    double unstable = allowed.high;
    double stable = allowed.high;
    while (!isStable(stable)) {
        if (stable == allowed.low) {
            return std::nullopt;
        }
        unstable = stable;
        stable = std::max(factor * stable, allowed.low);
    }
    // Bisect on the numbers of four digits.
    const double scale = std::pow(10, 3 - std::floor(std::log10(stable)));
    double low = std::floor(stable * scale);
    double high = std::ceil(unstable * scale);
    while (high - low > 1) {
        const double middle = std::floor((low + high) / 2);
        if (isStable(middle / scale)) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low / scale;
}

std::vector<VerdictBand> verdictBands(const std::function<Verdict(double)>& verdictAt,
                                      const std::vector<double>& probes, int halvings,
                                      const Progress& progress) {
    std::vector<VerdictBand> bands{{probes.front(), probes.front(), verdictAt(probes.front())}};
    for (std::size_t i = 1; i < probes.size(); ++i) {
        const Progress part = progress.part(i, probes.size());
        part.report(0);
        const Verdict atProbe = verdictAt(probes[i]);
        double inside = probes[i - 1];
        while (bands.back().verdict != atProbe) {
            double beyond = probes[i];
            Verdict next = atProbe;
            for (int halving = 0; halving < halvings; ++halving) {
                part.report(0);
                const double middle = (inside + beyond) / 2;
                const Verdict verdict = verdictAt(middle);
                if (verdict == bands.back().verdict) {
                    inside = middle;
                } else {
                    beyond = middle;
                    next = verdict;
                }
            }
            const double edge = (inside + beyond) / 2;
            bands.back().to = edge;
            bands.push_back({edge, edge, next});
            inside = beyond;
        }
        bands.back().to = probes[i];
    }
    return bands;
}

std::vector<VerdictBand> verdictTrack(const Model& model, const Problem& problem,
                                      const Scheme& scheme, std::string_view key, Range range,
                                      const Progress& progress) {
    constexpr int intervals = 14;
    constexpr int halvings = 9;
    std::vector<double> probes;
    for (int i = 0; i <= intervals; ++i) {
        probes.push_back(range.low + i * ((range.high - range.low) / intervals));
    }
    // On a small cell, a whole band can lie between two probes.
    if (scheme.type().key(key).setsEta == EtaRule::None) {
        probes.push_back(std::clamp(scheme.value(key), range.low, range.high));
    } else if (scheme.type().key(key).setsEta == EtaRule::Fixed) {
        for (const double kappa : paperKappas) {
            const double eta = Penalty::fromKappa(kappa, model.smallCellOf(problem)).eta;
            probes.push_back(std::clamp(eta, range.low, range.high));
        }
    }
    std::ranges::sort(probes);
    return verdictBands(
        [&](double value) { return model.verdictOf(problem, scheme.with(key, value)); }, probes,
        halvings, progress);
}

std::vector<Range> monotoneAlphas(const Model& model, const Problem& problem, const Scheme& scheme,
                                  const Progress& progress) {
    const double largest = model.largestAlpha(problem);
    std::vector<double> probes{alphaParameter().range.low};
    while (probes.back() < largest) {
        probes.push_back(std::min({1.25 * probes.back(), probes.back() + 0.005, largest}));
    }
    const auto verdictAt = [&](double alpha) {
        return model.isMonotoneAt(problem, scheme, alpha) ? Verdict::Monotone : Verdict::Stable;
    };
    constexpr int halvings = 24;
    std::vector<Range> stretches;
    for (const VerdictBand& band : verdictBands(verdictAt, probes, halvings, progress)) {
        if (band.verdict == Verdict::Monotone) {
            stretches.push_back({band.from, band.to});
        }
    }
    return stretches;
}

} // namespace cutcell
