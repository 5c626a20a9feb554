#include "solver/line/line_frame.h"
#include "solver/run/frame_solver.h"
#include "solver/threads/worker.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

#include <future>

namespace cutcell {

class BackgroundTest : public QObject {
    Q_OBJECT

    /// A job that ends only by being cancelled.
    /// Not a std::latch: on Windows, that of GCC 12 can miss its wake-up.
    static Worker::Job endless(std::promise<void>& started) {
        return [&started](const Progress& progress) {
            progress.report(0.5);
            started.set_value();
            while (true) {
                progress.report(0.5);
            }
        };
    }

private slots:
    static void goingBackGivesTheSameBitsWithinTheBudget() {
        const Problem problem = onLine({.cells = 50, .initial = "sine"});
        Trajectory trajectory =
            Experiment(problem).start(dodWith(2), std::size_t{5} * 51 * sizeof(double));
        Sampler sample(9);
        for (int jump = 0; jump < 50; ++jump) {
            const int step = sample.whole(0, 3000);
            trajectory.goTo(step);
            QVERIFY((trajectory.state() == solved(problem, dodWith(2), step)).all());
            QVERIFY(trajectory.checkpointCount() <= 5);
        }
        QVERIFY(trajectory.checkpointCount() > 0);
    }

    static void aBlownUpRunStopsAndTheRestGoOn() {
        FrameSolver solver;
        FrameRequest request{.problem = onLine(),
                             .schemes = {lineScheme("none"), dodWith(1)},
                             .step = 100,
                             .lastStep = 100};
        const auto frame = solver.solve(line::model(), request, {});
        // |u| is about 400·399ⁿ⁻¹, and 399³⁸ < 10¹⁰⁰ < 399³⁹.
        QCOMPARE(frame->runs[0].blewUpAt, 39);
        QVERIFY(frame->runs[0].extremes.magnitude() <= 1e100);
        QVERIFY((*frame->runs[1].state == solved(onLine(), dodWith(1), 100)).all());
        request.step = 38;
        QCOMPARE(solver.solve(line::model(), request, {})->runs[0].blewUpAt, std::nullopt);
    }

    static void theNewestOfAStormOfRequestsWins() {
        FrameSolver solver;
        Mailbox<std::pair<int, std::shared_ptr<const Frame>>> mailbox([] {});
        Worker worker;
        Sampler sample(10);
        FrameRequest request{.problem = onLine(), .schemes = {}};
        int newest = -1;
        std::shared_ptr<const Frame> shown;
        const auto fetch = [&] {
            if (const auto result = mailbox.fetch()) {
                QVERIFY(result->first > newest);
                std::tie(newest, shown) = *result;
            }
        };
        constexpr int requests = 2000;
        for (int number = 0; number < requests; ++number) {
            request.problem.cells = number % 7 == 0 ? sample.whole(4, 3000) : request.problem.cells;
            request.schemes = {dodWith(1), dodWith(sample.whole(0, 2))};
            request.step = sample.whole(0, 3000);
            worker.submit([&, number, request](const Progress& progress) {
                mailbox.post({number, solver.solve(line::model(), request, progress)});
            });
            std::this_thread::sleep_for(std::chrono::microseconds(sample.whole(0, 300)));
            fetch();
        }
        QTRY_VERIFY_WITH_TIMEOUT(!worker.isBusy(), 60'000);
        fetch();
        QCOMPARE(newest, requests - 1);
        for (const int run : {0, 1}) {
            QVERIFY((*shown->runs[run].state ==
                     solved(request.problem, request.schemes[run], request.step))
                        .all());
        }
    }

    static void aSlowVerdictFollowsFromAnotherThread() {
        FrameSolver solver;
        FrameRequest request{
            .problem = onLine({.lambda = 0.3, .cells = 50}),
            .schemes = {lineScheme("dod:degree=1:kappa=0.5"), lineScheme("dod:degree=1:kappa=1")},
            .mayDeferVerdicts = true};
        const auto first = solver.solve(line::model(), request, {});
        QVERIFY(!first->runs[0].verdict && !first->runs[1].verdict);
        Worker worker({}, Worker::Priority::Low);
        worker.submit([&](const Progress&) {
            for (const RunFrame& run : first->runs) {
                run.deferredWork();
            }
        });
        auto latest = first;
        while (latest->awaitsVerdicts()) { // frames go on meanwhile
            request.step = (request.step + 1) % 5;
            latest = solver.solve(line::model(), request, {});
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        QCOMPARE(latest->runs[0].verdict, Verdict::Stable);
        QCOMPARE(latest->runs[1].verdict, Verdict::Unstable);
    }

    static void longWorkShowsProgressAndYields() {
        std::promise<void> started;
        const std::future<void> begun = started.get_future();
        std::atomic<bool> hasRun = false;
        Worker worker(std::chrono::milliseconds(20));
        worker.submit(endless(started));
        begun.wait();
        QCOMPARE(worker.progress(), 0.5);
        worker.submit([&](const Progress&) { hasRun = true; });
        QTRY_VERIFY(hasRun);
    }

    static void closingCancelsTheJobAndDropsTheNext() {
        std::promise<void> started;
        const std::future<void> begun = started.get_future();
        bool hasRun = false;
        {
            Worker worker(std::chrono::hours(1));
            worker.submit(endless(started));
            begun.wait();
            worker.submit([&](const Progress&) { hasRun = true; });
        }
        QVERIFY(!hasRun);
    }
};

ADD_TO_SUITE(BackgroundTest);

} // namespace cutcell

#include "background_test.moc"
