#include "solver/line/analysis/experiment.h"

namespace cutcell::line {
namespace {

/// Adds up the error cell by cell. A cell is taken apart wherever the exact solution jumps, so that
/// Gauss's rule always sees a smooth function.
class ErrorSum {
public:
    ErrorSum(const Experiment& experiment, const State& state, int step)
        : m_mesh(experiment.mesh()), m_profile(experiment.profile()), m_state(state),
          m_shift(
              std::fmod(snapToWhole(step * experiment.problem().lambda), m_mesh.backgroundCells())),
          m_breaks(m_profile.jumps()), m_isPiecewiseConstant(m_profile.isPiecewiseConstant()) {
        const double cells = m_mesh.backgroundCells();
        const double roundOff = 4 * std::numeric_limits<double>::epsilon() * cells;
        m_breaks.push_back(m_mesh.sAt(0)); // a formula need not be periodic
        for (double& s : m_breaks) {
            const bool wrapsRound = s + m_shift >= m_mesh.sAt(1);
            s += wrapsRound ? m_shift - cells : m_shift;
            // A sliver beside a face, the cut included, would count fully in L∞.
            const double face =
                std::min(std::round(s), m_mesh.alpha(), [s](double one, double other) {
                    return std::abs(s - one) < std::abs(s - other);
                });
            if (std::abs(s - face) < roundOff) {
                s = face;
            }
        }
        std::ranges::sort(m_breaks);
    }

    void addCell(int cell) {
        const Span span = m_mesh.span(cell);
        double from = 0;
        for (auto next = std::ranges::upper_bound(m_breaks, span.start);
             next != m_breaks.end() && *next < span.end(); ++next) {
            const double to = (*next - span.start) / span.width;
            addSmoothPart(cell, from, to);
            from = to;
        }
        addSmoothPart(cell, from, 1);
    }

    [[nodiscard]] Errors errors() const { return {m_l1, std::sqrt(m_squares), m_linf}; }

private:
    /// `from` and `to` are fractions of the cell.
    void addSmoothPart(int cell, double from, double to) {
        if (to <= from) {
            return;
        }
        const Span span = m_mesh.span(cell);
        const double middle = (from + to) / 2;
        double origin = span.start - m_shift;
        if (origin + middle * span.width < m_mesh.sAt(0)) { // it came round the periodic end
            origin += m_mesh.backgroundCells();
        }
        // A formula may jump on a face, so it is asked far enough inside for x to tell.
        const double resolved = 2 * std::numeric_limits<double>::epsilon() / m_mesh.width(cell);
        const double halfWidth =
            m_isPiecewiseConstant ? 0 : std::max(0.0, (to - from) / 2 - resolved);
        const auto errorAt = [&](double fraction) {
            const double exact = m_profile.at(
                origin + std::clamp(fraction, middle - halfWidth, middle + halfWidth) * span.width);
            const double error = std::abs(valueAt(m_state, cell, 2 * fraction - 1) - exact);
            m_linf = std::max(m_linf, error);
            return error;
        };
        const auto add = [&](double fraction, double share) {
            const double error = errorAt(fraction);
            m_l1 += share * m_mesh.width(cell) * error;
            m_squares += share * m_mesh.width(cell) * error * error;
        };
        if (m_isPiecewiseConstant && m_state.cols() == 1) {
            add(middle, to - from);
            return;
        }
        errorAt(std::lerp(from, to, 1e-9));
        errorAt(std::lerp(to, from, 1e-9));
        // |error| has kinks, so a coarse mesh is integrated in pieces.
        constexpr int piecesInAll = 2048;
        const int pieces = std::clamp(piecesInAll / m_mesh.size(), 1, 8);
        for (int piece = 0; piece < pieces; ++piece) {
            for (const auto [xi, weight] : gaussRule()) {
                add(from + (to - from) * (piece + (xi + 1) / 2) / pieces,
                    weight * (to - from) / pieces);
            }
        }
    }

    const Mesh& m_mesh;
    const Profile& m_profile;
    const State& m_state;
    double m_shift; ///< how far the data have moved, in cells
    std::vector<double> m_breaks;
    bool m_isPiecewiseConstant;
    double m_l1 = 0;
    double m_squares = 0;
    double m_linf = 0;
};

} // namespace

Errors errorsOf(const Experiment& experiment, const State& state, int step,
                const Progress& progress) {
    ErrorSum sum(experiment, state, step);
    for (int cell = 0; cell < state.rows(); ++cell) {
        if (cell % 1024 == 1023) {
            progress.report(1);
        }
        sum.addCell(cell);
    }
    return sum.errors();
}

} // namespace cutcell::line
