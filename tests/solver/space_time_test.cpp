#include "solver/line/analysis/outflow.h"
#include "solver/line/analysis/space_time.h"
#include "solver/line/analysis/stencil_reach.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

namespace cutcell {

class SpaceTimeTest : public QObject {
    Q_OBJECT

    static std::vector<CellRange> domainOf(const char* scheme, int cell, int steps) {
        const Problem problem = onLine({.alpha = 0.1, .cells = 100}); // k₁ is cell 50
        return StencilReach(problem, lineScheme(scheme)).domainOf(Mesh(problem), cell, steps);
    }

private slots:
    static void theShareEtaPassesTheSmallCellBy() {
        const Problem problem = onLine({.alpha = 0.1});
        const Outflow dod({problem, lineScheme("dod:eta=0.8")}, problem.lambda);
        COMPARE_NEAR(dod.shareOf(offset::cut), 0.2, 1e-14);
        COMPARE_NEAR(dod.shareOf(offset::right), 0.8, 1e-14);
        COMPARE_NEAR(dod.heldBack(), 0.0, 1e-14);
        const Outflow ghost({problem, lineScheme("ghost:eta1=0.75")}, problem.lambda);
        COMPARE_NEAR(ghost.heldBack(), 0.75, 1e-14);
    }

    static void theSharesOfEverySchemeAddUp() {
        const Problem problem = onLine({.alpha = 0.1});
        for (const SchemeType* const type : lineSchemeTypes()) {
            const Outflow outflow({problem, Scheme(*type)}, problem.lambda);
            COMPARE_NEAR(outflow.shareOf(0) + outflow.shareOf(1) + outflow.shareOf(2) +
                             outflow.elsewhere() + outflow.heldBack(),
                         1.0, 1e-13);
        }
    }

    static void aDomainGrowsByItsStencil() {
        QVERIFY(domainOf("none", 10, 15).back() == (CellRange{-5, 10}));
        QVERIFY(domainOf("none", 52, 2).back() == (CellRange{50, 52}));
        QVERIFY(domainOf("dod:kappa=0.5", 52, 2).back() == (CellRange{49, 52}));
        QVERIFY(domainOf("dod:kappa=0", 50, 9).back() == (CellRange{50, 50}));
        QVERIFY(domainOf("ghost:eta1=0.5", 49, 1).back() == (CellRange{48, 50}));
        QVERIFY(domainOf("dod:degree=1", 20, 3).back() == (CellRange{14, 20})); // two stages
        QCOMPARE(domainOf("none", 10, 1'000'000).size(), 101U);
        QCOMPARE(domainOf("none:theta=1", 10, 5).size(), 2U); // the whole mesh at once
    }

    static void aSmallRunIsKeptWhole() {
        const SpaceTime map = spaceTimeOf(Experiment(onLine()), dodWith(2), 25);
        QCOMPARE(map.tiles.rows(), 10);
        QCOMPARE(map.tiles.cols(), 26);
        COMPARE_NEAR(map.tiles(1, 1), 0.6, 1e-15);
        COMPARE_NEAR(map.tiles(5, 1), 0.398 / 0.999, 1e-15);
        QCOMPARE(map.smallCell(1), 2.0);
    }

    static void aLargeRunIsThinnedButKeepsItsOvershoot() {
        // The ghost penalty lifts k−1 to 1 + λ − α in step 1: one of 5000 cells, between two rows.
        const SpaceTime map =
            spaceTimeOf(Experiment(onLine({.cells = 5000})), lineScheme("ghost"), 799);
        QCOMPARE(map.tiles.size(), 400 * 400);
        QVERIFY(map.tiles(199, 0) > 1.3989);
    }

    static void aBlowUpLeavesTheRestBlank() {
        const SpaceTime map = spaceTimeOf(Experiment(onLine()), lineScheme("none"), 60);
        QVERIFY(map.blewUpAt == 39); // 399³⁸ < 10¹⁰⁰ < 399³⁹
        QVERIFY(map.tiles.col(38).allFinite() && map.tiles.col(39).isNaN().all());
    }
};

ADD_TO_SUITE(SpaceTimeTest);

} // namespace cutcell

#include "space_time_test.moc"
