#include "app/command.h"

#include "app/console.h"

#include <QRegularExpression>
#include <QSettings>

#include <array>

namespace cutcell {
namespace {

#ifdef Q_OS_WIN
// FreeType draws the text as on Linux. Qt's offscreen platform would not know the machine's own
// typefaces here, which a user's text may need.
constexpr auto exportPlatform = "windows:fontengine=freetype";
constexpr std::string_view noDisplay = "cannot start: platforms/qwindows.dll is missing. Unpack "
                                       "the whole zip, and keep its files together";
#else
constexpr auto exportPlatform = "offscreen";
constexpr std::string_view noDisplay =
    "cannot open the window: there is no display. The other commands work without "
    "one; cutcell-lab --help lists them";
#endif

/// Qt gets no arguments of ours: it would take some, such as -style, for its own.
std::unique_ptr<QApplication> startApplication() {
    static std::string name = "cutcell-lab";
    static std::array<char*, 2> arguments{name.data(), nullptr};
    static int count = 1;
    QApplication::setOrganizationName("cutcell-lab");
    QApplication::setApplicationName("cutcell-lab");
    QApplication::setApplicationVersion(CUTCELL_VERSION);
    QApplication::setDesktopFileName("cutcell-lab");
#ifdef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", exportPlatform);        // the window has it too
    QSettings::setDefaultFormat(QSettings::IniFormat); // the registry stays untouched
#endif
    return std::make_unique<QApplication>(count, arguments.data());
}

void explainFailedStart(QtMsgType type, const QMessageLogContext& /*context*/,
                        const QString& message) {
    if (type == QtFatalMsg) {
        printFailure(noDisplay);
        std::_Exit(1);
    }
    static const QRegularExpression harmless(
        "platform plugin|XDG_RUNTIME_DIR|has switched to .*UTF-8|SetProcessDpiAwareness");
    if (!message.contains(harmless)) {
        printNotice(message.trimmed().toStdString());
    }
}

} // namespace

std::unique_ptr<QApplication> startWindowApplication() {
    const QtMessageHandler usual = qInstallMessageHandler(explainFailedStart);
    auto application = startApplication();
    qInstallMessageHandler(usual);
    return application;
}

std::unique_ptr<QApplication> startHeadlessApplication() {
    qputenv("QT_QPA_PLATFORM", exportPlatform);
    qunsetenv("QT_QPA_PLATFORMTHEME");
    return startWindowApplication();
}

} // namespace cutcell
