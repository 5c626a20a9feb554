#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "ui/document/lessons.h"
#include "ui/export/dialog/dialog.h"
#include "ui/files/files.h"
#include "ui/options/command_line.h"

#include <QClipboard>

namespace cutcell {

class ExportDialogTest : public QObject {
    Q_OBJECT

    static QString outcomeOfExport(Lab& lab) {
        const bool hasEnded =
            QTest::qWaitFor([&] { return !lab.find<ExportDialog>().isExporting(); }, 120'000);
        return hasEnded ? lab.window.findChild<QLabel*>("outcome")->text() : QString();
    }

    static QString fieldsOnShow(Lab& lab) {
        QStringList names;
        for (const QWidget* const field :
             lab.find<ExportForm>().findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (field->isVisible() && !field->accessibleName().isEmpty() &&
                !field->inherits("QPushButton")) {
                names << field->accessibleName();
            }
        }
        return names.join('|');
    }

    static QString copiedCommand(Lab& lab) {
        lab.click("Copy command");
        return QGuiApplication::clipboard()->text();
    }

private slots:
    static void init() { QSettings().clear(); }
    static void cleanupTestCase() { QSettings().clear(); }

    static void aPurposeShowsOnlyWhatItNeeds() {
        Lab lab;
        lab.trigger("Export…");
        QCOMPARE(fieldsOnShow(lab), "Export|Format|Size|Theme");
        lab.click("For Numbers");
        QCOMPARE(fieldsOnShow(lab), "Export");
        lab.click("For Print");
        lab.choose("Format", "PNG");
        QCOMPARE(fieldsOnShow(lab), "Export|Format|Size|Text in points|Dots per inch|Theme|Runs");
        lab.choose("Export", "handout");
        QCOMPARE(fieldsOnShow(lab), "Export|Paper|Text in points|Theme");
        QVERIFY(lab.find<QLineEdit>("Destination").text().endsWith("cutcell.pdf"));
    }

    static void aColumnIsPreviewedWithThePanelsThatFit() {
        const Scratch scratch;
        Lab lab;
        lab.trigger("Export…");
        lab.click("For Print");
        QTRY_COMPARE(lab.find<ExportPreview>().drawing().panels.size(), 2U);
        lab.find<QCheckBox>("Matrix").setChecked(true);
        lab.find<QCheckBox>("History").setChecked(true);
        VERIFY_CONTAINS(lab.find<ExportDialog>().findChild<ErrorLabel*>()->text(),
                        "do not fit into 85x75mm");
        QVERIFY(!lab.find<QPushButton>("Export").isEnabled());
    }

    static void theChoicesComeBackAndGiveTheirCommand() {
        const Scratch scratch;
        {
            Lab lab;
            lab.trigger("Export…");
            lab.click("For Print");
            lab.choose("Format", "SVG");
            lab.choose("Theme", "Print");
            lab.find<QLineEdit>("Text in points").setText("7");
            lab.find<QCheckBox>("Header").setChecked(false);
            lab.find<QLineEdit>("Destination").setText("it's mine.svg");
            lab.find<QPushButton>("Export").click();
            VERIFY_CONTAINS(outcomeOfExport(lab), "Exported");
            QVERIFY(bytesOf("it's mine.svg").contains("<svg"));
        }
        Scene scene;
        scene.problem.lambda = 0.3;
        scene.view.panels = {Panel("closeup")};
        Lab lab(scene);
        lab.trigger("Export…");
        QCOMPARE(copiedCommand(lab), "cutcell-lab export --lambda 0.3 --step 1 --panels closeup "
                                     "--size 85x75mm --font-size 7 --theme print --hide header "
                                     "--out " +
                                         shellWord("it's mine.svg"));
        VERIFY_CONTAINS(outcomeOfExport(lab), "✓");
        lab.window.document().edit("", [](Scene& edited) { edited.runs[0].label = "mine"; });
        copiedCommand(lab);
        VERIFY_CONTAINS(outcomeOfExport(lab), "Save first");
    }

    static void theCommandOfALessonNamesIt() {
        const Scratch scratch;
        Lab lab;
        lab.window.document().load(lessonNamed("verdicts").opened(1));
        lab.trigger("Export a handout");
        lab.find<QLineEdit>("Destination").setText("a.pdf");
        QCOMPARE(copiedCommand(lab),
                 "cutcell-lab export --lesson verdicts --handout --paper a4 --out a.pdf");
        lab.click("For Web");
        lab.choose("Export", "sweep");
        QCOMPARE(copiedCommand(lab), "cutcell-lab export --lesson verdicts --slide 2 --step 1 "
                                     "--sweep kappa=0:2.5:51 --out a.html");
    }

    static void theDialogPreviewsExportsAndAsksBeforeOverwriting() {
        const Scratch scratch;
        Lab lab;
        lab.trigger("Export…");
        lab.choose("Export", "range");
        lab.find<QLineEdit>("First").setText("2:99");
        VERIFY_CONTAINS(lab.find<ExportDialog>().findChild<ErrorLabel*>()->text(), "2 to 25");
        lab.find<QLineEdit>("First").setText("2:6:2");
        QTRY_VERIFY(textOf(lab.find<ExportPreview>().drawing()).contains("|step 2|"));
        auto& start = lab.find<QPushButton>("Export");
        start.click();
        VERIFY_CONTAINS(outcomeOfExport(lab), "Exported");
        QCOMPARE(Scratch::list("cutcell").size(), 3);
        QCOMPARE(loadContents("cutcell/frame_00002.png").scene.step, 6);

        lab.find<QLineEdit>("First").setText("0:0");
        lab.answerNext(QMessageBox::No);
        start.click();
        VERIFY_CONTAINS(lab.asked, "Replace");
        QCOMPARE(Scratch::list("cutcell").size(), 3);
    }

    static void cancellingOrClosingLeavesNothing() {
        const Scratch scratch;
        Scene scene;
        scene.steps = 90'000;
        {
            Lab lab(scene);
            lab.trigger("Export…");
            lab.choose("Export", "range");
            lab.find<QLineEdit>("First").setText("0:90000");
#ifdef Q_OS_WIN // Debian has no ffmpeg for it
            const std::array formats{"PNG", "PDF"};
#else
            const std::array formats{"PNG", "MP4", "PDF"};
#endif
            for (const char* format : formats) {
                lab.choose("Format", format);
                lab.find<QPushButton>("Export").click();
                QTRY_VERIFY(!Scratch::list().isEmpty());
                lab.type("κ", "0.5"); // the window lives meanwhile
                COMPARE_NEAR(lab.plottedSmallCell(3), 0.5, 1e-9);
                lab.click("Cancel");
                VERIFY_CONTAINS(outcomeOfExport(lab), "Cancelled");
                QCOMPARE(Scratch::list(), QStringList());
            }
            lab.find<QPushButton>("Export").click();
            QTRY_VERIFY(!Scratch::list().isEmpty());
            lab.window.document().load({}); // so that only the export is at stake
            lab.answerNext(QMessageBox::No);
            QVERIFY(!lab.window.close());
            VERIFY_CONTAINS(lab.asked, "export is running");
            QVERIFY(lab.find<ExportDialog>().isExporting());
        }
        QCOMPARE(Scratch::list(), QStringList());
    }
};

ADD_TO_SUITE(ExportDialogTest);

} // namespace cutcell

#include "export_dialog_test.moc"
