#include "app/command.h"
#include "app/gui_application.h"
#include "app/scene_options.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

namespace cutcell {
namespace {

void openWindow(const Arguments& arguments) {
    Scene scene = sceneFrom(arguments);
    const auto application = startWindowApplication();
    applyAppearance(Theme::light(), 1);
    MainWindow window(std::move(scene));
    window.show();
    QApplication::exec();
}

} // namespace

Command windowCommand() {
    return {"", "[FILE] [options]", "Open the window", {}, openWindow};
}

} // namespace cutcell
