#include "ui/options/scene_file.h"

#include "solver/line/line_model.h"
#include "solver/line/mesh/mesh.h"
#include "ui/json/json_reading.h"
#include "ui/json/json_writing.h"
#include "ui/options/model_switch.h"

namespace cutcell {
using namespace line;
namespace {

const Names nearCellNames{"k-2", "k-1", "k1", "k2", "k+1"};
const Names rampCellNames{"l", "t", "p"};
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

bool isKeyOf(const Model& model, std::string_view key) {
    static const Names ofLine{"true-scale", "point", "continuation", "matrix", "slow-motion"};
    return &model == &line::model() ? key != "y-range" : std::ranges::count(ofLine, key) == 0;
}

void readSelectedCell(const QJsonValue& value, Scene& scene) {
    View& view = scene.view;
    if (scene.model == &line::model()) {
        view.selectedCell = findName(json::asTyped(value), nearCellNames, "cell") + offset::farLeft;
    } else if (value.isArray()) {
        const Range numbers{1, scene.model->findParameter("cells")->range.high, Range::Kind::Whole};
        std::vector<int> place;
        json::readList(value, 2, 2, [&](const QJsonValue& number) {
            place.push_back(numbers.parseWhole(json::asTyped(number)) - 1);
        });
        view.pickedCell = {place[0], place[1]};
    } else {
        view.selectedCell = findName(json::asTyped(value), rampCellNames, "cell") - 1;
    }
}

QString writeSelectedCell(const Scene& scene) {
    const View& view = scene.view;
    if (scene.model == &line::model()) {
        return writeChoice(nearCellNames, view.selectedCell - offset::farLeft);
    }
    if (const auto& cell = view.pickedCell) {
        return json::list({json::number(cell->first + 1), json::number(cell->second + 1)});
    }
    return writeChoice(rampCellNames, view.selectedCell + 1).toUpper();
}

} // namespace

void readView(const QJsonValue& value, Scene& scene) {
    using json::Value;
    View& view = scene.view;
    const Range runNumbers{1, static_cast<double>(scene.runs.size()), Range::Kind::Whole};
    std::vector<json::Field> fields{
        {"panels",
         [&](Value list) {
             view.panels.clear();
             json::readList(list, 1, static_cast<int>(panelNames().size()), [&](Value name) {
                 view.panels.insert(panelNamed(json::asTyped(name), *scene.model));
             });
         }},
        choiceField("layout", layoutNames(), view.layout),
        {"true-scale", [&](Value on) { view.trueScale = json::asSwitch(on); }},
        {"selected-run",
         [&](Value number) {
             view.selectedRun = runNumbers.parseWhole(json::asTyped(number)) - 1;
         }},
        {"selected-cell", [&](Value cell) { readSelectedCell(cell, scene); }},
        {"x-range", [&](Value range) { view.xZoom = readInterval(range, {0, 1}); }},
        {"y-range", [&](Value range) { view.yZoom = readInterval(range, {0, 1}); }},
        {"u-range", [&](Value range) { view.uZoom = readInterval(range, {-1e101, 1e101}); }},
        {"point", [&](Value x) { view.point = Range{0, 1}.parse(json::asTyped(x)); }},
        {"continuation", [&](Value on) { view.showsContinuation = json::asSwitch(on); }},
        choiceField("matrix", matrixFormNames, view.matrixForm),
        choiceField("history", historyNames, view.history),
        choiceField("norm", normNames, view.errorNorm),
        {"slow-motion",
         [&](Value phase) { view.slowMotion = slowMotionRange.parse(json::asTyped(phase)); }},
        {"play", [&](Value on) { view.playsOnClick = json::asSwitch(on); }},
    };
    for (json::Field& field : fields) {
        if (!isKeyOf(*scene.model, field.key)) {
            field.read = [&scene, key = field.key](Value) {
                requireOnModel(false, key, *scene.model);
            };
        }
    }
    json::readFields(value, fields);
    requireOnModel(appliesTo(view.history, *scene.model),
                   "the history of " + std::string(historyNames[static_cast<int>(view.history)]),
                   *scene.model);
}

QString writeView(const Scene& scene) {
    const View& view = scene.view;
    QStringList panels;
    for (const Panel panel : view.panels) {
        panels << json::word(panel.name());
    }
    json::Members members{
        {"panels", json::list(panels)},
        {"layout", writeChoice(layoutNames(), view.layout)},
        {"true-scale", json::onOff(view.trueScale)},
        {"selected-run", json::number(view.selectedRun + 1)},
        {"selected-cell", writeSelectedCell(scene)},
        {"x-range", writeInterval(view.xZoom)},
        {"y-range", writeInterval(view.yZoom)},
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
    std::erase_if(members,
                  [&](const auto& member) { return !isKeyOf(*scene.model, member.first); });
    return json::object(members);
}

} // namespace cutcell
