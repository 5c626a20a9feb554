#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "ui/export/exporter.h"
#include "ui/figure/style/typefaces.h"
#include "ui/options/command_line.h"

#include <QFontDatabase>
#include <QScreen>

namespace cutcell {

/// What must hold whatever the machine has: its typefaces, its shell and its screen.
class SystemsTest : public QObject {
    Q_OBJECT

private slots:

    static void theTypefacesComeWithTheProgram() {
        QCOMPARE(QFontInfo(labFont(14)).family(), "Inter");
        for (const QString& family : mathFamilies() + codeFamilies()) {
            QVERIFY2(QFontDatabase::hasFamily(family), qPrintable(family));
        }
        QVERIFY(!QFontDatabase::hasFamily(
            "Inter Display")); // which the machine has, and the tests must not see
    }

    static void theyHaveEveryCharacterOfTheProgramAndItsLessons() {
        static const QRegularExpression comment("// .*");
        QString text;
        for (const char* folder : {"/ui", "/solver", "/resources/lessons"}) {
            for (QDirIterator files(QString(SOURCES) + folder, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                text += QString(bytesOf(files.next())).remove(comment);
            }
        }
        QVERIFY(text.contains("η"));
        QCOMPARE(charactersWithoutGlyph(text), "");
        QCOMPARE(charactersWithoutGlyph("a漢 字漢\n"), "漢字");
    }

    static void withNoTypefaceNothingIsExported() {
        const Scratch scratch;
        Figure figure;
        QFontDatabase::removeAllApplicationFonts();
        const QString complaint =
            refusal<std::runtime_error>([&] { runExport({.path = "a.png"}, directly(figure)); });
        loadTypefaces();
        VERIFY_CONTAINS(complaint, "empty boxes");
        QCOMPARE(Scratch::list(), QStringList());
    }

    static void aWordIsQuotedForItsShell() {
        // moc stumbles over quotation marks in raw strings, so here ¨ stands for one.
        const auto forWindows = [](QString word) {
            return shellWord(word.replace("¨", "\""), Shell::CommandPrompt).replace('"', "¨");
        };
        QCOMPARE(shellWord("it's x^2", Shell::Posix), "'it'\\''s x^2'");
        QCOMPARE(forWindows("dod:kappa=2"), "dod:kappa=2");
        QCOMPARE(forWindows("it's x^2 & <y>"), "¨it's x^2 & <y>¨");
        QCOMPARE(forWindows("C:\\my talk\\"), "¨C:\\my talk\\\\¨");
        QCOMPARE(forWindows("a%b%c$d"), "¨a¨^%¨b¨^%¨c¨^$¨d¨");
        QCOMPARE(forWindows("a¨b"), "¨a¨\\^¨¨b¨");
    }

    static void onASmallScreenTheDesktopSetsTheWindowsSize() {
        const MainWindow window{Contents()};
        QCOMPARE(window.screen()->size(), QSize(1024, 768));
        QVERIFY(window.isMaximized());
        QVERIFY(window.width() < 1024 && window.height() < 768);
    }
};

ADD_TO_SUITE(SystemsTest);

} // namespace cutcell

#include "systems_test.moc"
