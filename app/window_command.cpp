#include "app/command.h"
#include "ui/window/main_window.h"

#include <QTranslator>

namespace cutcell {
namespace {

void openWindow(const Arguments& arguments) {
    const Contents contents = contentsFrom(arguments);
    if (arguments.has("restore") && (arguments.file() || arguments.has("lesson"))) {
        throw InputError("--restore and FILE or --lesson both say what to open; give one of them");
    }
    const auto application = startWindowApplication();
    QTranslator translator;
    if (translator.load(QLocale(), "cutcell-lab", "_",
                        QApplication::applicationDirPath() +
                            "/../share/cutcell-lab/translations")) {
        QApplication::installTranslator(&translator);
    }
    MainWindow window(contents);
    window.files().load(contents, arguments.file().value_or(QString()));
    if (arguments.has("restore")) {
        window.session().restoreLast();
    }
    window.show();
    QTimer::singleShot(0, &window.session(), &Session::offerRecovery);
    QApplication::exec();
}

} // namespace

Command windowCommand() {
    return {
        "",
        "[FILE] [options]",
        "Open the window. FILE is a scene, a lecture or an exported PNG, and options override it",
        {{"restore", "", "Bring back the window that was closed last"}},
        openWindow};
}

} // namespace cutcell
