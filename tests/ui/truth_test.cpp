#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "ui/compute/picture_solver.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/line/parts/matrix_text.h"
#include "ui/panels/run_names.h"

namespace cutcell {

/// Nothing on the screen is false: no old result under a new name, and no equation that is wrong.
class TruthTest : public QObject {
    Q_OBJECT

    static constexpr QSize roomy{1760, 1000};

    static double numberIn(QString text) {
        return numberOnFigure(text.remove(QRegularExpression("[+()\\s\u00A0]")));
    }

    /// The number that follows `words`; NaN if they are not there.
    static double numberAfter(const QString& words, const QString& text) {
        const QRegularExpression pattern(QRegularExpression::escape(words) +
                                         "(−?[0-9.]*[0-9](×10)?[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*)");
        const auto match = pattern.match(text);
        return match.hasMatch() ? numberIn(match.captured(1)) : qQNaN();
    }

    /// Anywhere on the sliders.
    static Scene anyScene(Sampler& sample) {
        Scene scene = sceneWith({"dod"}, sample.whole(0, 3));
        scene.problem = onLine({.alpha = sample.logUniform(1e-6, 0.5),
                                .lambda = sample.uniform(0.01, 1.5),
                                .initial = sample.whole(0, 1) == 0 ? "sine" : "300+1e-6*x"});
        scene.runs[0].scheme = sample.whole(0, 3) == 0
                                   ? scene.runs[0].scheme.with("eta", sample.uniform(0, 1.1))
                                   : dodWith(sample.uniform(-0.5, 3));
        scene.view.selectedCell = sample.whole(-2, 2);
        return scene;
    }

private slots:
    static void theSentenceAndTheWindowAreTrueAllOverTheSliders() {
        Sampler sample(21);
        int withEquation = 0;
        for (int trial = 0; trial < 600; ++trial) {
            const Scene scene = anyScene(sample);
            const Picture picture = PictureSolver().solve(scene);
            const Problem& problem = scene.problem;
            const Scheme& scheme = scene.runs[0].scheme;
            const QString sentence = explainChoice(selectedAnalysis(picture));
            const double kappa = scheme.gives("kappa")
                                     ? scheme.value("kappa")
                                     : (1 - scheme.value("eta")) * problem.lambda / problem.alpha();
            for (const auto& [words, value] :
                 {std::pair{"1 − κ = ", 1 - kappa},
                  {"1 − λ/α = ", 1 - problem.lambda / problem.alpha()}}) {
                if (sentence.contains(words)) {
                    COMPARE_NEAR(numberAfter(words, sentence), value, 2e-3 * std::abs(value));
                    ++withEquation;
                }
            }
            if (const double low =
                    numberAfter("Monotone for ", conclusionOf(selectedAnalysis(picture)));
                low > 0) {
                QVERIFY(verdictOf(problem, scheme.with("eta", low)) == Verdict::Monotone);
                COMPARE_NEAR(1 - low, problem.alpha() / problem.lambda, 2e-3 * (1 - low));
            }
        }
        QVERIFY(withEquation > 150);
    }

    static void theWorkedSumAddsUpAsPrinted() {
        Sampler sample(22);
        int worked = 0;
        for (int trial = 0; trial < 600; ++trial) {
            const Picture picture = PictureSolver().solve(anyScene(sample));
            const QString text =
                updateText(picture, Weights(picture.scene.problem, picture.scene.runs[0].scheme));
            const QStringList sides = text.section('\n', 1).split('=', Qt::SkipEmptyParts);
            if (sides.size() < 2) {
                continue;
            }
            double sum = 0;
            for (const QString& term : sides[0].split(' ', Qt::SkipEmptyParts)) {
                sum += numberIn(term.section("·", 0, 0)) * numberIn(term.section("·", 1));
            }
            QVERIFY2(std::abs(sum - numberIn(sides[1])) <= 1.1e-3 * std::abs(sum),
                     qPrintable(text));
            ++worked;
        }
        QVERIFY(worked > 500);
    }

    static void anEtaThatIsHeldAtZeroSaysSo() {
        Lab lab;
        lab.type("α", "0.27");
        lab.settle();
        QStringList labels;
        for (const QLabel* const label : lab.window.findChildren<QLabel*>()) {
            labels << label->text();
        }
        QVERIFY(labels.contains("η is held at") && labels.filter("κα/λ =").isEmpty());
        VERIFY_CONTAINS(labels.join('|'), "1 − λ/α = −0.481");
    }

    static void ticksDifferAndSayTheirOffset() {
        Figure figure;
        QImage image(1280, 720, QImage::Format_RGB32);
        for (const char* initial :
             {"300+1e-6*sin(2*pi*x)", "-1234.56789+1e-5x", "1e20+1e12x", "7+x/999"}) {
            Scene scene;
            scene.problem.initial = initial;
            scene.view.panels.insert(Panel("history"));
            figure.paint(image, image.size(), PictureSolver().solve(scene));
            QCOMPARE(figure.drawing().yTicks.size(), 3U);
            for (QStringList ticks : figure.drawing().yTicks) {
                QVERIFY2(ticks.size() > 1 && ticks.removeDuplicates() == 0,
                         qPrintable(ticks.join(' ')));
                QVERIFY(std::ranges::all_of(ticks,
                                            [](const QString& tick) { return tick.size() <= 8; }));
            }
            if (initial[0] == '3') {
                VERIFY_CONTAINS(textOf(figure.drawing()), "|(u − 300)/10⁻⁶|");
                QVERIFY(figure.drawing().yTicks[0].contains("1"));
            }
        }
    }

    static void anOldResultIsNeverShownUnderANewName() {
        Scene scene = sceneWith({"dod"});
        scene.problem = onLine({.lambda = 0.05, .initial = "sine"});
        Lab lab(scene, roomy);
        lab.click("Convergence");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")), "|order|0.9");
        auto& why = lab.find<FigureView>("Why");
        QStringList seen;
        const auto look = [&] {
            why.repaint();
            if (lab.window.solver().picture().value_or(Picture()).scene == lab.scene()) {
                seen << textOf(why.drawing());
            }
        };
        const QObject listener;
        connect(&lab.window.solver(), &LiveSolver::pictureChanged, &listener, look);
        lab.click("More");
        lab.choose("degree", "3");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")), "|order|4.0");
        QVERIFY(!seen.isEmpty());
        for (const QString& text : seen) {
            QVERIFY2(text.contains("|order|4.0") ||
                         (text.contains("out of date") &&
                          !text.contains(QRegularExpression(R"(\|order\|\d)"))),
                     qPrintable(text));
        }
    }

    static void aStudyThatFailsShowsItsError() {
        Scene scene;
        scene.problem.initial = "x+0*sqrt(abs(x-0.30087)-0.00002)";
        Lab lab(scene, roomy);
        lab.click("Convergence");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")).replace('|', ' '),
                        "is not finite at x = 0.3008");
        lab.choose("Initial data", "Sine");
        VERIFY_CONTAINS(textOf(lab.drawing("Why")), "|order|0.9");
    }

    static void noVerdictStandsBesideARunThatHasNoPicture() {
        Lab lab(rampWith({"dod"}));
        const auto badge = [&] {
            return lab.find<QListWidget>("Runs").item(0)->data(Qt::UserRole).isValid();
        };
        QVERIFY(badge());
        lab.window.document().edit("", [](Scene& scene) { scene.problem.initial = "sqrt(x)"; });
        lab.settle();
        QVERIFY(!badge());
        QCOMPARE(lab.window.findChild<QLabel*>("explanation")->text(), "");
    }

    static void aRunThatNoLambdaMakesStableIsOfferedAKappa() {
        for (const char* degree : {"1", "2", "3"}) {
            Lab lab;
            lab.click("Add");
            lab.type("κ", "3");
            lab.click("More");
            lab.choose("degree", degree);
            lab.settle();
            lab.click("Use κ = 0.5 and λ = ");
            QCOMPARE(verdictOf(lab.scene().problem, lab.scene().selectedRun().scheme),
                     Verdict::Stable);
            QVERIFY(lab.scene().problem.lambda > 0.15);
        }
        QCOMPARE(verdictBadge(Verdict::Unstable, lineScheme("dod:degree=1:limiter=mc")),
                 "✗ unstable without the limiter");
    }

    static void starsInNotesStayAndEmphasisWorks() {
        Scene scene;
        scene.notes =
            "sin(2*pi*x), x*(1-x)*2, x**2+x**3, x.*y.*z, `a*b` *one* **two** **un**stable";
        Figure figure;
        QImage image(1280, 720, QImage::Format_RGB32);
        figure.paint(image, image.size(), PictureSolver().solve(scene), {.showsNotes = true});
        VERIFY_CONTAINS(textOf(figure.drawing()),
                        "|sin(2*pi*x), x*(1-x)*2, x**2+x**3, x.*y.*z, a*b one two unstable|");
    }
};

ADD_TO_SUITE(TruthTest);

} // namespace cutcell

#include "truth_test.moc"
