#include "tests/support/suite.h"

#ifdef QT_WIDGETS_LIB
#include <QApplication>
#endif

#include <map>

namespace cutcell {
namespace {

std::map<QString, TestMaker>& suite() {
    static std::map<QString, TestMaker> tests;
    return tests;
}

} // namespace

bool addToSuite(const char* file, TestMaker make) noexcept {
    return suite().emplace(QFileInfo(file).baseName(), make).second;
}

} // namespace cutcell

int main(int argc, char** argv) {
    // The tests never see, or change, the user's own settings, typefaces, screen and desktop.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toLocal8Bit());
    }
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.filePath("no-bus").toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" TEST_DATA "/screens.json");
    qputenv("FONTCONFIG_FILE", TEST_DATA "/no-fonts.conf");
    // Windows has no variables for these folders, so there the name keeps the tests apart.
    QCoreApplication::setOrganizationName("cutcell-lab-tests-" + QDir(home.path()).dirName());
    QSettings::setDefaultFormat(QSettings::IniFormat);
#ifdef QT_WIDGETS_LIB
    const QApplication application(argc, argv);
#else
    const QCoreApplication application(argc, argv);
#endif

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failed = 0;
    for (const auto& [name, make] : cutcell::suite()) {
        if (wanted.isEmpty() || wanted == name) {
            failed += QTest::qExec(make().get(), arguments);
            ++ran;
        }
    }
    return ran == 0 || failed > 0 ? 1 : 0;
}
