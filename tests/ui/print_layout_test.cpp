#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/document/lessons.h"
#include "ui/export/handout/page.h"
#include "ui/export/plan/slide_animation.h"
#include "ui/panels/panel.h"
#include "ui/panels/run_names.h"

namespace cutcell {

class PrintLayoutTest : public QObject {
    Q_OBJECT

    QImage drawn(const Scene& scene, const FigureStyle& style, double scale = 1) {
        QImage image((scale * style.fixedSize.value_or(QSizeF())).toSize(), QImage::Format_RGB32);
        m_figure.paint(image, image.size(), PictureSolver().solve(scene), style);
        return image;
    }

    Figure m_figure;

private slots:
    static void sizesAreReadInAnyUnit() {
        for (const char* text :
             {"85x60mm", "8.5x6cm", "8,5 × 6 CM", "85mm x 6cm", " 85 X 60 mm "}) {
            QCOMPARE(ExportSize::parse(text).text(), "85x60mm");
        }
        QCOMPARE(ExportSize::parse("3.5x2in").text(), "88.9x50.8mm");
        QCOMPARE(ExportSize::parse("850x600").text(), "850x600");
    }

    void aColumnShowsThePapersFourValues() {
        Scene scene;
        scene.view.panels = {Panel("solution"), Panel("closeup")};
        const ExportPlan plan{
            .scene = scene, .size = ExportSize::parse("one-column"), .theme = &Theme::print()};
        drawn(scene, plan.style());
        QCOMPARE(valuesInTable(m_figure.drawing()), "0.00 0.50 1.00 2.00");
        QCOMPARE(shareOfTextSize(scene, plan.style()), 1.0);
    }

    void sixRunsDifferInTheirDashesAndInTheirHatching() {
        QSet<QList<qreal>> dashes;
        QList<QImage> bars;
        for (int style = 0; style < mostRuns; ++style) {
            Scene scene = sceneWith({"ghost", "dod"});
            scene.runs[1].style = style;
            scene.view.panels = {Panel("closeup")};
            dashes << Theme::print().penOf(scene.runs[1], 1).dashPattern();
            const QImage image =
                drawn(scene, {.theme = &Theme::print(), .fixedSize = QSizeF(700, 400)}, 2);
            // The second run has the right half of k₁, up to 1.
            const QImage bar = image.copy(
                QRect((2 * plotOf(m_figure.drawing(), Panel("closeup")).pixel(0.28, 0.6)).toPoint(),
                      QSize(30, 30)));
            QVERIFY(!bars.contains(bar));
            bars << bar;
        }
        QCOMPARE(dashes.size(), mostRuns);
    }

    void everyLessonFitsItsPagesAndEndsOneAtEachQuestion() {
        for (const Lesson& lesson : lessons()) {
            ExportPlan plan;
            plan.setHandout(lesson.opened());
            const QSizeF paper = papers.back().millimetres;
            int slides = 0;
            for (const ExportPage& page : layOutHandout(plan, paper)) {
                for (const PlacedFigure& figure : page.figures) {
                    QVERIFY(QRectF({}, paper).adjusted(15, 15, -15, -15).contains(figure.place));
                    if (figure.moment == Moment::Start) {
                        ++slides;
                        QVERIFY(!figure.scene.isQuestion() || &figure == &page.figures.back());
                        drawn(figure.scene, figure.style);
                        QCOMPARE(collision(m_figure.drawing(),
                                           figure.style.fixedSize.value_or(QSizeF())),
                                 "");
                        QCOMPARE(m_figure.drawing().textsCutShort.join('|'), "");
                    }
                }
            }
            QCOMPARE(slides, lesson.opened().slideCount());
        }
    }

    static void aLongAnimationIsThinnedAndKeepsItsEnds() {
        Scene slide;
        slide.steps = 10'000;
        QCOMPARE(SlideAnimation(slide).frameCount(), 1);
        slide.view.playsOnClick = true;
        const SlideAnimation animation(slide);
        QVERIFY(animation.frameCount() < 50);
        QCOMPARE(animation.sceneAt(0).step, 1);
        QCOMPARE(animation.sceneAt(animation.frameCount() - 1).step, 10'000);
    }
};

ADD_TO_SUITE(PrintLayoutTest);

} // namespace cutcell

#include "print_layout_test.moc"
