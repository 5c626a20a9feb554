#include "ui/scene/scene_format.h"

#include "solver/line/mesh/drawn_data.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

QString shellWord(QString word) {
    static const QRegularExpression harmless(
        QRegularExpression::anchoredPattern("[A-Za-z0-9_.,:=+/-]+"));
    return harmless.match(word).hasMatch() ? word : '\'' + word.replace('\'', R"('\'')") + '\'';
}

std::string panelList(const Panels& panels) {
    Names names;
    for (const Panel panel : panels) {
        names.push_back(panel.name());
    }
    return joined(names, ",");
}

} // namespace

QString commandLineOf(const Scene& scene) {
    const Scene usual;
    QString line = "cutcell-lab";
    const auto add = [&](std::string_view option, const std::string& value,
                         const std::string& usualValue = {}) {
        if (value != usualValue) {
            line += " --" + QString::fromStdString(std::string(option)) + ' ' +
                    shellWord(QString::fromStdString(value));
        }
    };
    for (const Parameter& parameter : problemParameters()) {
        add(parameter.name, formatNumber(parameter.get(scene.problem)),
            formatNumber(parameter.get(usual.problem)));
    }
    add("initial", scene.problem.initial, usual.problem.initial);
    add("drawn", scene.problem.drawn ? formatDrawn(*scene.problem.drawn) : "");
    add("steps", formatSteps(scene.steps), formatSteps(usual.steps));
    add("step", std::to_string(scene.shownStep()));
    add("panels", panelList(scene.view.panels), panelList(usual.view.panels));
    add("layout", scene.view.layout == Layout::Grid ? "grid" : "");
    for (const int run : scene.visibleRuns()) {
        add("scheme", scene.runs[run].scheme.text());
    }
    return line;
}

} // namespace cutcell
