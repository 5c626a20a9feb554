#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "ui/lecture/slide_editor.h"

#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace cutcell {

class LectureTest : public QObject {
    Q_OBJECT

    /// The level of the slow motion's illustration in the close-up.
    static double illustratedAt(Lab& lab, double s) {
        const PlotArea plot = plotOf(lab.drawing(), Panel("closeup"));
        const auto& traces = lab.drawing().traces;
        const auto trace = std::ranges::find_if(
            traces, [](const auto& one) { return one.run < 0 && one.panel == Panel("closeup"); });
        return plot
            .valueAt(*std::ranges::find_if(
                trace->points, [&](QPointF point) { return point.x() > plot.pixelX(s); }))
            .y();
    }

private slots:
    static void playbackAndSlidersCopyNoSlides() {
        const Contents contents{{}, {"Long", QList<Scene>(mostSlides)}};
        Document document(contents);
        QSignalSpy work(&document, &Document::workChanged);
        document.play([](Scene& scene) { scene.showStep(2); });
        work.clear(); // setting off is announced, and the steps that follow are not
        document.play([](Scene& scene) { scene.showStep(3); });
        QCOMPARE(work.size(), 0);
        document.edit("", [](Scene& scene) { scene.problem.lambda = 0.3; });
        QCOMPARE(work.size(), 1);
        QVERIFY(document.hasUnsavedWork());
        QVERIFY(document.contents().lecture.slides.isSharedWith(contents.lecture.slides));
    }

    static void aLectureIsWrittenReorderedAndUndone() {
        Lab lab;
        const auto titles = [&] {
            QStringList all;
            std::ranges::transform(lab.window.document().contents().lecture.slides,
                                   std::back_inserter(all), &Scene::title);
            return all;
        };
        lab.trigger("Slides, titles");
        lab.click("Add slide");
        QTest::keyClicks(&lab.find<QLineEdit>("Title"), "one");
        lab.window.document().edit("", [](Scene& scene) { scene.problem.set("alpha", 0.2); });
        lab.click("Add slide");
        QTest::keyClicks(&lab.find<QLineEdit>("Title"), " more");
        lab.find<QPlainTextEdit>().setPlainText("**bold** <b>html</b> ![x](icons/cutcell-lab.png)");
        QCOMPARE(textOf(lab.drawing()).section('|', 2, 2).trimmed(), "bold <b>html</b>");
        lab.trigger("Move the slide up");
        QCOMPARE(titles(), (QStringList{"one more", "one"}));
        lab.find<QListWidget>("Slides").setCurrentRow(1);
        QCOMPARE(lab.scene().problem.alpha(), 0.2);
        lab.click("Delete");
        QCOMPARE(titles(), QStringList{"one more"});
        QVERIFY(lab.window.document().hasUnsavedWork());
        lab.trigger("Undo");
        QCOMPARE(titles().size(), 2);
    }

    static void theEditorLeavesTheSlideInViewAndNamesWhatStaysRaw() {
        Lab lab;
        lab.trigger("Slides, titles");
        auto& notes = lab.find<QPlainTextEdit>("Notes");
        notes.setPlainText(R"(see $\nosuch$)");
        VERIFY_CONTAINS(textOf(lab.drawing()), "see");
        QCOMPARE(notes.window(), &lab.window);
        VERIFY_CONTAINS(lab.window.findChild<QLabel*>("raw parts")->text(),
                        R"(\nosuch is unknown)");
        for (auto* const box : lab.find<SlideEditor>().findChildren<QCheckBox*>()) {
            box->click();
        }
        QVERIFY(lab.scene().isQuestion() && lab.scene().view.playsOnClick);
        notes.setFocus();
        lab.press(Qt::Key_F5);
        QVERIFY(lab.window.document().isPresenting());
    }

    static void aSlideHidesWhatHasNotBeenIntroduced() {
        Lab lab(sceneWith({"dod:kappa=2"}));
        lab.trigger("Slides, titles");
        for (const auto& [part, word] :
             {std::pair{"The verdicts", "can overshoot"}, {"The cut", "α ="}}) {
            VERIFY_CONTAINS(textOf(lab.drawing()), word);
            lab.trigger(part);
            QVERIFY2(!textOf(lab.drawing()).contains(word), part);
        }
    }

    static void noPanelAnswersAQuestion() {
        for (const char* panel : {"matrix", "map", "spectrum", "history", "spacetime", "sweep"}) {
            Scene scene = sceneWith({"dod:kappa=2"}, 0);
            scene.question = true;
            scene.view.panels = {panel};
            Lab lab(scene);
            const QString text = textOf(lab.drawing()).toLower();
            VERIFY_CONTAINS(text, "? predict");
            QVERIFY2(!text.contains("monotone") && !text.contains("stable"), panel);
            QCOMPARE(text.contains("shown with the answer"), QString(panel) != "matrix");
        }
    }

    static void slowMotionSlidesSettlesAndCompares() {
        Scene scene = sceneWith({"dod:kappa=2"}, 0);
        scene.view.set(choice::trueScale, true);
        Lab lab(scene);
        lab.press(Qt::Key_S);
        QTRY_VERIFY(lab.scene().view.slowMotion > 0.0);
        lab.press(Qt::Key_Space);
        const auto goTo = [&](double phase) {
            lab.window.document().browse([=](Scene& shown) { shown.view.slowMotion = phase; });
        };
        goTo(0.5);
        VERIFY_CONTAINS(textOf(lab.drawing()), "exact: sliding by λh");
        COMPARE_NEAR(illustratedAt(lab, 0.39), 1.0, 1e-9);
        COMPARE_NEAR(illustratedAt(lab, 0.41), 0.0, 1e-9);
        goTo(1);
        COMPARE_NEAR(illustratedAt(lab, 0.5), 0.399 / 0.999, 1e-9);
        COMPARE_NEAR(lab.plottedSmallCell(0), 2.0, 1e-9);
        lab.press(Qt::Key_Right);
        VERIFY_CONTAINS(textOf(lab.drawing()), "|step 1|");
    }

    static void dataAreDrawnAndTheCutIsDragged() {
        Lab lab;
        auto& figure = lab.find<FigureView>();
        lab.click("Draw");
        Lab::drag(figure, lab.pointAt(Panel("solution"), 0.65, 0.5),
                  lab.pointAt(Panel("solution"), 0.95, 0.5));
        QTest::mouseClick(&figure, Qt::LeftButton, {}, lab.pointAt(Panel("closeup"), 0.15, 0.75));
        COMPARE_NEAR(lab.plottedSmallCell(0), 0.75, 1e-9);
        QVERIFY(lab.scene().problem.drawn ==
                (DrawnData{{{0, 0}, {0.1, 1}, {0.5, 0}, {0.6, 0.5}}, 0.75}));
        lab.click("Draw");

        Lab::drag(figure, lab.pointAt(Panel("solution"), 0.5, 0.2),
                  lab.pointAt(Panel("solution"), 0.21, 0.2));
        QCOMPARE(lab.scene().problem.cut.at("cut-at"), 0.2);
        lab.type("N ", "37");
        COMPARE_NEAR(lab.plottedSmallCell(0), 0.75, 1e-9);
        QCOMPARE(lab.window.document().history().count(), 4);
        lab.window.document().history().setIndex(0);
        QVERIFY(lab.scene().problem == onLine());
    }

    static void themeTextSizeKeysAndNames() {
        Lab lab({}, {1760, 1000});
        const double before = lab.find<FigureView>().toWidget({1, 1}).x();
        lab.press(Qt::Key_Plus, Qt::ControlModifier);
        lab.trigger("Dark theme");
        lab.settle();
        QCOMPARE(lab.find<FigureView>().grab().toImage().pixelColor(0, 0), Theme::dark().paper);
        QVERIFY(lab.find<FigureView>().toWidget({1, 1}).x() > before);
        QCOMPARE(lab.find<Field>("α").font().pixelSize(), 15);
        lab.trigger("Dark theme");
        lab.trigger("Usual text");

        for (const QWidget* const widget : lab.window.findChildren<QWidget*>()) {
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0) {
                const auto* const button = qobject_cast<const QAbstractButton*>(widget);
                QVERIFY2(!widget->accessibleName().isEmpty() ||
                             (button != nullptr && !button->text().isEmpty()),
                         widget->metaObject()->className());
            }
        }
        lab.press(Qt::Key_Question);
        QCOMPARE(lab.find<QTreeWidget>().findItems("F5", Qt::MatchRecursive).size(), 1);
    }
};

ADD_TO_SUITE(LectureTest);

} // namespace cutcell

#include "lecture_test.moc"
