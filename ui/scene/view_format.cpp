#include "ui/scene/scene_format.h"

#include "solver/line/mesh/mesh.h"
#include "ui/scene/json_reading.h"
#include "ui/scene/json_writing.h"

namespace cutcell {
namespace {

const Names nearCellNames{"k-2", "k-1", "k1", "k2", "k+1"};
const Names matrixFormNames{"weights", "b", "symbols"};
const Names historyNames{"extremes", "small-cell", "total-variation", "mass-drift", "l1", "linf"};
const Names normNames{"l1", "l2", "linf"};

Interval readInterval(const QJsonValue& value, Range allowed) {
    std::vector<double> ends;
    json::readList(value, 2, 2, [&](const QJsonValue& end) {
        ends.push_back(allowed.parse(json::asTyped(end)));
    });
    const Interval interval{ends[0], ends[1]};
    if (!interval.isDrawable()) {
        throw InputError("the second number must be clearly above the first");
    }
    return interval;
}

QString writeInterval(const std::optional<Interval>& interval) {
    return interval ? json::list({json::number(interval->low), json::number(interval->high)})
                    : "null";
}

template <typename Enum>
json::Field choiceField(std::string_view key, const Names& names, Enum& choice) {
    return {key, [&names, &choice](const QJsonValue& value) {
                choice = static_cast<Enum>(findName(json::asTyped(value), names, "value"));
            }};
}

template <typename Enum>
QString writeChoice(const Names& names, Enum choice) {
    return json::word(names[static_cast<int>(choice)]);
}

} // namespace

void readView(const QJsonValue& value, Scene& scene) {
    using json::Value;
    View& view = scene.view;
    const Range runNumbers{1, static_cast<double>(scene.runs.size()), Range::Kind::Whole};
    json::readFields(
        value,
        {
            {"panels",
             [&](Value list) {
                 view.panels.clear();
                 json::readList(list, 1, static_cast<int>(panelNames().size()), [&](Value name) {
                     view.panels.insert(Panel(json::asTyped(name)));
                 });
             }},
            choiceField("layout", layoutNames(), view.layout),
            {"true-scale", [&](Value on) { view.trueScale = json::asSwitch(on); }},
            {"selected-run",
             [&](Value number) {
                 view.selectedRun = runNumbers.parseWhole(json::asTyped(number)) - 1;
             }},
            {"selected-cell",
             [&](Value name) {
                 view.selectedCell =
                     findName(json::asTyped(name), nearCellNames, "cell") + offset::farLeft;
             }},
            {"x-range", [&](Value range) { view.xZoom = readInterval(range, {0, 1}); }},
            {"u-range", [&](Value range) { view.uZoom = readInterval(range, {-1e101, 1e101}); }},
            {"point", [&](Value x) { view.point = Range{0, 1}.parse(json::asTyped(x)); }},
            {"continuation", [&](Value on) { view.showsContinuation = json::asSwitch(on); }},
            choiceField("matrix", matrixFormNames, view.matrixForm),
            choiceField("history", historyNames, view.history),
            choiceField("norm", normNames, view.errorNorm),
            {"slow-motion",
             [&](Value phase) { view.slowMotion = slowMotionRange.parse(json::asTyped(phase)); }},
            {"play", [&](Value on) { view.playsOnClick = json::asSwitch(on); }},
        });
}

QString writeView(const View& view) {
    QStringList panels;
    for (const Panel panel : view.panels) {
        panels << json::word(panel.name());
    }
    json::Members members{
        {"panels", json::list(panels)},
        {"layout", writeChoice(layoutNames(), view.layout)},
        {"true-scale", json::onOff(view.trueScale)},
        {"selected-run", json::number(view.selectedRun + 1)},
        {"selected-cell", writeChoice(nearCellNames, view.selectedCell - offset::farLeft)},
        {"x-range", writeInterval(view.xZoom)},
        {"u-range", writeInterval(view.uZoom)},
        {"continuation", json::onOff(view.showsContinuation)},
        {"matrix", writeChoice(matrixFormNames, view.matrixForm)},
        {"history", writeChoice(historyNames, view.history)},
        {"norm", writeChoice(normNames, view.errorNorm)},
        {"slow-motion", view.slowMotion ? json::number(*view.slowMotion) : "null"},
        {"play", json::onOff(view.playsOnClick)},
    };
    if (view.point) { // left out otherwise, so that earlier releases can read the scene
        members.emplace_back("point", json::number(*view.point));
    }
    return json::object(members);
}

} // namespace cutcell
