#include "solver/core/verdict_search.h"

#include "solver/core/discretization.h"
#include "solver/core/penalty.h"

#include <algorithm>

namespace cutcell {
namespace {

constexpr int refinements = 3;

bool isAtAnEdge(const VerdictMap& map, int column, int row) {
    for (int r = std::max(row - 1, 0); r <= std::min(row + 1, map.rows - 1); ++r) {
        for (int c = std::max(column - 1, 0); c <= std::min(column + 1, map.columns - 1); ++c) {
            if (map.at(c, r) != map.at(column, row)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

VerdictMap mapVerdicts(VerdictMap coarse, const std::function<Verdict(double, double)>& verdictAt,
                       const Progress& progress, const std::function<void(VerdictMap)>& preview) {
    for (int level = 0; level <= refinements; ++level) {
        const Progress part = progress.part(level, refinements + 1);
        const int factor = level == 0 ? 1 : 2;
        VerdictMap fine{coarse.x, coarse.y, factor * coarse.columns, factor * coarse.rows};
        for (int tile = 0; tile < fine.rows * fine.columns; ++tile) {
            const int column = tile % fine.columns;
            const int row = tile / fine.columns;
            part.report(static_cast<double>(row) / fine.rows);
            const bool isKnown = level > 0 && !isAtAnEdge(coarse, column / 2, row / 2);
            fine.tiles.push_back(isKnown ? coarse.at(column / 2, row / 2)
                                         : verdictAt(fine.xAt(column + 0.5), fine.yAt(row + 0.5)));
        }
        coarse = std::move(fine);
        if (preview && level < refinements) {
            preview(coarse);
        }
    }
    return coarse;
}

std::optional<double> largestStableLambda(const Model& model, const Problem& problem,
                                          const Scheme& scheme, const Progress& progress) {
    const Range allowed = problemParameter("lambda").range;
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
                                      const Scheme& scheme, std::string_view key,
                                      const Progress& progress) {
    const Range range = scheme.type().key(key).slider;
    constexpr int intervals = 14;
    constexpr int halvings = 7;
    std::vector<double> probes;
    for (int i = 0; i <= intervals; ++i) {
        probes.push_back(range.low + i * ((range.high - range.low) / intervals));
    }
    // On the plain η scale the whole window can lie between two probes.
    if (const Key* eta = fixedEtaKey(scheme.type()); eta != nullptr && eta->name == key) {
        for (const double kappa : paperKappas) {
            probes.push_back(
                std::clamp(Penalty::fromKappa(kappa, problem).eta, range.low, range.high));
        }
        std::ranges::sort(probes);
    }
    return verdictBands(
        [&](double value) { return model.verdictOf(problem, scheme.with(key, value)); }, probes,
        halvings, progress);
}

} // namespace cutcell
