#pragma once

#include "solver/line/analysis/experiment.h"
#include "solver/line/line_model.h"
#include "tests/support/problems.h"

#include <random>

namespace cutcell {

using namespace line;

/// Seeded random problems and data, so that a failure can be repeated.
class Sampler {
public:
    explicit Sampler(unsigned seed) : m_random(seed) {}

    double uniform(double low, double high) {
        return std::uniform_real_distribution(low, high)(m_random);
    }
    double logUniform(double low, double high) {
        return std::exp(uniform(std::log(low), std::log(high)));
    }
    int whole(int low, int high) { return std::uniform_int_distribution(low, high)(m_random); }

    /// α over all its decades, λ ≤ 1 − α, and the cut often in the first or the last cell.
    Problem problem() {
        Problem sample = onLine();
        sample.set("alpha", logUniform(1e-12, 0.5));
        sample.lambda = uniform(0.001, 1 - sample.alpha());
        sample.cells = whole(4, 24);
        sample.set("cut-at", std::clamp(uniform(-0.3, 1.3), 0.0, 0.999));
        return sample;
    }

    State state(const Problem& problem, int degree = 0) {
        return State::NullaryExpr(problem.cells + 1, degree + 1, [this] { return uniform(-1, 1); });
    }

private:
    std::mt19937 m_random;
};

inline Scheme dodWith(double kappa) {
    return lineScheme("dod").with("kappa", kappa);
}

inline State stepped(const Problem& problem, const Scheme& scheme, State state, int steps = 1) {
    const auto stepper = makeStepper(problem, scheme);
    State next = state;
    for (int step = 0; step < steps; ++step) {
        stepper->step(state, next);
        state.swap(next);
    }
    return state;
}

inline State solved(const Problem& problem, const Scheme& scheme, int step) {
    Trajectory trajectory = Experiment(problem).start(scheme);
    trajectory.goTo(step);
    return trajectory.state();
}

inline double massOf(const Problem& problem, const State& state) {
    double mass = 0;
    for (int cell = 0; cell < state.rows(); ++cell) {
        mass += Mesh(problem).width(cell) * state(cell, 0);
    }
    return mass;
}

inline double variationOf(const State& state) {
    double variation = 0;
    for (int cell = 0; cell < state.rows(); ++cell) {
        variation += std::abs(state((cell + 1) % state.rows(), 0) - state(cell, 0));
    }
    return variation;
}

} // namespace cutcell
