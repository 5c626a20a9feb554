#include "tests/support/folders.h"
#include "tests/support/suite.h"
#include "ui/files/files.h"

namespace cutcell {

class FilesPosixTest : public QObject {
    Q_OBJECT

private slots:
    static void aSceneIsSavedThroughALink() {
        const Scratch scratch;
        QVERIFY(QFile::link("nowhere", "dangling") && QFile::link("loop", "loop"));
        saveContents("dangling", {});
        QVERIFY(loadContents("nowhere") == Contents());
        VERIFY_CONTAINS(refusal<std::runtime_error>([] { saveContents("loop", {}); }), "links");
    }
};

ADD_TO_SUITE(FilesPosixTest);

} // namespace cutcell

#include "files_posix_test.moc"
