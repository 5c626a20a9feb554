#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "tests/support/suite.h"
#include "ui/export/dialog/dialog.h"
#include "ui/window/why_panel.h"

#include <QCheckBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextBrowser>

namespace cutcell {

class FirstScreenTest : public QObject {
    Q_OBJECT

    /// What a desktop's bars leave of a screen of 1366×768.
    static constexpr QSize laptop{1366, 700};

    template <typename Widget>
    static bool shows(Lab& lab, const QString& name) {
        return std::ranges::any_of(lab.window.findChildren<Widget*>(), [&](const Widget* widget) {
            return widget->isVisible() && widget->accessibleName().startsWith(name);
        });
    }

private slots:
    static void whyStartsClosed() {
        MainWindow window({}, {1920, 1080});
        window.show();
        QVERIFY(!window.findChild<WhyPanel*>()->isVisible());
    }

    static void theMainControlsComeFirstAndNeedNoScrollBar() {
        for (const Scene& scene :
             {Scene(), rampWith({"dod:kappa=0", "dod:kappa=0.5", "dod", "dod:kappa=2"})}) {
            Lab lab(scene, laptop);
            QList<int> tops;
            for (const QWidget* const control : std::initializer_list<QWidget*>{
                     &lab.find<Slider>("α"), &lab.find<Slider>("λ"),
                     &lab.find<QComboBox>("Stabilization"), &lab.find<Slider>("η"),
                     &lab.find<QListWidget>("Runs"), &lab.find<Slider>("N")}) {
                tops << control->mapTo(&lab.window, QPoint()).y();
            }
            QVERIFY(std::ranges::is_sorted(tops));
            QTRY_COMPARE(lab.find<QScrollArea>().verticalScrollBar()->maximum(), 0);
        }
    }

    static void rareControlsShowWhenAskedForOrUsed() {
        Lab lab({}, laptop);
        const auto onShow = [&] {
            return QList<bool>{shows<Slider>(lab, "θ"), shows<QComboBox>(lab, "degree"),
                               shows<QComboBox>(lab, "time stepper"), shows<Slider>(lab, "λc"),
                               shows<QCheckBox>(lab, {})};
        };
        QCOMPARE(onShow(), QList<bool>(5, false));
        lab.click("More");
        QCOMPARE(onShow(), QList<bool>(5, true));
        lab.type("θ", "0.5");
        lab.click("More");
        QCOMPARE(onShow(), (QList<bool>{true, false, false, false, false}));
        lab.type("θ", "0");
        QVERIFY(shows<Slider>(lab, "θ"));
    }

    static void aClickOnARowOfTheTableSelectsItsRun() {
        Lab lab({}, laptop);
        auto& figure = lab.find<FigureView>("Figure");
        QTest::mouseClick(
            &figure, Qt::LeftButton, {},
            figure.toWidget(lab.drawing().runTargets.at(1).second.center()).toPoint());
        QCOMPARE(lab.scene().view.selectedRun, 1);
    }

    static void playingWidensTheAxisToTheWholeRun() {
        Lab lab({}, laptop);
        QVERIFY(plotOf(lab.drawing(), Panel("closeup")).y.low > -0.2);
        lab.window.playback().setSpeed(1e-6);
        lab.trigger("Play or pause");
        QVERIFY(plotOf(lab.drawing(), Panel("closeup")).y.low < -0.5); // κ = 2 will undershoot
    }

    static void framesOfTheWholeRunTakeTwoActions() {
        const Scratch scratch;
        Scene scene;
        scene.steps = 3;
        Lab lab(scene, laptop);
        lab.trigger("Export the run as PNG frames");
        QVERIFY(!shows<QCheckBox>(lab, "Matrix"));
        QTest::mouseClick(&lab.find<QPushButton>("Export"), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(!lab.find<ExportDialog>().isExporting(), 120'000);
        QCOMPARE(Scratch::list("cutcell").size(), 4);
    }

    static void helpOpensTheManualAndItsLinksWork() {
        Lab lab({}, laptop);
        lab.trigger("Manual");
        auto& browser = lab.find<QTextBrowser>("Manual");
        VERIFY_CONTAINS(browser.toPlainText(), "small cell problem");
        browser.setSource(QUrl("docs/mathematics.md#verdicts"));
        VERIFY_CONTAINS(browser.toPlainText(), "Verdicts");
        QVERIFY(browser.verticalScrollBar()->value() > 0);
    }

    static void cleanupTestCase() { QSettings().clear(); }
};

ADD_TO_SUITE(FirstScreenTest);

} // namespace cutcell

#include "first_screen_test.moc"
