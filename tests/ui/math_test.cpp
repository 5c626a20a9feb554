#include "tests/support/sampling.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/figure/typeset/math_box.h"
#include "ui/figure/typeset/symbols_in_text.h"
#include "ui/text/text.h"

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
    void dollarsOfMoneyAreNoFormula() {
        QCOMPARE(shownNotes("$5 or $6"), "$5 or $6");
        QCOMPARE(shownNotes(R"(a $u_t + \beta u_x$ b $x$)"), "a # b #");
        QCOMPARE(shownNotes("$ u^n_j $ and \\$x\\$"), "# and $x$");
        QCOMPARE(shownNotes("open $x^{2$"), "open $x^{2$");
    }

    static void symbolsInPlainTextAreFoundAndWordsLeftAlone() {
        const auto formulasOf = [](const QString& text) {
            QStringList found;
            for (const PlainFormula& formula : formulasIn(text)) {
                found << text.sliced(formula.begin, formula.end - formula.begin);
            }
            return found.join('|');
        };
        QCOMPARE(formulasOf("Cell k₁ takes κ = 2 times the inflow (η = 1 − α/(2λ))."),
                 "k₁|κ = 2|(η = 1 − α/(2λ))");
        QCOMPARE(formulasOf("Where P comes from, at βt = 0.75"), "P|βt = 0.75");
        QCOMPARE(formulasOf("Don't use 2*pi*x in run_x; L'erreur; krok w 2; λόγος"), "");
    }

    static void aSymbolLooksTheSameInALabelAndBetweenDollars() {
        const auto label = Lettering().typeset("η = 1 − α/λ", {{}, 20});
        const MathBox typed =
            typesetMath(R"(\eta = 1 - \alpha/\lambda)", mathToText * 20, false).value_or(MathBox());
        QCOMPARE(label->width, typed.width);
        QVERIFY(std::ranges::equal(label->glyphs, typed.glyphs, {}, &MathBox::Glyphs::run,
                                   &MathBox::Glyphs::run));
    }

    static void aPowerOfTenIsTypeset() {
        QCOMPARE(shortNumber(5e-5) + ' ' + shortNumber(-1e-7) + ' ' + shortNumber(1.058e65),
                 "5×10⁻⁵ −10⁻⁷ 1.058×10⁶⁵");
    }

    void linesOfNotesAreEvenlySpaced() {
        shownNotes("HHHH plain words\\\nHHHH $\\frac{u^{n+1}_{k_1}}{h}$ high\\\nHHHH plain "
                   "again\\\nHHHH $x_j$");
        const QRectF notes = m_figure.drawing().labels.front().rect;
        const auto hasInk = [&](int row) {
            return countPixels(m_image, Theme::light().ink,
                               {qRound(m_figure.scale() * notes.left()), row, 40, 1}) > 0;
        };
        QList<int> baselines;
        for (int row = 0; row < m_figure.scale() * notes.bottom(); ++row) {
            if (hasInk(row) && !hasInk(row + 1)) {
                baselines << row;
            }
        }
        QCOMPARE(baselines.size(), 4);
        for (const int line : {2, 3}) {
            QVERIFY(std::abs(baselines[line] - baselines[line - 1] -
                             (baselines[1] - baselines[0])) <= 1);
        }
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

    static void accentsSitOnTheirLetters() {
        for (const char* accented :
             {R"(\dot u)", R"(\hat u)", R"(\tilde u)", R"(\ddot u)", R"(\bar u)"}) {
            const double rise = boxOf(accented).ascent - boxOf("u").ascent;
            QVERIFY2(rise > 1 && rise < 0.7 * boxOf("u").ascent, accented);
        }
    }

    static void whatTexIgnoresTakesNoRoom() {
        for (const char* source : {"a=b % why", R"(a=b \label{eq:one} \nonumber)",
                                   R"(\begin{equation} a=b \end{equation})"}) {
            COMPARE_NEAR(boxOf(source).width, boxOf("a=b").width, 1e-9);
        }
    }

    static void rowsAndColumnsTakeTheirRoom() {
        const auto matrix = [](const QString& body) {
            return boxOf(R"(\begin{pmatrix})" + body + R"(\end{pmatrix})");
        };
        QVERIFY(matrix("a & b").width > matrix("a b").width + 10);
        QVERIFY(matrix(R"(a \\ b \\ c)").ascent > matrix(R"(a \\ b)").ascent + 5);
        QCOMPARE(matrix(R"(a \\ b \\)").ascent, matrix(R"(a \\ b)").ascent);
    }

    static void theArgumentsOfAGridAreNoEntries() {
        QCOMPARE(boxOf(R"(\begin{bmatrix*}[r] 1 \end{bmatrix*})").width,
                 boxOf(R"(\begin{bmatrix} 1 \end{bmatrix})").width);
        const auto array = [](const QString& columns) {
            return R"(\begin{array}{)" + columns + R"(} a & b & c \end{array})";
        };
        QCOMPARE(boxOf(array("*{2}{r}|r")).strokes.at(0).points,
                 boxOf(array("rr|r")).strokes.at(0).points);
        QCOMPARE(unknownCommandsIn(array("r@{.}l")), QStringList{R"(\begin{array}{r@{.}l})"});
    }

    static void theUsualCommandsAreKnown() {
        const QString source = R"(\underline u {\rm d} \vdots \ddots \big( \Bigg] \overset{a}{=}
            \underbrace{a+b}_c \textbf{b} \stackrel{!}{=} \tag{3} \bm u \widehat{uv} \displaystyle
            \int\limits_0^1 \not= \binom nk \boxed{x} \text{if $x<0$}
            \begin{cases} 1 & x \\ 0 \end{cases} \begin{array}{l|r} a & b \\ \hline c \end{array})";
        QCOMPARE(unknownCommandsIn(source), QStringList());
        QVERIFY(typesetMath(source, 20, true));
    }

    static void anUnknownCommandStaysAsTyped() {
        QVERIFY(boxOf(R"(\nosuchthing)").width > 5 * boxOf(R"(\alpha)").width);
    }

    static void anyHeapOfTokensIsRefusedOrHasAFiniteSize() {
        const QStringList tokens =
            QString(R"(x 1 α 𝒜 { } { } ^ _ ( ] [ . ~ \ \! \frac \sqrt \left \right )"
                    R"(\sum \int \text \mathcal \hat \llbracket \nosuch & \\ $ % \big )"
                    R"(\begin{cases} \end{cases} \underbrace \not \limits \rm \overset)")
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
