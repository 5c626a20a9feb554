#include "tests/support/sampling.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/line/parts/averages_mouse.h"
#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/panel.h"
#include "ui/panels/run_names.h"

namespace cutcell {

class FigureTest : public QObject {
    Q_OBJECT

    using Kind = Drawing::Mark::Kind;

    const Drawing& draw(const Scene& scene, QSize size = {1280, 720},
                        const FigureStyle& style = {}) {
        m_picture = {scene, PictureSolver().solveFrame(scene)};
        m_image = QImage(size, QImage::Format_RGB32);
        m_figure.paint(m_image, size, m_picture, style);
        return m_figure.drawing();
    }

    Figure m_figure;
    Picture m_picture;
    QImage m_image;

private slots:
    static void aPanelHasOneKeyAndOneTitleInEveryModel() {
        const std::vector<const PanelType*> all = panelTypesOfAllModels();
        for (const PanelType& type : panelTable()) {
            QCOMPARE(std::ranges::count(all, type.key, &PanelType::key), 1);
            const PanelType& inMenu = **std::ranges::find(all, type.key, &PanelType::key);
            QVERIFY(inMenu.panel == type.panel && inMenu.title == type.title);
        }
    }

    void roundOffIsNeverMarked() {
        Scene scene = sceneWith({"dod:kappa=1", "dod:eta=0.9999999999975", "advect-average"});
        scene.problem.set("alpha", 1e-12);
        for (scene.step = 0; scene.step < 25; ++scene.step) {
            QVERIFY(std::ranges::all_of(
                draw(scene).marks, [](const auto& mark) { return mark.kind == Kind::SmallCell; }));
        }
    }

    void anUndershootHasItsOwnShapeAndSize() {
        Scene scene = sceneWith({"dod:kappa=1.5"});
        scene.problem.initial = "x>0.5";
        const auto marks = marksOf(draw(scene), Panel("closeup"), Kind::Undershoot);
        QCOMPARE(marks.size(), 1U);
        COMPARE_NEAR(marks[0].value, -0.5, 1e-12);
        VERIFY_CONTAINS(textOf(m_figure.drawing()), "|▼ undershoot to −0.50|");
        VERIFY_CONTAINS(textOf(m_figure.drawing()), "|▼ −0.50|");
    }

    void aHugeValueIsAnArrowAndFlattensNothing() {
        const Drawing& drawing = draw(sceneWith({"none", "dod"}));
        QCOMPARE(marksOf(drawing, Panel("solution"), Kind::AboveScale).at(0).value, 400.0);
        VERIFY_CONTAINS(textOf(drawing), "|▲ overshoot to 400.00|");
        const Interval axis = plotOf(drawing, Panel("solution")).y;
        QVERIFY(axis.length() < 1.7);

        VERIFY_CONTAINS(textOf(draw(sceneWith({"none", "dod"}, 25))), "×10⁶⁵|");
        QVERIFY(plotOf(drawing, Panel("solution")).y.length() < 1.7);
    }

    void aBlownUpRunSaysWhen() {
        Scene scene = sceneWith({"none", "dod"}, 50);
        scene.steps = 50;
        VERIFY_CONTAINS(textOf(draw(scene)), "blew up at step 39");
        QVERIFY(std::ranges::all_of(m_figure.drawing().traces,
                                    [](const auto& trace) { return trace.run == 1; }));
    }

    void runsThatAgreeAreOneDarkLine() {
        const Scene scene = sceneWith({"dod", "dod", "dod", "dod", "dod", "dod"});
        const PlotArea plot = plotOf(draw(scene, {2560, 1440}), Panel("solution"));
        const QPoint onPlateau = (plot.pixel(0.35, 1) * m_figure.scale()).toPoint();
        const QRect across(onPlateau - QPoint(0, 20), QSize(1, 40));
        for (const QColor& colour : Theme::light().runs) {
            QCOMPARE(countPixels(m_image, colour, across), 0);
        }
        const int thickness = countPixels(m_image, Theme::light().ink, across);
        QVERIFY(thickness > 0 && thickness < 0.03 * plot.rect.height() * m_figure.scale());
    }

    void colourShowsOnlyWhereRunsPart() {
        const Drawing& drawing = draw({});
        const PlotArea plot = plotOf(drawing, Panel("solution"));
        QList<int> backToFront;
        for (const Drawing::Trace& trace : drawing.traces) {
            if (trace.panel == plot.panel && trace.run >= 0) {
                backToFront << trace.run;
                COMPARE_NEAR(trace.points.boundingRect().left(), plot.pixelX(0.5), 1e-6);
                COMPARE_NEAR(trace.points.boundingRect().right(), plot.pixelX(0.5001), 1e-6);
            }
        }
        QCOMPARE(backToFront.size(), 4);
        QCOMPARE(backToFront.back(), m_picture.scene.view.selectedRun);
    }

    void theTableHasThePapersFourValuesAndMarkersStayInTheirCell() {
        const Drawing& drawing = draw({});
        VERIFY_CONTAINS(textOf(drawing), "|k−2|1.00|k−1|1.00|k₁|k₂|0.40|k+1|0.00|");
        QCOMPARE(valuesInTable(drawing), "0.00 0.50 1.00 2.00");
        VERIFY_CONTAINS(textOf(drawing), "|exact|1.00|");
        VERIFY_CONTAINS(textOf(drawing), "|▲ can overshoot|2.00|η = 1 − 2α/λ|");
        for (const Panel panel : {Panel("solution"), Panel("closeup")}) {
            const Interval cell = panel == Panel("solution") ? Interval{0.5, 0.5001}
                                                             : Interval{0, CloseUp(Scene()).alpha};
            QCOMPARE(marksOf(drawing, panel, Kind::SmallCell).size(), 4U);
            for (const Drawing::Mark& mark : marksOf(drawing, panel, Kind::SmallCell)) {
                const double x = plotOf(drawing, panel).valueAt(mark.position).x();
                QVERIFY(x > cell.low && x < cell.high);
            }
        }
    }

    void theColumnHasTheDecimalsThatItsValuesNeed() {
        // After one step k₁ holds κ.
        QCOMPARE(valuesInTable(draw(sceneWith({"dod:kappa=1.00002"}))), "1.00002");
        QCOMPARE(valuesInTable(draw(sceneWith({"dod:kappa=0.9976", "dod"}))), "0.998 1.000");
        QCOMPARE(valuesInTable(draw(sceneWith({"dod:kappa=0.9999999", "dod"}))), "≈ 1.00 1.00");
        QCOMPARE(valuesInTable(draw(sceneWith({"dod:kappa=1e-7"}))), "≈ 0.00");
        QCOMPARE(valuesInTable(draw(sceneWith({"dod:kappa=1.00000003"}))), "max + 3×10⁻⁸");
        QCOMPARE(valuesInTable(draw(sceneWith({"none", "dod"}, 3))), "6.35×10⁷ 1.00");
        // It is about 1.5²⁵ = 25251, which must not read as 25200.
        Scene scene = sceneWith({"dod:kappa=2.5"}, 25);
        scene.problem.set("alpha", 1e-9);
        QVERIFY(valuesInTable(draw(scene)).endsWith("×10⁴"));
    }

    void cellsThatDifferReadDifferently() {
        Scene scene = sceneWith({"dod"}, 0);
        scene.problem.initial = "300+1e-6*x";
        VERIFY_CONTAINS(textOf(draw(scene)), "|300.00000035|");
        VERIFY_CONTAINS(textOf(m_figure.drawing()), "|300.00000045|");
    }

    void onlyTheSmallCellIsSplit() {
        const Drawing& drawing = draw(sceneWith({"dod", "merge", "h-box", "flux-redistribution"}));
        const PlotArea plot = plotOf(drawing, Panel("closeup"));
        int linesOverLeftCell = 0;
        for (const Drawing::Trace& trace : drawing.traces) {
            if (trace.panel == plot.panel && plot.valueAt(trace.points.front()).x() < 0) {
                QVERIFY(trace.points.boundingRect().width() >
                        0.45 * plot.rect.width() / plot.x.length());
                linesOverLeftCell += trace.run == 3 ? 1 : 0;
            }
        }
        QCOMPARE(linesOverLeftCell, 1);
    }

    void aPausedPictureFitsWhatHasHappened() {
        const Interval first = plotOf(draw({}), Panel("closeup")).y;
        QVERIFY(first.low > -0.15 && first.high > 2 && first.high < 2.15);
        Scene scene;
        scene.step = 2; // k₁ is back at 0
        QVERIFY(plotOf(draw(scene), Panel("closeup")).y == first);
        scene.step = 0;
        QVERIFY(plotOf(draw(scene), Panel("closeup")).y.high < 1.1);
    }

    void inPlaybackNothingMovesButTheData() {
        Scene scene;
        QSet<QString> layouts;
        for (scene.step = 0; scene.step <= scene.lastStep(); ++scene.step) {
            const Drawing& drawing = draw(scene, {1280, 720}, {.isStill = false});
            QString layout;
            for (const PlotArea& plot : drawing.plots) {
                QDebug(&layout) << plot.rect << plot.y.low << plot.y.high;
            }
            QDebug(&layout) << drawing.runTargets.front().second
                            << valuesInTable(drawing).section('.', -1).size();
            layouts << layout;
        }
        QCOMPARE(layouts.size(), 1);
    }

    void theHeaderNamesTheSchemeOrTheRunsDo() {
        VERIFY_CONTAINS(textOf(draw({})), "|Domain of dependence|");
        VERIFY_CONTAINS(textOf(draw(sceneWith({"dod", "merge"}))), "|DoD, η = 1 − α/λ|");
        QVERIFY(!textOf(m_figure.drawing()).contains("Domain of dependence"));
    }

    /// After a switch of the model, the Why panel has its new panels before it has a new picture.
    void panelsOfAnotherModelAreLeftOut() {
        Scene scene = rampWith({"dod"});
        scene.view.panels = {"spectrum"};
        QVERIFY(draw(scene, {400, 500}, {.isSidebar = true, .isOnScreen = true}).panels.empty());
    }

    void aSmallScreenGivesUpAPanelAndSaysSo() {
        const Drawing& drawing = draw({}, {500, 400}, {.isOnScreen = true});
        VERIFY_CONTAINS(textOf(drawing), "|No room for: Characteristics|");
        QCOMPARE(drawing.panels.size(), 2U);
        draw({}, {344, 680}, {.textScale = 1.1, .isOnScreen = true});
        QVERIFY(m_figure.scale() * smallText > 11.5);
    }

    static void curvesAgreeWhereMostLookAlike() {
        const PlotArea plot{Panel("history"), {0, 0, 100, 100}, {0, 2}, {0, 100}};
        const Curve common = whereCurvesAgree(
            plot, {{{0, 5}, {1, 5}, {2, 5}}, {{0, 5.5}, {1, 9}, {2, 7}}, {{0, 50}, {1, 9}}});
        QCOMPARE(common.at(0).u, 5.0);
        QCOMPARE(common.at(1).u, 9.0);
        QVERIFY(std::isnan(common.at(2).u));
    }

    void theLegendKeepsBackWhatASlideAsksFor() {
        Scene scene = sceneWith({"none"}, 0);
        VERIFY_CONTAINS(textOf(draw(scene)), "unstable");
        scene.notes = "**Predict:** will it last?";
        QVERIFY(!textOf(draw(scene)).contains("unstable"));
        scene.step = 1;
        VERIFY_CONTAINS(textOf(draw(scene)), "unstable");
    }

    void theKeyOfSpaceAndTimeGivesTheSizeOfABlowUp() {
        Scene scene = sceneWith({"none"});
        scene.steps = 2;
        scene.view.panels = {Panel("spacetime")};
        m_image = QImage(1280, 720, QImage::Format_RGB32);
        m_figure.paint(m_image, m_image.size(), PictureSolver().solve(scene));
        // k₁ holds 400, and then 400 + 400·(1 − 400).
        VERIFY_CONTAINS(textOf(m_figure.drawing()), "|▼ −159200|min 0|max 1|▲ 400|");
    }

    void theCharacteristicOfTheCutIsPainted() {
        Scene scene = sceneWith({"dod"});
        scene.view.panels = {Panel("characteristics")};
        draw(scene);
        QVERIFY(countPixels(m_image, Theme::light().alarm, m_image.rect()) > 200);
    }

    void theFlowNamesWhatPassesByAndWhatPilesUp() {
        Scene scene = sceneWith({"dod:kappa=2"});
        scene.view.panels = {Panel("flow")};
        VERIFY_CONTAINS(textOf(draw(scene)), "|0.5 % to k₁|2 × what fits|99.5 % passes k₁ by|");
        scene.runs[0].scheme = lineScheme("ghost");
        VERIFY_CONTAINS(textOf(draw(scene)),
                        "|0.25 % to k₁|99.75 % is held back|and piles up in k−1|");
    }

    void thinningKeepsTheSmallCell() {
        Scene scene = sceneWith({"dod:kappa=2"});
        scene.problem.cells = 200'000;
        const Drawing& drawing = draw(scene);
        QCOMPARE(marksOf(drawing, Panel("solution"), Kind::Overshoot).at(0).value, 2.0);
        COMPARE_NEAR(drawing.traces.at(0).points.boundingRect().top(),
                     plotOf(drawing, Panel("solution")).pixelY(2), 1e-6);
    }

    void missedAndNegativeWeightsStandOut() {
        Scene scene = sceneWith({"none"});
        VERIFY_CONTAINS(textOf(draw(scene)), "|0.399|missed|0.001|0.400|0.600|0.600|");
        scene.view.selectedCell = offset::cut;
        VERIFY_CONTAINS(textOf(draw(scene)), "|1.000|400.000|0.000|−399.000|");
        scene.view.selectedCell = offset::farLeft;
        VERIFY_CONTAINS(textOf(draw(scene)), "out of view: 0.400; weight 0.400");
    }

    static void everyFootLandsInItsTrueCell() {
        const auto cellOf = [](double s, double alpha) {
            return static_cast<int>(std::floor(s)) + (s >= alpha ? 1 : 0);
        };
        Sampler sample(11);
        for (int trial = 0; trial < 1000; ++trial) {
            Scene scene;
            scene.problem.set("alpha", sample.logUniform(0.01, 0.5));
            scene.problem.lambda = sample.uniform(0.001, 2);
            const CloseUp drawn(scene);
            for (int cell = offset::left; cell <= offset::farRight + 1; ++cell) {
                QCOMPARE(cellOf(drawn.span(cell).start - drawn.lambda, drawn.alpha),
                         cellOf(spanAt(cell, scene.problem.alpha()).start - scene.problem.lambda,
                                scene.problem.alpha()));
            }
        }
    }

    void hoveringNamesTheCellAndItsValues() {
        const Drawing& drawing = draw({});
        const QString text = averagesHoverText(
            {m_picture, drawing, plotOf(drawing, Panel("solution")).pixel(0.501, 1)});
        VERIFY_CONTAINS(text, "k₁: cell 6");
        VERIFY_CONTAINS(text, "η = 1 − α/(2λ):  0.5");
    }

    static void theWindowsTextSizeDoesNotLeakIntoAFigure() {
        const Picture picture{{}, PictureSolver().solveFrame({})};
        applyAppearance(Theme::light(), 1);
        Figure figure;
        QImage before(640, 360, QImage::Format_RGB32);
        QImage after(640, 360, QImage::Format_RGB32);
        figure.paint(before, before.size(), picture);
        applyAppearance(Theme::light(), 1.5);
        figure.paint(after, after.size(), picture);
        applyAppearance(Theme::light(), 1);
        QVERIFY(before == after);
    }
};

ADD_TO_SUITE(FigureTest);

} // namespace cutcell

#include "figure_test.moc"
