#include "solver/ramp/stepping/schemes.h"

#include "solver/problem/keys.h"

namespace cutcell::ramp {
namespace {

/// The north face of T carries (1 − η) u_T + η u_L.
Stencil dodStencil(const Mesh& mesh, double lambda, const Scheme& scheme) {
    Stencil stencil = Stencil::upwind(mesh, lambda);
    for (const Cell t : mesh.triangles()) {
        const Penalty penalty = penaltyOn(t, mesh, lambda, scheme);
        stencil.rows[t] = {{t.west(), penalty.kappa}, {t, 1 - penalty.kappa}};
        Row ofP = stencil.rowOf(t.north());
        ofP[t.west()] = penalty.eta * ofP[t];
        ofP[t] *= penalty.oneMinusEta;
        stencil.rows[t.north()] = ofP;
    }
    return stencil;
}

/// The mean of T's row and P's, in which P counts with the part `shareOfP` of its volume.
Row meanRow(const Mesh& mesh, Cell t, const Row& ofT, const Row& ofP, double shareOfP) {
    const double volumeOfP = shareOfP * mesh.fractionOf(t.north());
    const double volume = mesh.fractionOf(t) + volumeOfP;
    return combined(mesh.fractionOf(t) / volume, ofT, volumeOfP / volume, ofP);
}

/// Each T and its P become their mean, before and after an upwind step.
Stencil mergeStencil(const Mesh& mesh, double lambda, const Scheme& /*scheme*/) {
    Stencil stencil = Stencil::upwind(mesh, lambda);
    std::map<Cell, Row> means;
    for (const Cell t : mesh.triangles()) {
        const Cell p = t.north();
        means[t] = meanRow(mesh, t, {{t, 1}}, {{p, 1}}, 1);
        means[p] = means[t];
        stencil.rows[t] = meanRow(mesh, t, stencil.rowOf(t), stencil.rowOf(p), 1);
        stencil.rows[p] = stencil.rows[t];
        for (const Cell fedByP : {p.east(), p.north()}) {
            if (mesh.isWet(fedByP)) {
                stencil.rows.emplace(fedByP, stencil.rowOf(fedByP));
            }
        }
    }
    for (auto& [cell, row] : stencil.rows) {
        Row ofMeans;
        for (const auto& [source, weight] : row) {
            ofMeans = combined(1, ofMeans, weight,
                               means.contains(source) ? means[source] : Row{{source, 1}});
        }
        row = ofMeans;
    }
    return stencil;
}

/// After an upwind step T takes its mean Q with the share w of P, and P takes wQ + (1 − w) u_P.
Stencil redistributionStencil(const Mesh& mesh, double lambda, const Scheme& scheme) {
    Stencil stencil = Stencil::upwind(mesh, lambda);
    for (const Cell t : mesh.triangles()) {
        const double w = scheme.word("weights") == "original" ? 0.5 : 1 - 2 * mesh.fractionOf(t);
        const Row ofP = stencil.rowOf(t.north());
        stencil.rows[t] = meanRow(mesh, t, stencil.rowOf(t), ofP, w);
        stencil.rows[t.north()] = combined(w, stencil.rows[t], 1 - w, ofP);
    }
    return stencil;
}

Key degreeUpToOne() {
    Key key = degreeKey();
    key.range.high = 1;
    key.slider = key.range;
    return key;
}

std::vector<Key> keysOfDod() {
    Key kappa = kappaKey();
    kappa.meaning = translatable("The CFL number that a triangle feels: η = max(0, 1 − κ/ν)");
    kappa.fallbackFor = [](const Scheme& scheme) { return degreeOf(scheme) == 0 ? 1 : 0.5; };
    Key lambdaC = lambdaCKey();
    lambdaC.meaning = translatable("Sets η = max(0, 1 − α/λc) from each triangle's own α");
    lambdaC.fallbackFor = nullptr;
    lambdaC.fallback = 1;
    lambdaC.isUsualFor = nullptr;
    const Key eta = etaKey(
        "eta", "η", translatable("The share of a triangle's inflow that passes it by"), {0, 1.1});
    return {kappa, eta, lambdaC, degreeUpToOne()};
}

struct RampScheme {
    SchemeType type;
    Stencil (*makeStencil)(const Mesh&, double lambda, const Scheme&);
};

const std::vector<RampScheme>& rampSchemes() {
    static const Key weights{.name = "weights",
                             .symbol = translatable("weights"),
                             .meaning =
                                 translatable("The share of P: monotone is 1 − 2α, original is ½"),
                             .words = {"monotone", "original"}};
    static const std::vector<RampScheme> table{
        {{.name = "none",
          .title = translatable("No stabilization"),
          .description = translatable("Plain upwind: a triangle takes in ν times what it holds."),
          .keys = {degreeUpToOne()},
          .label = translatable("unstabilized"),
          .isPlainUpwind = true},
         [](const Mesh& mesh, double lambda, const Scheme&) {
             return Stencil::upwind(mesh, lambda);
         }},
        {{"dod", translatable("Domain of dependence"),
          translatable("The share η of a triangle's inflow passes it by, from L straight to P."),
          keysOfDod(), "DoD"},
         dodStencil},
        {{"merge", translatable("Cell merging"),
          translatable("It glues each triangle to the cell above it.")},
         mergeStencil},
        {{"state-redistribution",
          translatable("State redistribution"),
          translatable(
              "It takes the upwind step, and then averages each triangle with a share of P."),
          {weights}},
         redistributionStencil}};
    return table;
}

} // namespace

SchemeTypes schemeTypes() {
    return typesIn(rampSchemes());
}

SmallCell seenBy(Cell cell, const Mesh& mesh, double lambda) {
    return {.alpha = mesh.fractionOf(cell), .lambda = lambda * mesh.inflowOf(cell)};
}

Penalty penaltyOn(Cell triangle, const Mesh& mesh, double lambda, const Scheme& scheme) {
    return scheme.etaRule().penaltyOn(seenBy(triangle, mesh, lambda));
}

Stencil stencilOf(const Mesh& mesh, double lambda, const Scheme& scheme) {
    const auto found = std::ranges::find(rampSchemes(), scheme.name(),
                                         [](const RampScheme& one) { return one.type.name; });
    return found->makeStencil(mesh, lambda, scheme);
}

} // namespace cutcell::ramp
