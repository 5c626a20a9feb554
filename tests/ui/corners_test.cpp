#include "solver/problem/eta_rule.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/compute/picture_solver.h"

namespace cutcell {

/// Every corner of the parameter ranges gives a sound picture, or a message that says why not.
class CornersTest : public QObject {
    Q_OBJECT

    /// The scheme with every key at its default, and with each key in turn at each of its ends.
    static std::vector<Scheme> cornersOf(const Scheme& base) {
        std::vector<Scheme> corners{base};
        for (const Key& key : base.type().keys) {
            const Range range =
                key.words.empty() ? key.range : Range{0, static_cast<double>(key.words.size() - 1)};
            for (const double end : {range.low, range.high}) {
                if (base.takes(key.name) && end != base.value(key.name)) {
                    corners.push_back(base.with(key.name, end));
                }
            }
        }
        return corners;
    }

    /// The implicit step is singular where k₁'s own coefficient in it, 1 + θκ, vanishes.
    static bool mayBeSingular(const Scene& scene) {
        const Scheme& scheme = scene.runs[0].scheme;
        return scheme.takes("theta") &&
               std::abs(1 + scheme.value("theta") * penaltyOf(scheme, scene.problem).kappa) < 1e-9;
    }

    QString faultOf(const Scene& scene) {
        Picture picture;
        if (const QString message = refusal([&] { picture = PictureSolver().solve(scene); });
            !message.isEmpty()) {
            return message.contains("singular") && mayBeSingular(scene) ? QString() : message;
        }
        const RunFrame& run = selectedRun(picture);
        const double drift = std::abs(massOf(scene.problem, *run.state) -
                                      massOf(scene.problem, Experiment(scene.problem).averages()));
        if (!run.state->allFinite() ||
            !std::isfinite(selectedDetails(picture).analysis->spectralRadius) ||
            !(drift <= 1e-10 * std::max(1.0, run.state->abs().maxCoeff()))) {
            return "wrong numbers";
        }
        if (selectedDetails(picture).analysis->verdict == Verdict::Monotone &&
            run.bounds.areLeftBy(run.extremes)) {
            return "a monotone run overshoots";
        }
        m_figure.paint(m_image, m_image.size(), picture);
        const QString text = textOf(m_figure.drawing());
        const auto broken = QRegularExpression("\\b(nan|inf)\\b|\\|[−0-9.e]+…").match(text);
        return broken.hasMatch()
                   ? text.mid(broken.capturedStart() - 20, 60)
                   : collision(m_figure.drawing(), QSizeF(m_image.size()) / m_figure.scale());
    }

    Figure m_figure;
    QImage m_image{640, 360, QImage::Format_RGB32};

private slots:
    void everyScheme() {
        std::vector<Scheme> bases{lineScheme("dod:degree=1:limiter=mc"),
                                  lineScheme("ghost:theta=1"), lineScheme("dod:theta=1")};
        std::ranges::transform(lineSchemeTypes(), std::back_inserter(bases),
                               [](const SchemeType* type) { return Scheme(*type); });
        Scene scene = sceneWith({"none"}, 12);
        scene.steps = 12;
        scene.view.panels.insert({Panel("matrix"), Panel("spectrum"), Panel("history"),
                                  Panel("flow"), Panel("spacetime")});
        for (const Scheme& base : bases) {
            for (const Scheme& scheme : cornersOf(base)) {
                for (unsigned corner = 0; corner < 8; ++corner) {
                    const auto end = [&](unsigned bit, double low, double high) {
                        return (corner & bit) == 0 ? low : high;
                    };
                    scene.runs[0].scheme = scheme;
                    scene.problem = onLine({.alpha = end(1, 1e-12, 0.5),
                                            .lambda = end(2, 0.001, 2),
                                            .beta = end(4, 1e-6, 1e6),
                                            .cells = 4,
                                            .cutAt = end(4, 0, 0.999)});
                    const QString fault = faultOf(scene);
                    QVERIFY2(fault.isEmpty(), qPrintable(QString("%1, corner %2: %3")
                                                             .arg(scheme.text().c_str())
                                                             .arg(corner)
                                                             .arg(fault)));
                }
            }
        }
    }

    void aMillionCells() {
        for (const SchemeType* const type : lineSchemeTypes()) {
            Scene scene = sceneWith({std::string(type->name).c_str()}, 2);
            scene.problem = onLine({.alpha = 1e-12,
                                    .lambda = 2,
                                    .cells = 1'000'000,
                                    .cutAt = 0.9999999,
                                    .initial = "impulse"});
            QCOMPARE(faultOf(scene), "");
        }
    }

    void extremeData() {
        for (const char* initial : {"0", "-7", "1e90*x", "1e-300*x", "1+1e-15*x", "sin(1e9*x)"}) {
            Scene scene = sceneWith({"dod:kappa=2"});
            scene.problem.initial = initial;
            scene.steps = 0;
            QCOMPARE(faultOf(scene), "");
            QVERIFY2(plotOf(m_figure.drawing(), Panel("solution")).y.isDrawable(), initial);
        }
    }
};

ADD_TO_SUITE(CornersTest);

} // namespace cutcell

#include "corners_test.moc"
