#include "solver/line/analysis/affine_region.h"
#include "solver/line/analysis/monotonicity.h"
#include "solver/problem/eta_rule.h"
#include "solver/studies/convergence.h"
#include "solver/studies/history.h"
#include "solver/studies/sweeper.h"
#include "solver/studies/verdict_search.h"
#include "tests/support/claims.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/scenes.h"
#include "ui/compute/picture_solver.h"
#include "ui/panels/model_look.h"

namespace cutcell::line {
namespace {

/// The solver's answers about one slide. Cells are offsets from k₁.
struct Facts {
    Scene scene;

    [[nodiscard]] const Problem& problem() const { return scene.problem; }
    [[nodiscard]] const Scheme& scheme(int run = 0) const { return scene.runs.at(run).scheme; }
    [[nodiscard]] Analysis analysis(int run = 0) const { return analyze(problem(), scheme(run)); }
    [[nodiscard]] bool is(Verdict verdict, int run = 0) const {
        return analysis(run).verdict == verdict;
    }
    [[nodiscard]] Penalty penalty(int run = 0) const { return penaltyOf(scheme(run), problem()); }
    [[nodiscard]] double u(int cell, int run = 0, int step = 1) const {
        return solved(problem(), scheme(run), step)(Mesh(problem()).cellAtOffset(cell), 0);
    }
    [[nodiscard]] double weight(int cell, int source) const {
        return Weights(problem(), scheme()).nearCut(cell, source);
    }
    [[nodiscard]] double share(int cell, int source) const {
        return trueShares(problem()).nearCut(cell, source);
    }
    [[nodiscard]] Complex eigenvalue() const { return analysis().ofSmallCell.at(0); }
    [[nodiscard]] Range window() const {
        return etaWindow(problem(), scheme()).value_or(Range{qQNaN(), qQNaN()});
    }
    [[nodiscard]] bool ghostCanBeMonotone() const {
        return !AffineDemands(problem(), lineScheme("ghost"))
                    .monotoneIn({{-9, -9}, {9, -9}, {9, 9}, {-9, 9}})
                    .empty();
    }
    [[nodiscard]] std::vector<Measures> history(int run = 0) const {
        return historyOf(Experiment(problem()), scheme(run), scene.lastStep());
    }
    [[nodiscard]] bool staysInBounds(int run = 0, int steps = 1'000'000) const {
        const Bounds bounds = Experiment(problem()).bounds(scheme(run));
        return std::ranges::none_of(history(run), [&](const Measures& now) {
            return now.step <= steps && bounds.areLeftBy(now.extremes);
        });
    }
    [[nodiscard]] ConvergencePoint finest(int run) const {
        const double travel = lookOf(line::model()).convergence.travel;
        return studyConvergence(line::model(), problem(), scheme(run), {80, 160}, travel).back();
    }
    [[nodiscard]] Errors orders(int run) const { return finest(run).orders.value_or(Errors()); }
    [[nodiscard]] bool isWith(double kappa, Verdict verdict) const {
        return verdictOf(problem(), scheme().with("kappa", kappa)) == verdict;
    }
    /// The greatest of the runs' worst errors in k₁ over the least, on `sine` and 160 cells.
    [[nodiscard]] double spreadOfSmoothErrors() const {
        const Problem fine = onLine({.cells = 160, .initial = "sine"});
        const Mesh mesh(fine);
        Extremes worstOfRuns;
        for (const Scheme& each : scene.schemes()) {
            Trajectory run = Experiment(fine).start(each);
            double worst = 0;
            for (int step = 1; step <= fine.stepsPerPeriod(); ++step) {
                run.goTo(step);
                const double exact =
                    std::sin(2 * M_PI * (mesh.centre(mesh.smallCell()) - fine.timeAt(step)));
                worst = std::max(worst, std::abs(run.state()(mesh.smallCell()) - exact));
            }
            worstOfRuns.include(worst);
        }
        return worstOfRuns.greatest / worstOfRuns.least;
    }
    /// Whatever the data: each unit vector stays above 0, and the weights of a row add up to 1.
    [[nodiscard]] bool keepsPremergedBoundsFor(int steps) const {
        const Mesh mesh(problem());
        for (int cell = 0; cell < mesh.size(); ++cell) {
            auto unit = std::make_shared<State>(State::Zero(mesh.size(), 1));
            (*unit)(cell) = 1;
            Trajectory run(makeStepper(problem(), scheme()), unit);
            run.goTo(steps);
            if (run.reached().least < -1e-15) {
                return false;
            }
        }
        return true;
    }
    /// How far k₁ is from the line of k−1, at worst over a period: in its mean, and in its slope.
    [[nodiscard]] std::pair<double, double> distanceFromContinuation() const {
        const Mesh mesh(problem());
        const int small = mesh.smallCell();
        std::pair<double, double> worst;
        for (int step = 1; step <= scene.lastStep(); ++step) {
            const State state = solved(problem(), scheme(), step);
            const double atCut = valueAt(state, small - 1, 1 + 2 * problem().alpha());
            const double slopeGap = state(small, 1) / problem().alpha() - state(small - 1, 1);
            worst = {std::max(worst.first, std::abs(state(small, 0) - atCut)),
                     std::max(worst.second, std::abs(slopeGap))};
        }
        return worst;
    }
    /// Merging the cut cells again gives upwind on the uncut mesh.
    [[nodiscard]] bool isOnPlainMesh() const {
        return scheme().name() == "merge" && isNear(weight(1, -1), problem().lambda) &&
               scene.view.hidden.contains(FigurePart::Cut);
    }
    /// In one step of DoD: the L¹ norm of any unit vector, or the total variation of any box. All
    /// data are sums of those.
    [[nodiscard]] bool neverGrows(double kappa, bool ofVariation) const {
        const int cells = Mesh(problem()).size();
        const auto size = [&](const State& u) {
            return ofVariation ? variationOf(u) : massOf(problem(), u.abs());
        };
        for (int first = 0; first < cells; ++first) {
            for (int count = 1; first + count <= cells; ++count) {
                State box = State::Zero(cells, 1);
                box.middleRows(first, count) = 1;
                if (size(stepped(problem(), dodWith(kappa), box)) > size(box) + 1e-14) {
                    return false;
                }
            }
        }
        return true;
    }
    /// DoD with this κ, at the step on show.
    [[nodiscard]] SweepRow rowWith(double kappa, int step) const {
        const SweepSetup setup{
            scene.model, problem(), {lineScheme("dod")},
            {},          "kappa",   {.steps = true, .measures = true, .smallCellError = true}};
        return Sweeper().solve(setup, {kappa}, step)[0][0];
    }
    /// Of the L¹ error at the step on show, for κ in steps of 0.05.
    [[nodiscard]] Extremes errorsFor(double firstKappa, double lastKappa) const {
        Extremes errors;
        for (int i = qRound(20 * firstKappa); i <= qRound(20 * lastKappa); ++i) {
            errors.include(rowWith(i / 20.0, scene.step).errors.l1);
        }
        return errors;
    }
    [[nodiscard]] double gainOverKappaOne(int step) const {
        return rowWith(1, step).smallCellError / rowWith(penalty(2).kappa, step).smallCellError;
    }
    [[nodiscard]] Range monotoneAlphasOf(int run) const {
        const std::vector<Range> stretches = monotoneAlphas(*scene.model, problem(), scheme(run));
        return stretches.size() == 1 ? stretches[0] : Range{qQNaN(), qQNaN()};
    }
    [[nodiscard]] bool all(const std::vector<int>& runs, Verdict verdict) const {
        return std::ranges::all_of(runs, [&](int run) { return is(verdict, run); });
    }
    [[nodiscard]] bool agreesWithAdvection(int run, int steps) const {
        return (solved(problem(), scheme(run), steps) -
                solved(problem(), lineScheme("advect-average"), steps))
                   .abs()
                   .maxCoeff() < 1e-14;
    }
};

/// A general statement is tried on other parameters than its slide's.
template <typename Statement>
bool holdsForAnyCut(const Statement& holds) {
    Sampler sample(22);
    for (int trial = 0; trial < 300; ++trial) {
        Problem problem = sample.problem();
        problem.set("alpha", trial % 2 == 0 ? problem.alpha() : sample.uniform(0.01, 0.5));
        problem.lambda = sample.uniform(0.01, 1.1);
        if (!holds(problem, sample)) {
            return false;
        }
    }
    return true;
}

bool inequalitiesDecide(const Problem& problem, Sampler& sample) {
    const double eta = sample.uniform(-0.2, 1.2);
    const bool hold = problem.alpha() >= problem.lambda * (1 - eta) && eta >= 0 && eta <= 1;
    return isMonotone(problem, lineScheme("dod").with("eta", eta)) ==
           (hold && problem.lambda <= 1 - problem.alpha());
}

bool weightsAreTrueShares(const Problem& problem, Sampler& /*sample*/) {
    const bool applies = problem.alpha() <= problem.lambda && problem.lambda <= 1 - problem.alpha();
    return !applies || Weights(problem, dodWith(1)).matrix().isApprox(trueShares(problem).matrix());
}

bool narrowestCellSetsTheLimit(const Problem& problem, Sampler& /*sample*/) {
    return isMonotone(problem, lineScheme("none")) == (problem.lambda <= problem.alpha());
}

using enum Verdict;

std::vector<Claim> claimsOnTheProblem() {
    return {
        CLAIM("stage", 1, R"($u_t + \beta u_x = 0$ carries its data to the right)",
              isNear(f.u(10, 0, 30), f.u(-21, 0, 0))),
        CLAIM("stage", 2, R"(\frac{1}{h}\int_{E_j} u\,dx)",
              isNear(f.u(-1, 0, 0), (std::cos(0.8 * M_PI) + 1) / (0.2 * M_PI))),
        CLAIM("stage", 3, R"(\lambda = \beta\Delta t/h)",
              isNear(f.problem().beta * f.problem().timeStep() * f.problem().cells,
                     f.problem().lambda)),
        CLAIM("stage", 4, R"($k_1$ of width $\alpha h$, and the rest, $k_2$)",
              isNear(Mesh(f.problem()).width(Mesh(f.problem()).smallCell()),
                     f.problem().alpha() / f.problem().cells)),
        CLAIM("stage", 5, R"(M u^{n+1} = B u^n)",
              isNear(f.u(0), f.weight(0, -1) * f.u(-1, 0, 0) + f.weight(0, 0) * f.u(0, 0, 0))),
        CLAIM("stage", 6, R"(M^{-1}B$ are the **weights**, and those of a row add up to one)",
              Weights(f.problem(), f.scheme()).matrix().rowwise().sum().isOnes()),
        CLAIM("stage", 6, "is **monotone**", f.is(Monotone) && f.staysInBounds()),
        CLAIM("upwind", 1, R"(u_j^{n+1} = (1 - \lambda)u_j^n + \lambda u_{j-1}^n)",
              isNear(f.weight(-1, -1), 0.6) && isNear(f.weight(-1, -2), 0.4)),
        CLAIM("small-cell", 5, "the 25 steps shown here",
              f.scene.shownStep() == 25 && !f.scene.view.playsOnClick),
        CLAIM("upwind", 1, "λ = 0.4", f.problem().lambda == 0.4 && f.isOnPlainMesh()),
        CLAIM("upwind", 1, "stays between 0 and 1", f.staysInBounds()),
        CLAIM("upwind", 2, "is **stable** if its errors stay bounded",
              verdictOf(onLine({.alpha = 1e-12}), f.scheme()) == Monotone),
        CLAIM("upwind", 2, "With λ = 1.1, some grow with every step: upwind is then **unstable**",
              f.isOnPlainMesh() && f.problem().lambda == 1.1 &&
                  isNear(f.analysis().spectralRadius, 1.2, 1e-6)),
        CLAIM("stage", 7, "takes the value upwind of it",
              isNear(f.weight(0, -1), 0.4 / 0.5) && f.weight(0, 1) == 0),
        CLAIM("stage", 7, "(arXiv:1912.11933)", isPapersSetting(f.scheme())),
        CLAIM("upwind", 3, "0.8 of k−1 and 0.2 of itself",
              isNear(f.weight(0, -1), 0.8) && isNear(f.weight(0, 0), 0.2)),
        CLAIM("upwind", 3, "is **monotone**: no value can leave the bounds",
              f.is(Monotone) && f.staysInBounds()),
        CLAIM("upwind", 5, "To be monotone, upwind needs",
              !f.is(Monotone) && holdsForAnyCut(narrowestCellSetsTheLimit)),
        CLAIM("upwind", 4, "λ = 0.6", f.problem().lambda == 0.6),
        CLAIM("upwind", 5, "overshoots to 1.2, because its own weight has become −0.2",
              isNear(f.u(0), 1.2) && isNear(f.weight(0, 0), -0.2)),
        CLAIM("small-cell", 1, "α = λ = 0.4",
              f.problem().alpha() == 0.4 && f.problem().lambda == 0.4),
        CLAIM("small-cell", 1, "exactly 1, and the scheme is still monotone",
              f.u(0) == 1 && f.is(Monotone)),
        CLAIM("small-cell", 2, "α = 0.2", f.problem().alpha() == 0.2),
        CLAIM("small-cell", 2, "λ/α = 2", isNear(f.u(0), 2)),
        CLAIM("small-cell", 3, "α = 0.001", f.problem().alpha() == 0.001),
        CLAIM("small-cell", 4, "holds 400, and from here each step multiplies the error by −399",
              isNear(f.u(0), 400) && isNear(f.eigenvalue().real(), -399)),
        CLAIM("small-cell", 4, "after 25 steps it has reached 10⁶⁵",
              f.scene.lastStep() == 25 && isNear(f.u(0, 0, 25) / 1e65, 1.05, 0.05)),
        CLAIM("small-cell", 4, "**unstable**", f.is(Unstable)),
        CLAIM("small-cell", 5, "λ = α, and the scheme would be monotone",
              f.problem().lambda == f.problem().alpha() && f.is(Monotone)),
        CLAIM("small-cell", 5, "10000 steps in place of 25",
              f.scene.lastStep() == 10'000 && Scene().lastStep() == 25),
        CLAIM("dependence", 1,
              "λ = 1/3, an ordinary cell gets 1/3 from its left neighbour and 2/3 from itself",
              isNear(f.share(-1, -2), 1.0 / 3) && isNear(f.share(-1, -1), 2.0 / 3) &&
                  isNear(f.weight(-1, -2), 1.0 / 3)),
        CLAIM("dependence", 2, "the weight 2 and makes up for it with −1",
              isNear(f.share(0, -1), 1) && isNear(f.weight(0, -1), 2) &&
                  isNear(f.weight(0, 0), -1)),
        CLAIM("dependence", 3, "a share of 0.2 in k−1",
              isNear(f.share(1, -1), 0.2) && f.share(1, 0) > 0 && f.share(1, 1) > 0 &&
                  f.weight(1, -1) == 0),
        CLAIM("dependence", 4,
              "η = 1 − α/λ, every weight equals its true share, as long as α ≤ λ ≤ 1 − α",
              f.penalty().kappa == 1 && holdsForAnyCut(weightsAreTrueShares)),
    };
}

std::vector<Claim> claimsOnTheCures() {
    return {
        CLAIM("ghost", 1, R"(\beta\eta_i \llbracket u \rrbracket)",
              isNear(f.weight(-1, 0),
                     -f.problem().lambda * (1 - f.problem().alpha() / f.problem().lambda))),
        CLAIM("eta-window", 1, "nothing lands above the diagonal",
              f.weight(-1, 0) == 0 && f.weight(0, 1) == 0 &&
                  isNear(f.weight(1, -1), 0.4 * 0.8 / 0.9)),
        CLAIM("eta-window", 6,
              "1 − α/λ is negative. With η = −0.2, k₂ then gives k−1 a negative weight, and drops "
              "to −0.12",
              f.penalty().eta == -0.2 && f.weight(0, 0) >= 0 && f.weight(1, -1) < 0 &&
                  isNear(f.u(1), -0.12)),
        CLAIM("eta-window", 7, "At λ = ½ its own weight has just reached 0",
              f.problem().alpha() == 0.5 && f.problem().lambda == 0.5 && f.weight(1, 1) == 0),
        CLAIM("advect-average", 5, "L^1-stable", f.neverGrows(0, false) && f.neverGrows(1, false)),
        CLAIM("advect-average", 5, "the second for λ ≤ κ ≤ 1",
              f.neverGrows(0.4, true) && f.neverGrows(1, true) && !f.neverGrows(0.3, true)),
        CLAIM("cures", 3, "exactly that of DoD with κ = λ",
              Weights(f.problem(), f.scheme(0))
                  .matrix()
                  .row(5)
                  .isApprox(Weights(f.problem(), f.scheme(1)).matrix().row(5))),
        CLAIM("eta-window", 2, R"((1-\eta)u_{k_1} + \eta u_{k-1})",
              isNear(f.weight(1, -1), 0.4 * 0.8 / 0.9) && isNear(f.weight(1, 0), 0.4 * 0.2 / 0.9)),
        CLAIM("eta-window", 2, "I, II and III hold, and λ ≤ 1 − α",
              f.is(Monotone) && holdsForAnyCut(inequalitiesDecide)),
        CLAIM("verdicts", 5, "η is held at 0",
              penaltyOf(dodWith(3), onLine({.alpha = f.problem().alpha(), .lambda = 0.2})).eta ==
                  0),
        CLAIM("ghost", 2, "overshoots to 1.399", isNear(f.u(-1), 1.399)),
        CLAIM("ghost", 2, "the weight −0.399. The run is stable, but not monotone",
              isNear(f.weight(-1, 0), -0.399) && f.is(Stable)),
        CLAIM("ghost", 3, "no common point", !f.ghostCanBeMonotone()),
        CLAIM("ghost", 4, "the scheme is monotone. But so is plain upwind",
              f.ghostCanBeMonotone() && f.is(Monotone) &&
                  verdictOf(f.problem(), lineScheme("none")) == Monotone),
        CLAIM("ghost", 5, "overshoots to 1.399, and k₁ to 1.297",
              isNear(f.u(-1), 1.399, 5e-4) && isNear(f.u(0), 1.297, 5e-4)),
        CLAIM("ghost", 6, "is monotone in a whole region",
              f.is(Monotone) &&
                  verdictOf(f.problem(), f.scheme().with("gamma-a", 1.4)) == Monotone),
        CLAIM("ghost", 6, "γₘ = (1 − α)γₐ, it is exactly DoD",
              Weights(f.problem(), lineScheme("ghost-mass:gamma-m=0.999:gamma-a=1"))
                  .matrix()
                  .isApprox(Weights(f.problem(), dodWith(0.8 / 1.001)).matrix())),
        CLAIM("eta-window", 2, "0.75 ≤ η ≤ 1",
              isNear(f.window().low, 0.75) && f.window().high == 1 && f.is(Monotone)),
        CLAIM("eta-window", 3, "η = 0.7, just below",
              f.penalty().eta == 0.7 && f.window().low > 0.7),
        CLAIM("eta-window", 4, "−0.2, and it overshoots to 1.2",
              isNear(f.weight(0, 0), -0.2) && isNear(f.u(0), 1.2)),
        CLAIM("eta-window", 5, "η = 1.1", f.penalty().eta == 1.1 && f.weight(0, -1) < 0),
        CLAIM("eta-window", 5, "−0.4, and the run is unstable",
              isNear(f.u(0), -0.4) && f.is(Unstable)),
        CLAIM("eta-window", 8, "0.9975 ≤ η ≤ 1",
              isNear(f.window().low, 0.9975) && f.window().high == 1),
        CLAIM("eta-window", 8, "η = 1 − κα/λ",
              isNear(f.penalty().eta,
                     1 - f.penalty().kappa * f.problem().alpha() / f.problem().lambda)),
        CLAIM("eta-window", 8, "0 ≤ κ ≤ 1",
              isNear(Penalty::fromEta(f.window().low, smallCellOf(f.problem())).kappa, 1)),
        CLAIM("four-choices", 1, "between 0.995 and 1",
              isNear(f.penalty(3).eta, 0.995) && f.penalty(0).eta == 1),
        CLAIM("four-choices", 2, "0, 0.5, 1 and 2",
              f.u(0, 0) == 0 && f.u(0, 1) == 0.5 && f.u(0, 2) == 1 && f.u(0, 3) == 2),
        CLAIM("four-choices", 2, "are monotone. The last lies outside, and overshoots at once",
              f.all({0, 1, 2}, Monotone) && !f.staysInBounds(3, 1)),
        CLAIM("four-choices", 3, "never moves", f.u(0, 0, 25) == 0),
        CLAIM("four-choices", 3, "without dying down",
              std::abs(f.u(0, 3, 25) - f.u(0, 3, 24)) > 1.9),
        CLAIM("advect-average", 1, "η = 1 − α/λ lands on the very same values",
              f.penalty().kappa == 1 && f.agreesWithAdvection(0, 1)),
        CLAIM("advect-average", 2, "agree in every cell", f.agreesWithAdvection(0, 25)),
        CLAIM("advect-average", 3, "η = 1.", f.penalty().eta == 1),
        CLAIM("advect-average", 4, "That is monotone", f.is(Monotone, 1) && f.u(0, 1, 25) == 0),
        CLAIM("advect-average", 4, "from 2 to 2.8",
              f.history(1)[0].variation == 2 && isNear(f.history(1)[1].variation, 2.8, 0.005)),
        CLAIM("choosing-eta", 1, "holds exactly κ",
              f.u(0, 0) == 0 && f.u(0, 1) == 0.5 && f.u(0, 3) == 2),
        CLAIM("choosing-eta", 1, "just for 0 ≤ κ ≤ 1",
              f.rowWith(0, 1).overshoot == 0 && f.rowWith(1, 1).overshoot == 0 &&
                  f.rowWith(-0.01, 1).overshoot > 0 && f.rowWith(1.01, 1).overshoot > 0),
        CLAIM("choosing-eta", 2, "between 0 and 1, and tends to 1",
              f.penalty(1).eta == 0.5625 &&
                  penaltyOf(f.scheme(1), onLine({.alpha = 1e-9})).eta > 1 - 1e-8),
        CLAIM("choosing-eta", 3, "κ = 2 − α/λ", isNear(f.penalty(1).kappa, 2 - 0.1 / 0.4)),
        CLAIM("choosing-eta", 3, "for every α < λ, so it overshoots",
              isNear(f.monotoneAlphasOf(1).low, 0.4, 1e-6) && isNear(f.u(0, 1), 1.75)),
        CLAIM("choosing-eta", 4, "From κ = 0.2 to 1 this error moves by under 0.02 %",
              f.errorsFor(0.2, 1).greatest < 1.0002 * f.errorsFor(0.2, 1).least),
        CLAIM("choosing-eta", 4, "least for a κ that is not even monotone",
              f.errorsFor(1.05, 3).least < f.errorsFor(0, 1).least),
        CLAIM("choosing-eta", 5,
              "by 1/κ steps, and the true lag is (1 + α)/(2λ). They agree for κ = 2λ/(1 + α)",
              isNear(1 / f.penalty(2).kappa, (1 + f.problem().alpha()) / (2 * f.problem().lambda))),
        CLAIM("choosing-eta", 5, "about 30 times smaller than for κ = 1",
              isNear(f.gainOverKappaOne(f.scene.step), 30, 1)),
        CLAIM("choosing-eta", 5, "smearing hides this",
              isNear(f.gainOverKappaOne(f.scene.lastStep()), 1, 0.1)),
        CLAIM("choosing-eta", 6, "both of these are monotone for every α",
              f.monotoneAlphasOf(0).low == 1e-12 && f.monotoneAlphasOf(0).high == 0.5 &&
                  f.monotoneAlphasOf(1).low == 1e-12 && f.monotoneAlphasOf(1).high == 0.5),
        CLAIM("verdicts", 1, "κ = 1, 1.5, 2 and 2.5, and three of them will overshoot at once",
              f.u(0, 0) == 1 && f.u(0, 1) == 1.5 && f.u(0, 2) == 2 && f.u(0, 3) == 2.5),
        CLAIM("verdicts", 2,
              "by 1 − κ, and for a tiny cell that is its eigenvalue. For κ = 1.5 it is −0.5",
              f.penalty().kappa == 1.5 && isNear(f.eigenvalue().real(), -0.5, 1e-4)),
        CLAIM("verdicts", 2, "The overshoot flips its sign and fades: the run is stable",
              f.is(Stable) && std::abs(f.u(0, 0, 25) - f.u(-1, 0, 25)) < 0.1),
        CLAIM("verdicts", 3, "κ = 2 puts the eigenvalue at −1, right on the circle",
              f.penalty().kappa == 2 && isNear(f.eigenvalue().real(), -1, 1e-6)),
        CLAIM("verdicts", 3, "the swing neither fades nor grows",
              isNear(std::abs(f.u(0, 0, 25) - f.u(0, 0, 24)), 2, 0.5)),
        CLAIM("verdicts", 4,
              "κ = 2.5 it is −1.5, outside the circle. The largest size of any eigenvalue is the "
              "**spectral radius**. It passes 1, so the run is unstable",
              f.penalty().kappa == 2.5 && isNear(f.eigenvalue().real(), -1.5, 1e-6) &&
                  f.is(Unstable)),
        CLAIM("verdicts", 5, "λ = 0.8 is past 1 − α",
              f.problem().lambda == 0.8 && f.problem().alpha() > 0.2),
        CLAIM("verdicts", 5, "−0.14 whatever η is, and the window is empty",
              isNear(f.weight(1, 1), -0.14, 0.005) && std::isnan(f.window().low)),
        CLAIM("verdicts", 5, "Past λ = 1 even the uncut cells are unstable",
              verdictOf(onLine({.alpha = f.problem().alpha(), .lambda = 1.01}), f.scheme()) ==
                  Unstable),
    };
}

std::vector<Claim> claimsBeyondThePaper() {
    return {
        CLAIM(
            "cures", 1,
            "all of them are stable with the long time step. **Predict:** which of them overshoots",
            f.all({0, 1, 2, 4}, Monotone) && f.is(Stable, 3)),
        CLAIM("cures", 2, "rises to 1.2. Here the other four are monotone",
              isNear(f.u(-1, 3), 1.2, 0.005) && f.all({0, 1, 2, 4}, Monotone)),
        CLAIM("cures", 2,
              "κ = 1 gives k₁ its true value 1; merging and this h-box method give it 0.4",
              f.penalty().kappa == 1 && f.u(0, 0) == 1 && isNear(f.u(0, 1), 0.4) &&
                  isNear(f.u(0, 2), 0.4) && f.u(0, 3) < 0.9 && f.u(0, 4) < 0.9),
        CLAIM("cures", 2, "all five have about the same worst error there",
              f.spreadOfSmoothErrors() < 1.15),
        CLAIM("cures", 4, "it is not monotone", f.is(Stable)),
        CLAIM("cures", 4,
              "At λ = 0.3, any data then keep their original bounds, in all the 500 steps",
              f.problem().lambda == 0.3 && f.keepsPremergedBoundsFor(500)),
        CLAIM("cures", 5, "an order close to 1",
              std::ranges::all_of(std::array{0, 1, 2, 3, 4},
                                  [&](int run) { return isNear(f.orders(run).l2, 1, 0.1); })),
        CLAIM("kappa-half", 1,
              "κ = 1 was the same as advecting and then averaging, and κ = ½ was monotone too",
              f.penalty(0).kappa == 1 && f.penalty(1).kappa == 0.5 &&
                  isMonotone(f.problem(), dodWith(0.5))),
        CLAIM("kappa-half", 2, "κ = 1, Heun's method amplifies them by √2, so the run is unstable",
              isNear(std::abs(f.eigenvalue()), std::sqrt(2), 0.005) && f.is(Unstable)),
        CLAIM("kappa-half", 3,
              "κ = ½ the factor is ¼, deep inside the circle, and at λ = 0.3 the run is stable",
              f.problem().lambda == 0.3 && isNear(std::abs(f.eigenvalue()), 0.25, 0.005) &&
                  f.is(Stable)),
        CLAIM("kappa-half", 2, "the edge is near κ = 0.89",
              f.isWith(0.89, Stable) && f.isWith(0.9, Unstable)),
        CLAIM("kappa-half", 2, "better results with κ = ½", f.isWith(0.5, Stable)),
        CLAIM("kappa-half", 3, "stays near the value of k−1 at the cut",
              f.distanceFromContinuation().first < 0.1),
        CLAIM("kappa-half", 3, "Its slope does not follow",
              f.distanceFromContinuation().second > 10),
        CLAIM("kappa-half", 4, "order 2,", isNear(f.orders(1).linf, 2, 0.1)),
        CLAIM("kappa-half", 4, "order 1.", isNear(f.orders(0).linf, 1, 0.1)),
        CLAIM("limiter", 1, "their means overshoot",
              !f.staysInBounds(1) &&
                  f.history(1).back().errors.l1 < 0.6 * f.history(0).back().errors.l1),
        CLAIM("limiter", 2, "between 0 and 1", f.staysInBounds()),
        CLAIM("limiter", 3, "rises above 2", f.history(0).back().variation > 2.01),
        CLAIM("limiter", 3, "κ = ½ and λ ≤ ¼, it never grows",
              f.penalty(1).kappa == 0.5 && f.problem().lambda <= 0.25 &&
                  std::ranges::is_sorted(
                      f.history(1), [](double a, double b) { return a > b + 1e-13; },
                      &Measures::variation)),
        CLAIM("limiter", 4, "still about 2",
              isNear(f.orders(1).l2, 2, 0.1) && f.finest(1).errors.value_or(Errors()).l1 >
                                                    f.finest(0).errors.value_or(Errors()).l1),
    };
}

} // namespace

std::vector<Claim> claimsOnTheLine() {
    std::vector<Claim> all;
    for (const auto& claims : {claimsOnTheProblem(), claimsOnTheCures(), claimsBeyondThePaper()}) {
        all.insert(all.end(), claims.begin(), claims.end());
    }
    return all;
}

} // namespace cutcell::line
