#include "app/command.h"

#include "app/console.h"

#include <array>

namespace cutcell {
namespace {

constexpr std::string_view noDisplay =
    "cannot open the window: there is no display. The other commands work without "
    "one; cutcell-lab --help lists them";

/// Qt gets no arguments of ours: it would take some, such as -style, for its own.
std::unique_ptr<QApplication> startApplication() {
    static std::string name = "cutcell-lab";
    static std::array<char*, 2> arguments{name.data(), nullptr};
    static int count = 1;
    QApplication::setOrganizationName("cutcell-lab");
    QApplication::setApplicationName("cutcell-lab");
    QApplication::setApplicationVersion(CUTCELL_VERSION);
    QApplication::setDesktopFileName("cutcell-lab");
    return std::make_unique<QApplication>(count, arguments.data());
}

void explainFailedStart(QtMsgType type, const QMessageLogContext& /*context*/,
                        const QString& message) {
    if (type == QtFatalMsg) {
        printNotice(noDisplay);
        std::_Exit(1);
    }
    if (!message.contains("platform plugin") && !message.contains("XDG_RUNTIME_DIR")) {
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
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    return startWindowApplication();
}

} // namespace cutcell
