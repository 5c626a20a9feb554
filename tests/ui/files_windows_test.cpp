#include "tests/support/folders.h"
#include "tests/support/suite.h"
#include "ui/files/staging.h"

namespace cutcell {

class FilesWindowsTest : public QObject {
    Q_OBJECT

    static QString complaintAbout(const QString& path) {
        return refusal<std::runtime_error>([&] { writeFile(path, "new"); });
    }

private slots:
    static void aNameThatWindowsKeepsIsRefused() {
        const Scratch scratch;
        for (const char* name : {"ab:c.png", "a?.png", "aux.png"}) {
            VERIFY_CONTAINS(complaintAbout(name), "Windows allows no");
        }
        QCOMPARE(complaintAbout("auxiliary.png"), "");
        QCOMPARE(Scratch::list(), QStringList{"auxiliary.png"});
    }

    static void aFileThatIsOpenElsewhereStays() {
        const Scratch scratch;
        Scratch::write("a.pdf", "old");
        QFile viewer("a.pdf");
        QVERIFY(viewer.open(QIODevice::ReadOnly));
        VERIFY_CONTAINS(complaintAbout("a.pdf"), "open in another program");
        QCOMPARE(bytesOf("a.pdf"), "old");
        QCOMPARE(Scratch::list(), QStringList{"a.pdf"});
    }

    static void aLongPathIsWrittenAndThenTaken() {
        const Scratch scratch;
        const QString path = (QString(99, 'a') + '/').repeated(3) + "a.png";
        Scratch::write(path, "old");
        QVERIFY(isTaken(path));
        QCOMPARE(complaintAbout(path), "");
        QCOMPARE(bytesOf(path), "new");
    }
};

ADD_TO_SUITE(FilesWindowsTest);

} // namespace cutcell

#include "files_windows_test.moc"
