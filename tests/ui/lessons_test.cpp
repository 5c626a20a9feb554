#include "tests/support/claims.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/document/lessons.h"
#include "ui/panels/model_look.h"

namespace cutcell {
namespace {

/// Claims are written as a reader sees them, with no regard to which parts are typeset.
QString asRead(QString text) {
    for (const auto& [tex, plain] : {std::pair{"$", ""},
                                     {R"(\frac{1}{2})", "½"},
                                     {R"(\frac{1}{4})", "¼"},
                                     {R"(\sqrt{2})", "√2"},
                                     {"^{65}", "⁶⁵"},
                                     {"L^2", "L²"},
                                     {"η_1", "η₁"},
                                     {"γ_m", "γₘ"},
                                     {"γ_a", "γₐ"}}) {
        text.replace(tex, plain);
    }
    return text;
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    /// A number or a verdict that no claim covers fails too, so a new one cannot slip in untested.
    static void everyClaimHoldsAndNoneIsMissing() {
        std::vector<Lesson> unchecked = lessons();
        QCOMPARE(unchecked.size(), 15U);
        for (const auto& claims : {line::claimsOnTheLine(), ramp::claimsOnTheRamp()}) {
            for (const Claim& claim : claims) {
                Scene& slide =
                    std::ranges::find(unchecked, lessonNamed(claim.lesson).name, &Lesson::name)
                        ->lecture.slides[claim.slide - 1];
                slide.notes = asRead(slide.notes);
                VERIFY_CONTAINS(slide.notes, asRead(claim.words));
                QVERIFY2(claim.holds(slide), claim.words);
                slide.notes.remove(asRead(claim.words));
            }
        }
        const QRegularExpression numberOrVerdict("(?<!k−)[0-9½¼]|monotone|stable|overshoot");
        for (const Lesson& lesson : unchecked) {
            for (const Scene& slide : lesson.lecture.slides) {
                QString notes = asRead(slide.notes);
                QVERIFY2(!notes.remove(QRegularExpression("\\*\\*Predict:.*\\?"))
                              .contains(numberOrVerdict),
                         qPrintable(notes));
            }
        }
    }

    static void everySlideIsLegibleOnASmallProjector() {
        Figure figure;
        QImage image(1024, 680, QImage::Format_RGB32); // the strip of sliders has the rest
        for (const Lesson& lesson : lessons()) {
            for (const Scene& slide : lesson.lecture.slides) {
                figure.paint(image, image.size(), PictureSolver().solve(slide),
                             {.showsNotes = true});
                QCOMPARE(collision(figure.drawing(), QSizeF(image.size()) / figure.scale()), "");
                QVERIFY2(figure.scale() >= 1.05, qPrintable(slide.title));
                QVERIFY2(!textOf(figure.drawing()).contains("…|"),
                         qPrintable(textOf(figure.drawing())));
            }
        }
    }
};

ADD_TO_SUITE(LessonsTest);

} // namespace cutcell

#include "lessons_test.moc"
