#include "app/command.h"
#include "app/gui_application.h"
#include "app/scene_options.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

namespace cutcell {
namespace {

void openWindow(const Arguments& arguments) {
    const Contents contents = contentsFrom(arguments);
    if (arguments.has("restore") && arguments.file()) {
        throw InputError("--restore and FILE both say what to open; give one of them");
    }
    const auto application = startWindowApplication();
    applyAppearance(Theme::light(), 1);
    MainWindow window(contents);
    window.files().setOrigin(arguments.file().value_or(QString()));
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
