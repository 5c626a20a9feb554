#include "tests/support/sampling.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/figure/typeset/math_box.h"

namespace cutcell {

class MathTest : public QObject {
    Q_OBJECT

    static MathBox boxOf(const QString& source) {
        return typesetMath(source, 20, false).value_or(MathBox());
    }

    /// The text of a slide's notes, in which each formula is one character.
    QString shownNotes(const QString& notes) {
        Scene scene;
        scene.notes = notes;
        m_figure.paint(m_image, m_image.size(), {scene, PictureSolver().solveFrame(scene)},
                       {.showsNotes = true});
        return QString(m_figure.drawing().labels.front().text)
            .replace(QChar::ObjectReplacementCharacter, '#');
    }

    /// The lowest row of the notes that has ink between two columns.
    [[nodiscard]] int lowestInk(double from, double to) const {
        const QRectF notes = m_figure.drawing().labels.front().rect;
        const double scale = m_figure.scale();
        const int left = qRound(scale * (notes.left() + from * notes.width()));
        const int width = qRound(scale * (to - from) * notes.width());
        int row = qRound(scale * notes.bottom());
        while (row > 0 && countPixels(m_image, Theme::light().ink, {left, row, width, 1}) == 0) {
            --row;
        }
        return row;
    }

    Figure m_figure;
    QImage m_image{2560, 1440, QImage::Format_RGB32};

private slots:
    void dollarsFollowPandocsRule() {
        QCOMPARE(shownNotes("$5 or $6"), "$5 or $6");
        QCOMPARE(shownNotes(R"(a $u_t + \beta u_x$ b $x$)"), "a # b #");
        QCOMPARE(shownNotes("$ x$ and $x $"), "$ x$ and $x $");
        QCOMPARE(shownNotes("open $x^{2$"), "open $x^{2$");
    }

    void aFormulaStandsOnTheBaselineOfItsWords() {
        shownNotes("xxxxxxxx $xxxxxxxx_{j_j}$");
        QVERIFY(std::abs(lowestInk(0, 0.3) - lowestInk(0.55, 0.8)) <= 2);
    }

    static void scriptsAndFractionsTakeTheirRoom() {
        QVERIFY(boxOf("x^{a^b}").ascent > boxOf("x^a").ascent);
        QVERIFY(boxOf("x_{k_1}").descent > boxOf("x_k").descent);
        QVERIFY(boxOf("x_a^a").width < boxOf("x_{aa}").width);
        QVERIFY(boxOf(R"(\frac{a}{b})").descent > boxOf("a").descent);
        QVERIFY(boxOf(R"(\sqrt{b})").ascent > boxOf("b").ascent);
    }

    static void anUnknownCommandStaysAsTyped() {
        QVERIFY(boxOf(R"(\nosuchthing)").width > 5 * boxOf(R"(\alpha)").width);
    }

    static void anyHeapOfTokensIsRefusedOrHasAFiniteSize() {
        const QStringList tokens =
            QString(R"(x 1 α 𝒜 { } { } ^ _ ( ] [ . ~ \ \! \frac \sqrt \left \right )"
                    R"(\sum \int \text \mathcal \hat \llbracket \nosuch)")
                .split(' ');
        Sampler sample(31);
        int typeset = 0;
        for (int trial = 0; trial < 5000; ++trial) {
            QString source;
            for (int count = sample.whole(1, 10); count > 0; --count) {
                source += tokens[sample.whole(0, static_cast<int>(tokens.size()) - 1)] + ' ';
            }
            if (const auto box = typesetMath(source, 20, trial % 2 == 0)) {
                QVERIFY2(std::abs(box->width) + box->ascent + box->descent < 5000,
                         qPrintable(source));
                ++typeset;
            }
        }
        QVERIFY(typeset > 500);
    }

    static void nestingHasItsLimit() {
        const auto nested = [](int depth) {
            return QString("{").repeated(depth) + "x" + QString("}").repeated(depth);
        };
        QVERIFY(typesetMath(nested(deepestMathNesting / 2), 20, false));
        QVERIFY(!typesetMath(nested(deepestMathNesting + 1), 20, false));
        QVERIFY(!typesetMath(QString(R"(\sqrt)").repeated(100'000) + " x", 20, false));
    }
};

ADD_TO_SUITE(MathTest);

} // namespace cutcell

#include "math_test.moc"
