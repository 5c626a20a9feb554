#include "tests/support/problems.h"
#include "tests/support/ramps.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/options/command_line.h"
#include "ui/options/scene_file.h"
#include "ui/panels/ramp/parts/field.h"

namespace cutcell::ramp {

class RampFigureTest : public QObject {
    Q_OBJECT

    using Kind = Drawing::Mark::Kind;

    const Drawing& draw(const Scene& scene, const FigureStyle& style = {}) {
        m_picture = PictureSolver().solve(scene);
        m_figure.paint(m_image, m_image.size(), m_picture, style);
        return m_figure.drawing();
    }

    [[nodiscard]] QColor colourAt(const PlotArea& plot, double x, double y) const {
        return m_image.pixelColor((plot.pixel(x, y) * m_figure.scale()).toPoint());
    }

    [[nodiscard]] bool shows(const QColor& found, double value) const {
        const QColor wanted = colourScaleOf(Theme::light(), m_picture, {0}).colourOf(value);
        return std::abs(found.red() - wanted.red()) + std::abs(found.blue() - wanted.blue()) < 12;
    }

    QString faultOf(const Scene& scene) {
        const Drawing& drawing = draw(scene);
        const RunFrame& run = selectedRun(m_picture);
        if (!run.state->allFinite() || (m_picture.frame->runs[0].verdict == Verdict::Monotone &&
                                        run.bounds.areLeftBy(run.extremes))) {
            return "wrong numbers";
        }
        const QString text = textOf(drawing);
        const auto broken = QRegularExpression("\\b(nan|inf)\\b|[0-9]…").match(text);
        return broken.hasMatch() ? text.mid(broken.capturedStart() - 20, 60)
                                 : collision(drawing, QSizeF(m_image.size()) / m_figure.scale());
    }

    Figure m_figure;
    Picture m_picture;
    QImage m_image{1280, 720, QImage::Format_RGB32};

private slots:
    /// A plane's mean is its value at a cell's centre, and at degree 1 its value everywhere.
    void theFieldHasTheColoursOfItsValues() {
        for (const auto& [scheme, cells, value] : {std::tuple{"dod", 10, 0.65 + 2 * 0.85},
                                                   {"dod", 300, 0.67 + 2 * 0.88},
                                                   {"dod", 1024, 0.67 + 2 * 0.88},
                                                   {"dod:degree=1", 10, 0.67 + 2 * 0.88}}) {
            Scene scene = rampWith({scheme}, 0);
            scene.steps = 0;
            scene.problem = onRamp({.cells = cells, .initial = "x+2y"});
            const PlotArea plot = plotOf(draw(scene), Panel("solution"));
            QVERIFY2(shows(colourAt(plot, 0.67, 0.88), value), scheme);
            QVERIFY(!shows(colourAt(plot, 0.67, 0.88), value - 0.25));
            QCOMPARE(colourAt(plot, 0.9, 0.1), Theme::light().solid);
            QCOMPARE(plot.rect.width(), plot.rect.height());
        }
    }

    void aTriangleOfAnySizeIsSeenInItsRingAndUnderTheMagnifier() {
        for (const double alpha : {1e-3, 1e-7, 1e-12}) {
            Scene scene = rampWith({"dod:kappa=2"});
            scene.problem.set("alpha", alpha);
            const Drawing& drawing = draw(scene);
            VERIFY_CONTAINS(textOf(drawing), "|▲ 2.00|");
            VERIFY_CONTAINS(textOf(drawing), "|in T|2.00|in L|1.00|");
            const QPointF ring =
                marksOf(drawing, Panel("solution"), Kind::SmallCell).at(0).position;
            QVERIFY(QLineF(ring, plotOf(drawing, Panel("solution")).pixel(0.5, 0.2)).length() < 1);
            const QRectF round(m_figure.scale() * (ring - QPointF(8, 8)),
                               m_figure.scale() * QSizeF(16, 16));
            QVERIFY(countPixels(m_image, Theme::light().alarm, round.toRect()) > 30);
            const double height = std::sqrt(2 * std::tan(M_PI / 6) * alpha);
            const PlotArea magnifier = drawing.plots.at(2);
            QCOMPARE(colourAt(magnifier, 0.3 * height, -0.3 * height), Theme::light().alarm);
            QVERIFY(shows(colourAt(magnifier, -0.3 * height, -0.3 * height), 1));
        }
    }

    void theTableHasTheExactAverageOverT() {
        Scene scene = rampWith({"dod"}, 5);
        scene.problem.set("alpha", 1e-12);
        scene.problem.initial =
            "x+2y"; // T lies at (0.5, 0.2), and the data have moved by 0.2 at 30°
        draw(scene);
        COMPARE_NEAR(m_picture.frame->exactInSmallCell, 0.9 - 0.2 * (std::sqrt(0.75) + 1), 1e-6);
        VERIFY_CONTAINS(textOf(m_figure.drawing()), "|exact|0.53|");
    }

    void aFineMeshLosesNoOvershoot() {
        Scene scene = rampWith({"dod:kappa=2"});
        scene.problem.cells = 1024;
        scene.problem.initial = "impulse";
        QCOMPARE(marksOf(draw(scene), Panel("solution"), Kind::Overshoot).at(0).value, 2.0);
        QCOMPARE(marksOf(m_figure.drawing(), Panel("along"), Kind::SmallCell).at(0).value, 2.0);
    }

    void trueSharesStandBesideTheWeights() {
        Scene scene = rampWith({"dod"});
        scene.view.panels = {Panel("characteristics")};
        const QString text = textOf(draw(scene));
        for (const char* row :
             {"|P|0.5653|0.5188|", "|W|0.3723|0.4654|", "|L|0.0610|0.0145|", "|T|0.0013|0.0013|"}) {
            VERIFY_CONTAINS(text, row);
        }
        scene.runs[0].scheme = scene.parseScheme("none");
        VERIFY_CONTAINS(textOf(draw(scene)), "|L|0.0610|missed|");
        scene.view.pickedCell = {0, 5}; // λ cos γ of it comes from outside
        VERIFY_CONTAINS(textOf(draw(scene)), "|inflow|0.3464|0.3464|");
    }

    void aRunThatGrowsSaysSoBesideItsVerdict() {
        Scene scene = rampWith({"none"});
        scene.problem = onRamp({.alpha = 0.15, .lambda = 0.7, .cells = 40, .angle = 45});
        scene.steps = 400;
        QVERIFY2(textOf(draw(scene))
                     .contains(QRegularExpression(
                         R"(unstable.*grows (\d×)?10¹.-fold in the first 400 steps)")),
                 qPrintable(textOf(m_figure.drawing())));
        QVERIFY(!textOf(draw(rampWith({"dod"}))).contains("grows"));
    }

    static void theGrowthDoesNotDependOnWhereTheRunHasBeen() {
        Scene scene = rampWith({"dod:kappa=2"}, 40'000);
        scene.steps = 40'000;
        PictureSolver solver;
        const double late = solver.solveFrame(scene)->runs[0].growth.value_or(Growth()).factor;
        scene.step = 20'000;
        const double early = solver.solveFrame(scene)->runs[0].growth.value_or(Growth()).factor;
        COMPARE_NEAR(early / late, 0.5, 0.01); // two triangles grow in proportion to the steps
    }

    void theWhyPanelGivesTheRowsAndTheConditions() {
        Scene scene = rampWith({"dod:kappa=2"});
        scene.view.panels = {Panel("matrix")};
        const QString text = textOf(draw(scene));
        VERIFY_CONTAINS(text, "|T|2|−1|·|·|·|");
        VERIFY_CONTAINS(text, "|0.2094|✓|");
        VERIFY_CONTAINS(text, "−1 is an eigenvalue 2 times");
    }

    void theInequalitiesHaveTheNumeralsOfTheLine() {
        for (const auto& [scheme, broken] :
             {std::pair{"dod:kappa=2", "|I|1 − greatest (1 − η)ν ≥ 0|−1|"},
              {"dod:eta=-0.25", "|II|η ≥ 0|−0.25|"},
              {"dod:eta=1.25", "|III|1 − η ≥ 0|−0.25|"}}) {
            Scene scene = rampWith({scheme});
            scene.view.panels = {Panel("matrix")};
            VERIFY_CONTAINS(textOf(draw(scene)), broken);
        }
    }

    void aRunWithNoOneKappaIsNotOnTheMap() {
        Scene scene = rampWith({"dod:kappa=0.5", "dod:eta=0.2"});
        scene.view.panels = {Panel("map")};
        const auto markers = marksOf(draw(scene), Panel("map"), Kind::MapPoint);
        QCOMPARE(markers.size(), 1U);
        QCOMPARE(markers[0].value, 0.5);
    }

    void aViewTooNarrowToDrawIsWidened() {
        Scene scene = rampWith({"dod:degree=1"});
        scene.view.xZoom = {0, 1e-17};
        scene.view.yZoom = {0.5, 0.6};
        COMPARE_NEAR(plotOf(draw(scene), Panel("solution")).y.length(), 2e-6, 1e-15);
    }

    void aHistoryThatFlipsAtEveryStepShowsItsEnvelope() {
        Scene scene = rampWith({"dod:kappa=2"}, 0);
        scene.steps = 3000;
        scene.view.panels = {Panel("solution"), Panel("history")};
        const PlotArea plot = plotOf(draw(scene), Panel("history"));
        const auto pixelsOfRun = [&](double low, double high) {
            const QRectF strip(plot.pixel(88, high), plot.pixel(92, low));
            return countPixels(
                m_image, Theme::light().runs[0],
                QTransform::fromScale(m_figure.scale(), m_figure.scale()).mapRect(strip).toRect());
        };
        // The swing grows evenly, and reaches 17.9 at t = 120.
        QVERIFY(pixelsOfRun(12, 15) > 5 && pixelsOfRun(-15, -11) > 5);
        QCOMPARE(pixelsOfRun(4, 9), 0);
        QVERIFY(colourAt(plot, 90, 6) != Theme::light().paper);
    }

    void aNarrowFigureStacksItsPanels() {
        QImage narrow(400, 800, QImage::Format_RGB32);
        m_figure.paint(narrow, narrow.size(), PictureSolver().solve(rampWith({"dod"})));
        QVERIFY(plotOf(m_figure.drawing(), Panel("closeup")).rect.top() >
                plotOf(m_figure.drawing(), Panel("solution")).rect.bottom());
    }

    void everyCornerGivesASoundPicture() {
        Sampler sample(15);
        const std::array schemes{"none",         "none:degree=1",
                                 "dod",          "dod:kappa=-10",
                                 "dod:kappa=10", "dod:eta=-10",
                                 "dod:eta=10",   "dod:lambda-c=0.001",
                                 "dod:degree=1", "dod:degree=1:kappa=10",
                                 "merge",        "state-redistribution:weights=original"};
        const auto either = [&](auto one, auto other) {
            return sample.whole(0, 1) == 0 ? one : other;
        };
        QStringList faults;
        for (int trial = 0; trial < 360; ++trial) {
            Scene scene = rampWith({schemes.at(trial % schemes.size())}, 12);
            scene.steps = 12;
            scene.problem = trial % 5 == 0 ? randomRamp(sample)
                                           : onRamp({.alpha = either(1e-12, 0.5),
                                                     .lambda = either(0.001, 2.0),
                                                     .beta = either(1e-6, 1e6),
                                                     .cells = 8,
                                                     .angle = either(10.0, 45.0)});
            if (trial % 5 > 2) {
                ramp::model()
                    .findParameter("ramp-start")
                    ->set(scene.problem, either(either(1e-9, 0.5), std::nextafter(1.0, 0.0)));
            }
            scene.problem.initial = either(either("box", "1e80*(x+y)"), either("-7", "bump"));
            scene.view.selectedCell = sample.whole(-1, 1);
            scene.view.panels.insert(
                {Panel("characteristics"), either(Panel("matrix"), Panel("history"))});
            if (const QString fault = faultOf(scene); !fault.isEmpty()) {
                faults << commandLineOf(scene) + ": " + fault;
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.mid(0, 12).join('\n')));
    }
};

ADD_TO_SUITE(RampFigureTest);

} // namespace cutcell::ramp

#include "ramp_figure_test.moc"
