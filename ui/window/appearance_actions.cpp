#include "ui/window/actions.h"

#include <QSettings>

namespace cutcell {
namespace {

constexpr auto darkKey = "dark-theme";
constexpr auto textStepKey = "text-size-step";

int textStep() {
    return std::clamp(QSettings().value(textStepKey).toInt(), -2, 7);
}

void applySettings() {
    applyAppearance(QSettings().value(darkKey).toBool() ? Theme::dark() : Theme::light(),
                    std::pow(1.1, textStep()));
}

void changeSetting(const char* key, const QVariant& value) {
    QSettings().setValue(key, value);
    applySettings();
}

} // namespace

QList<QAction*> setUpAppearance(QWidget& window) {
    applySettings();
    QAction* const dark = window.addAction(Text::tr("Dar&k theme"), Text::tr("Ctrl+Shift+D"),
                                           &window, [](bool on) { changeSetting(darkKey, on); });
    dark->setCheckable(true);
    dark->setChecked(QSettings().value(darkKey).toBool());
    QAction* const larger = window.addAction(Text::tr("&Larger text"), &window,
                                             [] { changeSetting(textStepKey, textStep() + 1); });
    larger->setShortcuts({Text::tr("Ctrl++"), Text::tr("Ctrl+=")});
    return {dark, larger,
            window.addAction(Text::tr("&Smaller text"), Text::tr("Ctrl+-"), &window,
                             [] { changeSetting(textStepKey, textStep() - 1); }),
            window.addAction(Text::tr("Usual te&xt size"), Text::tr("Ctrl+0"), &window,
                             [] { changeSetting(textStepKey, 0); })};
}

} // namespace cutcell
