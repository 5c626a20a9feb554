#include "solver/line/analysis/analysis.h"
#include "tests/support/problems.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"

namespace cutcell {

/// The matrices, the update formulas and the experiment, as the paper prints them.
class PaperTest : public QObject {
    Q_OBJECT

    static constexpr double alpha = 0.1;
    static constexpr double lambda = 0.4;
    static constexpr double h = 0.1;
    static constexpr double tau = lambda * h;
    static constexpr int left = 4;
    static constexpr int cut = 5;
    static constexpr int right = 6;

    static Eigen::VectorXd widths() {
        Eigen::VectorXd all = Eigen::VectorXd::Constant(11, h);
        all(cut) = alpha * h;
        all(right) = (1 - alpha) * h;
        return all;
    }

    static Eigen::MatrixXd unstabilizedB() {
        Eigen::MatrixXd b = (widths().array() - tau).matrix().asDiagonal();
        b.diagonal(-1).setConstant(tau);
        b(0, 10) = tau;
        return b;
    }

    static double distanceFrom(const Eigen::MatrixXd& b, const char* scheme) {
        const Weights weights(onLine({.alpha = alpha, .lambda = lambda}), lineScheme(scheme));
        return (widths().asDiagonal() * weights.matrix() - b).cwiseAbs().maxCoeff();
    }

private slots:
    static void unstabilizedMatrix() {
        COMPARE_NEAR(distanceFrom(unstabilizedB(), "none"), 0.0, 1e-16);
    }

    static void ghostPenaltyMatrix() {
        const double eta1 = 0.3;
        const double eta2 = 0.7;
        Eigen::MatrixXd b = unstabilizedB();
        b.block<3, 3>(left, left) = Eigen::Matrix3d{
            {h - tau * (1 - eta1), -tau * eta1, 0},
            {tau * (1 - eta1), alpha * h - tau + tau * eta1 + tau * eta2, -tau * eta2},
            {0, tau * (1 - eta2), (1 - alpha) * h - tau * (1 - eta2)}};
        COMPARE_NEAR(distanceFrom(b, "ghost:eta1=0.3:eta2=0.7"), 0.0, 1e-16);
    }

    static void domainOfDependenceMatrix() {
        const double eta = 0.6;
        Eigen::MatrixXd b = unstabilizedB();
        b.block<2, 2>(cut, left) = Eigen::Matrix2d{{tau * (1 - eta), alpha * h - tau * (1 - eta)},
                                                   {tau * eta, tau * (1 - eta)}};
        COMPARE_NEAR(distanceFrom(b, "dod:eta=0.6"), 0.0, 1e-16);
    }

    static void updateFormulas() {
        const Problem problem = onLine({.alpha = alpha, .lambda = lambda});
        const State u = Sampler(2).state(problem);
        const double courant = lambda / (1 - alpha);

        const State exact = stepped(problem, dodWith(1), u);
        COMPARE_NEAR(exact(cut), u(left), 1e-15);
        COMPARE_NEAR(exact(right),
                     (1 - courant) * u(right) +
                         (alpha * u(cut) + (lambda - alpha) * u(left)) / (1 - alpha),
                     1e-15);

        const State skipped = stepped(problem, dodWith(0), u);
        QVERIFY(skipped(cut) == u(cut));
        COMPARE_NEAR(skipped(right), u(right) - courant * (u(right) - u(left)), 1e-15);
    }

    static void experiment_data() {
        QTest::addColumn<QList<double>>("values");
        QTest::addColumn<QString>("verdict");
        QTest::addColumn<double>("radius");
        const auto row = [](const char* scheme, const QList<double>& values, const char* verdict,
                            double radius = 1) {
            QTest::newRow(scheme) << values << verdict << radius;
        };
        row("none", {1, 400, 0}, "unstable", 399);
        row("dod:kappa=0", {1, 0, 0.400400400}, "monotone");
        row("dod:kappa=0.5", {1, 0.5, 0.399899900}, "monotone");
        row("dod:kappa=1", {1, 1, 0.399399399}, "monotone");
        row("dod:eta=0.9975", {1, 1, 0.399399399}, "monotone");
        row("advect-average", {1, 1, 0.399399399}, "monotone");
        row("dod:kappa=2", {1, 2, 0.398398398}, "stable");
        row("ghost", {1.399, 1, 0}, "stable");
        row("merge", {1, 0.4, 0.4}, "monotone");
        row("h-box", {1, 0.4, 0.4}, "monotone");
        row("flux-redistribution", {1.1998, 0.5998, 0.1998}, "stable");
        row("state-redistribution", {1, 0.400800800, 0.399999198}, "monotone");
        row("state-redistribution:weights=original", {1, 0.799200799, 0.399600400}, "stable");
    }

    static void experiment() {
        QFETCH(const QList<double>, values);
        QFETCH(const QString, verdict);
        QFETCH(const double, radius);
        const Scheme scheme = lineScheme(QTest::currentDataTag());
        const State u = solved(onLine(), scheme, 1);
        for (int cell = left; cell <= right; ++cell) {
            COMPARE_NEAR(u(cell), values[cell - left], 1e-9);
        }
        const Analysis analysis = analyze(onLine(), scheme);
        QCOMPARE(verdictName(analysis.verdict), verdict.toStdString());
        COMPARE_NEAR(analysis.spectralRadius, radius, 1e-9);
    }
};

ADD_TO_SUITE(PaperTest);

} // namespace cutcell

#include "paper_test.moc"
