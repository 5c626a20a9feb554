#include "tests/support/lab.h"
#include "ui/document/lessons.h"

namespace cutcell {

/// Presenting with a remote, or with the mouse alone.
class RemoteTest : public QObject {
    Q_OBJECT

    static int slideOf(Lab& lab) { return lab.window.document().contents().slide; }

    static void giveLesson(Lab& lab, const Lesson& lesson, const std::function<void()>& next) {
        for (const Scene& slide : lesson.lecture.slides) {
            QVERIFY2(lab.scene() == slide, qPrintable(slide.title));
            QVERIFY(!lab.window.playback().isPlaying());
            VERIFY_CONTAINS(textOf(lab.drawing("Presented")), slide.title);
            if (slide.view.playsOnClick) {
                next();
                QVERIFY(lab.window.playback().isPlaying());
                next();
                QVERIFY(lab.scene().view.slowMotion == 1.0 || lab.scene().step == slide.lastStep());
            }
            next();
        }
    }

    static void clickIn(QWidget& window, const QString& name) {
        for (auto* const button : window.findChildren<QAbstractButton*>()) {
            if (button->accessibleName() == name) {
                QTest::mouseClick(button, Qt::LeftButton);
                return;
            }
        }
        QFAIL(qPrintable(name));
    }

    static bool showsColour(QWidget& window, const QString& sliderName, const QColor& colour) {
        for (auto* const slider : window.findChildren<Slider*>()) {
            if (slider->accessibleName().startsWith(sliderName)) {
                const QImage image = slider->grab().toImage();
                for (int i = 0; i < image.width() * image.height(); ++i) {
                    if (image.pixelColor(i % image.width(), i / image.width()) == colour) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

private slots:
    static void theSlidersDoNotGiveAPredictionAway() {
        Scene scene = sceneWith({"dod:kappa=2"}); // overshoots at step 1
        scene.notes = "Vorhersage: schießt es über?";
        scene.question = true;
        scene.step = 0;
        Lab lab(scene);
        Presentation& presentation = lab.present();
        const Theme& theme = Theme::matching(presentation.palette());
        for (const bool hasStepped : {false, true}) {
            lab.settle();
            QCOMPARE(showsColour(presentation, "Timeline", theme.alarm), hasStepped);
            QCOMPARE(showsColour(presentation, "η", theme.of(Verdict::Monotone)), hasStepped);
            for (const char* figure : {"Presented", "Figure"}) {
                QCOMPARE(textOf(lab.drawing(figure)).contains("can overshoot"), hasStepped);
            }
            QCOMPARE(showsColour(*lab.window.centralWidget(), "η", theme.of(Verdict::Monotone)),
                     hasStepped);
            lab.press(Qt::Key_Right, Qt::ShiftModifier);
        }
    }

    static void aPresentationGoesToTheOtherScreen() {
        QSettings().clear();
        Lab lab({}, {1000, 700});
        lab.window.move(QGuiApplication::primaryScreen()->geometry().topLeft() + QPoint(10, 30));
        QTRY_COMPARE(lab.window.screen(), QGuiApplication::primaryScreen());
        QVERIFY(lab.present().screen() != lab.window.screen());
    }

    static void theBlankingKeysAreFoundByTheirPlace() {
        Lab lab;
        Presentation& presentation = lab.present();
#ifdef Q_OS_WIN
        constexpr quint32 placeOfB = 0x30;
#else
        constexpr quint32 placeOfB = 56;
#endif
        QKeyEvent russian(QEvent::KeyPress, u'И', {}, placeOfB, 0, 0, "и");
        QCoreApplication::sendEvent(&presentation, &russian);
        QCOMPARE(presentation.grab().toImage().pixelColor(3, 3), Qt::black);
    }

    static void theStripChangesTheStabilizationAndShowsNoDeadSlider() {
        Lab lab;
        lab.choose("Lesson", "Four choices");
        const Scene written = lab.scene();
        Presentation& presentation = lab.present();
        const auto shows = [&](const QString& name) {
            return std::ranges::any_of(
                presentation.findChildren<Slider*>(), [&](const Slider* slider) {
                    return slider->isVisible() && slider->accessibleName().startsWith(name);
                });
        };
        QVERIFY(shows("η") && shows("α"));
        const auto choosers = presentation.findChildren<QComboBox*>();
        QComboBox* const type = *std::ranges::find_if(choosers, [](const QComboBox* box) {
            return box->isVisible() && box->accessibleName().startsWith("Stabilization");
        });
        type->showPopup();
        QTest::keyClick(type->view(), Qt::Key_Home);
        QTest::keyClick(type->view(), Qt::Key_Return);
        QCOMPARE(QString::fromStdString(lab.scene().selectedRun().scheme.text()), "none");
        QVERIFY(slideOf(lab) == 0 && !lab.window.playback().isPlaying() && !shows("η"));
        presentation.hide();
        QVERIFY(lab.scene() == written && !lab.window.document().hasUnsavedWork());
    }

    static void theRemoteAloneGivesEveryLesson() {
        Lab lab;
        lab.window.files().replaceWith(lessons().front().opened());
        lab.present();
        for (const Lesson& lesson : lessons()) {
            giveLesson(lab, lesson, [&] { lab.press(Qt::Key_PageDown); });
        }
        lab.press(Qt::Key_PageUp);
        QCOMPARE(slideOf(lab), lab.window.document().contents().slideCount() - 2);
    }

    static void anyRemoteWorksWhateverHasTheFocus() {
        Lab lab;
        QSettings().setValue("presentation-screen", "desk");
        const Presentation& presentation = lab.present();
        QSettings().clear();
        QCOMPARE(presentation.screen()->name(), "desk");
        const std::vector<QWidget*> focused{
            presentation.findChild<Slider*>("λ"), presentation.findChild<Field*>("α"),
            lab.window.centralWidget()->findChild<Slider*>("λ"), &lab.find<QWidget>("Runs")};
        for (const auto& [next, back] : {std::pair{Qt::Key_Right, Qt::Key_Left},
                                         {Qt::Key_Down, Qt::Key_Up},
                                         {Qt::Key_Return, Qt::Key_PageUp}}) {
            for (QWidget* const widget : focused) {
                const Lesson& lesson = lessonNamed("four-choices");
                lab.window.files().replaceWith(lesson.opened());
                Lab::activate(*widget);
                giveLesson(lab, lesson, [&, key = next] {
                    widget->setFocus(Qt::MouseFocusReason);
                    lab.press(key);
                });
                lab.press(back);
                QVERIFY(lab.scene() == lesson.lecture.slides.back());
            }
        }
    }

    static void theMouseAloneGivesALesson() {
        Lab lab;
        const Lesson& lesson = lessonNamed("four-choices");
        lab.window.files().replaceWith(lesson.opened());
        Presentation& presentation = lab.present();
        giveLesson(lab, lesson, [&] { clickIn(presentation, "Next"); });
        clickIn(presentation, "Back");
        QTest::mouseClick(presentation.findChild<FigureView*>(), Qt::LeftButton);
        QVERIFY(lab.window.playback().isPlaying());
        clickIn(presentation, "Play");
        QVERIFY(!lab.window.playback().isPlaying());
        clickIn(presentation, "Leave");
        QVERIFY(!presentation.isVisible());
    }

    static void blankingAndLeavingWorkFromTheMainWindow() {
        Lab lab;
        lab.choose("Lesson", "Four choices");
        Presentation& presentation = lab.present();
        const auto isBlack = [&] {
            return presentation.grab().toImage().pixelColor(3, 3) == Qt::black;
        };
        lab.activate();
        lab.press(Qt::Key_Period);
        QVERIFY(isBlack());
        lab.trigger("Next slide");
        QVERIFY(!isBlack() && slideOf(lab) == 0);
        lab.press(Qt::Key_B);
        QTest::mouseClick(presentation.windowHandle(), Qt::LeftButton);
        QVERIFY(!isBlack());

        lab.activate();
        lab.press(Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(lab.scene().step == 1 && slideOf(lab) == 0);
        lab.press(Qt::Key_Escape);
        QTRY_VERIFY(!presentation.isVisible());
        lab.activate();
        lab.press(Qt::Key_Escape);
        lab.press(Qt::Key_Right);
        // The step that was taken for the audience has ended with the presentation.
        QVERIFY(lab.window.isVisible() && lab.scene().step == 1 && slideOf(lab) == 0);
    }

    static void aWhatIfIsMarkedTypedAndDropped() {
        Lab lab;
        lab.choose("Lesson", "Four choices");
        const Presentation& presentation = lab.present();
        QVERIFY(presentation.isFullScreen());
        auto& field = *presentation.findChild<Field*>("λ");
        field.setFocus();
        field.selectAll();
        QTest::keyClicks(&field, "0.5");
        lab.press(Qt::Key_Left);
        QTest::keyClicks(&field, "7");
        lab.press(Qt::Key_Return);
        VERIFY_CONTAINS(textOf(lab.drawing("Presented")), "|λ = 0.75|");
        QVERIFY(std::ranges::any_of(presentation.findChildren<QLabel*>(), [](const QLabel* label) {
            return label->text().startsWith("what if");
        }));
        QVERIFY(!lab.window.document().hasUnsavedWork());
        lab.press(Qt::Key_R);
        QCOMPARE(lab.scene().problem.lambda, 0.4);
    }
};

ADD_TO_SUITE(RemoteTest);

} // namespace cutcell

#include "remote_test.moc"
#include <QAbstractItemView>
#include <QLabel>
