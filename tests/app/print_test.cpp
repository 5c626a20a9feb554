#include "tests/support/folders.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"
#include "ui/files/files.h"

namespace cutcell {

class PrintTest : public QObject {
    Q_OBJECT

    static bool exports(const QString& options) {
        const Outcome outcome = runProgram("export --force " + options);
        return outcome.status == 0 && outcome.err.isEmpty();
    }

    static QString textOfPdf(const QString& path) { return runTool("pdftotext", {path, "-"}).out; }

    /// The sizes of all text in a PDF, in thirds of a point.
    static std::set<int> textSizesIn(const QString& path) {
        // pdftohtml rounds a size to a whole number, hence the zoom.
        const QString xml = runTool("pdftohtml", {"-xml", "-stdout", "-i", "-zoom", "3", path}).out;
        std::set<int> sizes;
        for (const auto& font :
             QRegularExpression("<fontspec [^>]*size=.([0-9]+)").globalMatch(xml)) {
            sizes.insert(font.captured(1).toInt());
        }
        return sizes;
    }

    static double meanDifference(const QImage& one, const QImage& other) {
        const QSize coarse = one.size() / 8;
        const QImage a = one.scaled(coarse, {}, Qt::SmoothTransformation);
        const QImage b = other.scaled(coarse, {}, Qt::SmoothTransformation);
        double sum = 0;
        for (int i = 0; i < coarse.width() * coarse.height(); ++i) {
            const QPoint point(i % coarse.width(), i / coarse.width());
            sum += std::abs(qGray(a.pixel(point)) - qGray(b.pixel(point)));
        }
        return sum / (coarse.width() * coarse.height());
    }

private slots:
    static void textHasItsPointsWhateverTheSize() {
        const Scratch scratch;
        for (const auto& [options, points] :
             {std::pair{"--size 85x60mm --panels closeup", 8},
              {"--size 30x20cm --panels solution,flow,matrix,map", 8},
              {"--size two-columns --font-size 7", 7},
              {"--size 7x5in --font-size 10", 10}}) {
            QVERIFY2(exports(QString("--step 1 --out a.pdf ") + options), options);
            const std::set<int> sizes = textSizesIn("a.pdf");
            // Formulas are set 8/7 as large as words, and their scripts 6/7.
            QVERIFY(sizes.contains(3 * points) && sizes.size() == 3);
            COMPARE_NEAR(*sizes.begin() / 3.0, points * 6 / 7.0, 0.2);
            COMPARE_NEAR(*sizes.rbegin() / 3.0, points * 8 / 7.0, 0.2);
        }
        VERIFY_CONTAINS(runTool("pdfinfo", {"a.pdf"}).out, "504 x 360 pts");
    }

    static void aPngRecordsItsDpiAndStillCarriesItsScene() {
        const Scratch scratch;
        QVERIFY(exports("--size \"4 × 3 in\" --dpi 254 --panels closeup --lambda 0.3 --out a.png"));
        const QImage image("a.png");
        QCOMPARE(image.size(), QSize(1016, 762));
        QCOMPARE(image.dotsPerMeterX(), 10'000);
        QCOMPARE(loadContents("a.png").scene.problem.lambda, 0.3);
    }

    static void eachPartCanBeLeftOut() {
        const Scratch scratch;
        const std::map<QString, QString> wordsOfPart{{"header", "N = 10"},
                                                     {"legend", "monotone"},
                                                     {"titles", "Around the cut"},
                                                     {"labels", "overshoot to 2"}};
        for (const auto& [hidden, unused] : wordsOfPart) {
            QVERIFY(exports("--step 1 --out a.pdf --hide " + hidden));
            const QString text = textOfPdf("a.pdf");
            for (const auto& [part, words] : wordsOfPart) {
                QCOMPARE(text.contains(words), part != hidden);
            }
        }
    }

    static void whatDoesNotFitIsSaidWithASizeThatDoes() {
        const Scratch scratch;
        const QString panels = " --panels solution,closeup,matrix --step 1 --out a.pdf";
        const Outcome refused = runProgram("export --size 60x40mm" + panels);
        QCOMPARE(refused.status, 2);
        QCOMPARE(Scratch::list(), QStringList());
        const QString needed =
            QRegularExpression(R"(they need (\S+mm))").match(refused.err).captured(1);
        QVERIFY2(exports("--size " + needed + panels), qPrintable(needed));

        const Outcome smaller =
            runProgram("export --size 85x65mm --panels solution,closeup --step 1 --out c.pdf");
        QCOMPARE(smaller.status, 0);
        VERIFY_CONTAINS(smaller.err, " pt, not 8, so that all fits");

        const Outcome thinned = runProgram("export --size one-column --out b.png");
        QCOMPARE(thinned.status, 0);
        VERIFY_CONTAINS(thinned.err, "left out: characteristics.");
    }

    static void anSvgNeedsNoFontAndLooksLikeThePng() {
        const Scratch scratch;
        Scratch::write(
            "a.json",
            R"({"title": "<b> & \u0001 font-size=\u00221\u0022", "runs": ["none", "dod:kappa=2"], "step": 3,
            "view": {"panels": ["solution", "closeup", "spacetime", "map"], "x-range": [0.3, 0.7], "point": 0.6}})");
        QVERIFY(exports("a.json --size 1200x800 --out a.svg") &&
                exports("a.json --size 1200x800 --out a.png"));
        const QByteArray svg = bytesOf("a.svg");
        QVERIFY(!svg.contains("<text") && !svg.contains("font-family"));
        VERIFY_CONTAINS(svg, "<title>&lt;b&gt; &amp;  font-size=&quot;1&quot;</title>");
        QCOMPARE(runTool("rsvg-convert", {"-w", "1200", "-o", "b.png", "a.svg"}).status, 0);
        QVERIFY(meanDifference(QImage("a.png"), QImage("b.png")) < 2);

        QVERIFY(exports("--size 85x60mm --panels closeup --out a.svg"));
        VERIFY_CONTAINS(bytesOf("a.svg"), R"(width="85mm" height="60mm")");
        QVERIFY(!bytesOf("a.svg").contains("<image"));
    }

    static void thePrintThemeHasNoColour() {
        const Scratch scratch;
        for (const char* options :
             {"--panels solution,closeup,flow,characteristics,spacetime --step 9",
              "--panels matrix,map,spectrum,history", "--lesson ghost --slide 4"}) {
            QVERIFY(exports(QString("--theme print --size 900x900 --out a.png ") + options));
            QVERIFY2(QImage("a.png").allGray(), options);
        }
    }

    static void aHandoutHasItsPaperTitleAndNumbersAndTheMomentsOfAnAnimation() {
        const Scratch scratch;
        QVERIFY(exports("--lesson four-choices --handout --paper letter --out a.pdf"));
        VERIFY_CONTAINS(runTool("pdfinfo", {"a.pdf"}).out, "612 x 792 pts");
        QVERIFY(exports("--lesson four-choices --handout --paper A4 --out a.pdf"));
        VERIFY_CONTAINS(runTool("pdfinfo", {"a.pdf"}).out, "595 x 842 pts");
        const QString text = textOfPdf("a.pdf");
        const QStringList pages = text.chopped(1).split('\f');
        for (int page = 0; page < pages.size(); ++page) {
            VERIFY_CONTAINS(pages[page], "Four choices of η");
            VERIFY_CONTAINS(QString(pages[page]).remove(' '),
                            QString("%1/%2").arg(page + 1).arg(pages.size()));
        }
        // With κ = 2 the small cell holds 2, 0 and 2, so step 3 is its next overshoot.
        VERIFY_CONTAINS(text, "step 3 ");
        VERIFY_CONTAINS(text, "step 25 ");
        QVERIFY(!text.contains("Click") && text.contains("Watch the small cell."));

        QCOMPARE(runTool("pdftoppm", {"-r", "25.4", "-png", "-singlefile", "a.pdf", "page"}).status,
                 0);
        const QImage page("page.png"); // a pixel is a millimetre
        for (const QRect margin :
             {QRect(0, 0, 15, 296), QRect(195, 0, 14, 296), QRect(0, 0, 209, 12)}) {
            QCOMPARE(countPixels(page, Qt::white, margin), margin.width() * margin.height());
        }
    }

    static void longNotesAndManyPanelsRunOnAndNothingShrinks() {
        const Scratch scratch;
        QString notes = "    " + QString("code ").repeated(60) + "END\n\n";
        for (int word = 0; word < 1000; ++word) {
            notes += QString("word%1 ").arg(word);
        }
        const QJsonArray panels{"solution", "closeup", "flow",     "spacetime",
                                "matrix",   "map",     "spectrum", "history"};
        const QJsonObject slide{
            {"title", "Long"}, {"notes", notes}, {"view", QJsonObject{{"panels", panels}}}};
        Scratch::write("a.json", QJsonDocument(slide).toJson());
        QVERIFY(exports("a.json --handout --paper a4 --out a.pdf"));
        const QString text = textOfPdf("a.pdf").simplified();
        for (const char* words : {"END", "Around the cut", "Spectrum of the step"}) {
            QCOMPARE(text.count(words), 1);
        }
        for (int word = 0; word < 1000; ++word) {
            VERIFY_CONTAINS(text, QString("word%1 ").arg(word));
        }
        QVERIFY(*textSizesIn("a.pdf").begin() >= 3 * 8 * 6 / 7);

        const Outcome refused =
            runProgram("export a.json --handout --paper a4 --font-size 30 --out b.pdf");
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.err, "slide 1 has a panel that does not fit");
    }

    static void noAnswerIsOnThePageOfItsQuestion() {
        const Scratch scratch;
        QVERIFY(exports("--lesson kappa-half --handout --paper a4 --out a.pdf"));
        const QStringList pages = textOfPdf("a.pdf").split('\f');
        VERIFY_CONTAINS(pages.at(0), "Predict:");
        QCOMPARE(pages.at(0).count("t = "), 1);
        QVERIFY(!pages.at(0).contains("unstable"));
        VERIFY_CONTAINS(pages.at(1), "unstable");
    }
};

ADD_TO_SUITE(PrintTest);

} // namespace cutcell

#include "print_test.moc"
