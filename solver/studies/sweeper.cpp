#include "solver/studies/sweeper.h"

#include "solver/threads/parallel.h"

#include <bit>
#include <mutex>
#include <numeric>
#include <thread>

namespace cutcell {
namespace {

constexpr double mostBytesKept = 40 << 20;
constexpr double mostBytesAtWork = 256 << 20;

/// An upper estimate for a run with its problem: a few states, and what does not grow with N.
double bytesOfRun(const SweepSetup& setup, const Scheme& scheme) {
    constexpr double statesHeld = 6;
    constexpr double overhead = 100'000;
    const double coefficients = 1 + 2 * degreeOf(scheme);
    const double drawn =
        setup.problem.drawn
            ? 4 * sizeof(Plateau) * 1.0 * static_cast<double>(setup.problem.drawn->plateaus.size())
            : 0;
    return overhead + drawn +
           statesHeld * coefficients * sizeof(double) * setup.model->cellCount(setup.problem);
}

/// Both ends first, and then ever more places between them.
std::vector<std::size_t> fromCoarseToFine(std::size_t count) {
    std::vector<std::size_t> places(count);
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, std::greater(), [count](std::size_t place) {
        return std::countr_zero(place + 1 == count ? 0 : place);
    });
    return places;
}

} // namespace

Problem SweepSetup::problemAt(double value) const {
    Problem moved = problem;
    if (const Parameter* const parameter = model->findParameter(key)) {
        parameter->set(moved, value);
    }
    return moved;
}

Scheme SweepSetup::schemeAt(const Scheme& scheme, double value) const {
    return scheme.type().hasKey(key) ? scheme.with(key, value) : scheme;
}

void Sweeper::startOver(const SweepSetup& setup, const std::vector<double>& values) {
    m_setup = setup;
    m_values = values;
    double ofValue = 0;
    double ofLargestRun = 1;
    for (const Scheme& scheme : setup.schemes) {
        ofValue += bytesOfRun(setup, scheme);
        ofLargestRun = std::max(ofLargestRun, bytesOfRun(setup, scheme));
    }
    m_keepsRuns = ofValue * static_cast<double>(values.size()) <= mostBytesKept;
    const auto lanes =
        std::min<std::size_t>({std::thread::hardware_concurrency(), values.size(),
                               static_cast<std::size_t>(mostBytesAtWork / ofLargestRun)});
    m_lanes.clear();
    m_lanes.resize(std::max<std::size_t>(lanes, 1));
    std::size_t turn = 0;
    for (const std::size_t place : fromCoarseToFine(values.size())) {
        m_lanes[turn++ % m_lanes.size()].places.push_back(place);
    }
}

std::vector<SweepRow> Sweeper::solveValue(Lane& lane, std::size_t place, int step,
                                          const Progress& progress) const {
    const double value = m_values[place];
    const std::size_t count = m_setup.schemes.size();
    std::vector<SweptRun>& runs = lane.runs[place];
    if (runs.empty()) {
        if (!lane.problem || m_setup.model->findParameter(m_setup.key) != nullptr) {
            lane.problem = std::make_shared<SweptProblem>(*m_setup.model, m_setup.problemAt(value),
                                                          m_setup.lastStep);
        }
        for (const Scheme& scheme : m_setup.schemes) {
            runs.emplace_back(lane.problem, m_setup.schemeAt(scheme, value), m_setup.needs);
        }
    }
    std::vector<SweepRow> rows;
    for (SweptRun& run : runs) {
        rows.push_back(run.rowAt(step, progress.part(rows.size(), count)));
        if (!m_keepsRuns) {
            run.dropState();
        }
    }
    if (!m_keepsRuns) {
        lane.runs.erase(place);
    }
    return rows;
}

SweepRows Sweeper::solve(const SweepSetup& setup, const std::vector<double>& values, int step,
                         const Progress& progress,
                         const std::function<void(const SweepRows&)>& preview) {
    if (setup != m_setup || values != m_values) {
        startOver(setup, values);
    }
    SweepRows rows(values.size());
    std::mutex rowsMutex;
    const auto work = [&](std::size_t index, const Progress& ofLane) {
        Lane& lane = m_lanes[index];
        for (std::size_t done = 0; done < lane.places.size(); ++done) {
            const Progress part = ofLane.part(done, lane.places.size());
            part.report(0);
            std::vector<SweepRow> found = solveValue(lane, lane.places[done], step, part);
            const std::scoped_lock lock(rowsMutex);
            rows[lane.places[done]] = std::move(found);
        }
    };
    using Clock = std::chrono::steady_clock;
    Clock::time_point nextPreview = Clock::now() + std::chrono::milliseconds(40);
    runInParallel(m_lanes.size(), work, Progress([&](double fraction) {
                      if (preview && Clock::now() >= nextPreview) {
                          nextPreview = Clock::now() + std::chrono::milliseconds(250);
                          const std::scoped_lock lock(rowsMutex);
                          preview(rows);
                      }
                      progress.report(fraction);
                  }));
    return rows;
}

} // namespace cutcell
