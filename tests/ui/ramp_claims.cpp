#include "solver/ramp/ramp_model.h"
#include "solver/studies/convergence.h"
#include "tests/support/claims.h"
#include "tests/support/problems.h"
#include "tests/support/ramps.h"

namespace cutcell::ramp {
namespace {

/// The solver's answers about one slide on the ramp.
struct Facts {
    const Scene& scene;
    Mesh mesh{scene.problem};
    double lambda = scene.problem.lambda;
    Cell t = smallCellOf(mesh);
    Cell l = t.west();
    Cell p = t.north();

    [[nodiscard]] const Scheme& scheme(int run = 0) const { return scene.runs.at(run).scheme; }
    [[nodiscard]] Analysis analysis(int run = 0) const {
        return analyze(mesh, lambda, scheme(run));
    }
    [[nodiscard]] bool is(Verdict verdict, int run = 0) const {
        return analysis(run).verdict == verdict;
    }
    [[nodiscard]] bool isMonotoneWith(double kappa, double atLambda) const {
        return analyze(mesh, atLambda, scheme().with("kappa", kappa)).verdict == Verdict::Monotone;
    }
    [[nodiscard]] Trajectory at(int step, int run = 0) const {
        return runOf(scene.problem, scheme(run).text(), step);
    }
    [[nodiscard]] double u(Cell cell, int run = 0) const {
        return at(1, run).state()(mesh.indexOf(cell), 0);
    }
    [[nodiscard]] double weight(Cell cell, Cell source) const {
        return weightIn(stencilOf(mesh, lambda, scheme()).rowOf(cell), source);
    }
    [[nodiscard]] double share(Cell cell, Cell source) const {
        return weightIn(trueSharesOf(cell, mesh, lambda), source);
    }
    [[nodiscard]] auto count(Shape shape) const {
        return std::ranges::count(mesh.cutCells(), shape,
                                  [&](Cell cell) { return mesh.shapeOf(cell); });
    }
    [[nodiscard]] bool isSmallest(double fraction, double tolerance) const {
        const Cell smallest = std::ranges::min(mesh.triangles(), {},
                                               [&](Cell cell) { return mesh.fractionOf(cell); });
        return smallest == t && isNear(mesh.fractionOf(t), fraction, tolerance);
    }
    [[nodiscard]] auto countTakingMoreThan(double courant) const {
        return std::ranges::count_if(
            mesh.triangles(), [&](Cell cell) { return mesh.courantOf(cell, lambda) > courant; });
    }
    [[nodiscard]] Errors orders(int run) const {
        return studyConvergence(ramp::model(), scene.problem, scheme(run), {40, 80}, 0.5)
            .back()
            .orders.value_or(Errors());
    }
};

bool halfSuitsEveryRamp() {
    Sampler sample(14);
    for (int trial = 0; trial < 500; ++trial) {
        if (analyze(Mesh(randomRamp(sample)), 0.5, schemeFrom("dod")).verdict !=
            Verdict::Monotone) {
            return false;
        }
    }
    return true;
}

} // namespace

std::vector<Claim> claimsOnTheRamp() {
    using enum Verdict;
    return {
        CLAIM("cut-cells", 2, "5 pentagons, 4 trapezoids and 4 triangles",
              f.count(Shape::Pentagon) == 5 && f.count(Shape::Trapezoid) == 4 &&
                  f.count(Shape::Triangle) == 4),
        CLAIM("cut-cells", 2, "The smallest, T, is α = 0.001", f.isSmallest(0.001, 1e-15)),
        CLAIM("cut-cells", 3, "92 triangles", f.count(Shape::Triangle) == 92),
        CLAIM("cut-cells", 3, R"(the smallest has α = 1.7 {\times} 10^{-7})",
              f.isSmallest(1.7e-7, 5e-9)),
        CLAIM("cut-cells", 4, "With λ = 0.4 the upwind step suits every cell but the triangles",
              f.lambda == 0.4 && f.lambda <= largestMonotoneLambda(f.mesh)),
        CLAIM("cut-cells", 4, "T takes in from L, and passes on to P",
              f.weight(f.t, f.l) > 0 && f.weight(f.p, f.t) > 0),
        CLAIM("cut-cells", 4, "11.8 times its own area. L holds 1, and T holds 0",
              isNear(f.weight(f.t, f.l), 11.8, 0.05) && isNear(f.u(f.t), f.weight(f.t, f.l))),
        CLAIM("cut-cells", 5, "It holds 11.8", isNear(f.u(f.t), 11.8, 0.05)),
        CLAIM("cut-cells", 5,
              "T and one other triangle take in more than twice their area in a step, and the run "
              "is **unstable**",
              f.countTakingMoreThan(2) == 2 && f.is(Unstable)),
        CLAIM("dod-ramp", 1, "a true share of only 0.0013 in T",
              isNear(f.share(f.p, f.t), 0.0013, 5e-5)),
        CLAIM("dod-ramp", 1, "the weight 0.0158", isNear(f.weight(f.p, f.t), 0.0158, 5e-5)),
        CLAIM("dod-ramp", 1, "misses L, as it misses every cell's diagonal neighbour",
              f.weight(f.p, f.l) == 0 && f.weight({2, 8}, {1, 7}) == 0 &&
                  f.share({2, 8}, {1, 7}) > 0),
        CLAIM("dod-ramp", 2, "P gives it its true share",
              isNear(f.weight(f.p, f.t), f.share(f.p, f.t))),
        CLAIM("dod-ramp", 2, "ν = 11.8", isNear(f.mesh.courantOf(f.t, f.lambda), 11.8, 0.05)),
        CLAIM("dod-ramp", 2, "With η = 1 − κ/ν and κ = 1, T takes just what fits",
              isNear(penaltyOn(f.t, f.mesh, f.lambda, f.scheme()).eta,
                     1 - 1 / f.mesh.courantOf(f.t, f.lambda)) &&
                  f.weight(f.t, f.l) == 1),
        CLAIM("dod-ramp", 2, "the weight 0.014. That is less than L's true share",
              isNear(f.weight(f.p, f.l), 0.014, 5e-4) && f.share(f.p, f.l) > 0.06),
        CLAIM("dod-ramp", 2, "upwinding still misses what crosses a corner",
              f.weight({2, 8}, {1, 7}) == 0 && f.share({2, 8}, {1, 7}) > 0.06),
        CLAIM("dod-ramp", 3, "DoD is monotone for 0 ≤ κ ≤ 1",
              f.is(Monotone, 0) && f.is(Monotone, 1) && f.is(Monotone, 2) &&
                  !f.isMonotoneWith(-0.001, f.lambda) && !f.isMonotoneWith(1.001, f.lambda)),
        CLAIM("dod-ramp", 3, "κ = 1.5 overshoots to 1.5", isNear(f.u(f.t, 3), 1.5)),
        CLAIM("dod-ramp", 3, "λ ≤ 0.609 on this mesh",
              f.isMonotoneWith(1, 0.609) && !f.isMonotoneWith(1, 0.61)),
        CLAIM("dod-ramp", 3, "λ ≤ ½ suits every ramp", f.lambda < 0.5 && halfSuitsEveryRamp()),
        CLAIM("dod-ramp", 4, "With κ = 2, T has the own weight −1", f.weight(f.t, f.t) == -1),
        CLAIM("dod-ramp", 4, "On our line that stayed bounded",
              line::model().verdictOf(onLine({.alpha = f.scene.problem.alpha(),
                                              .lambda = f.scene.problem.lambda,
                                              .cells = f.scene.problem.cells}),
                                      lineScheme("dod:kappa=2")) == Stable),
        CLAIM("dod-ramp", 4, "Here 2 triangles do so", f.analysis().timesMinusOne == 2),
        CLAIM("dod-ramp", 5, "to 17.9 at step 3000",
              isNear(f.at(3000).extremes().magnitude(), 17.9, 0.05) &&
                  f.at(1500).extremes().magnitude() < 10),
        CLAIM("dod-ramp", 5, "The spectral radius is 1, and yet the run is **unstable**",
              isNear(f.analysis().spectralRadius, 1) && f.is(Unstable)),
        CLAIM("dod-ramp", 6, "κ = ½, the run is stable, and its L² error falls with order 2",
              f.scheme(1).value("kappa") == 0.5 && f.is(Stable, 1) &&
                  isNear(f.orders(1).l2, 2, 0.05)),
        CLAIM("dod-ramp", 6, "an order of about 1.7", isNear(f.orders(1).linf, 1.7, 0.1)),
        CLAIM("dod-ramp", 6, "against 1 for constants", isNear(f.orders(0).l2, 1, 0.1)),
    };
}

} // namespace cutcell::ramp
