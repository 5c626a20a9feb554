#include "ui/options/scene_file.h"

namespace cutcell {

void readDrawn(Scene& scene, json::Value value) {
    using json::Value;
    DrawnData drawn;
    const auto readPlateau = [&](Value pair) {
        const auto [start, height] = json::readPair(pair, drawnValueRange);
        drawn.plateaus.push_back({start, height});
    };
    json::readFields(
        value,
        {{"plateaus", [&](Value list) { json::readList(list, 1, mostDrawnPlateaus, readPlateau); }},
         {"small-cell",
          [&](Value number) { drawn.smallCell = drawnValueRange.parse(json::asTyped(number)); }}});
    if (drawn.plateaus.empty()) {
        drawn.plateaus.push_back({0, 0});
    }
    checkDrawn(drawn);
    scene.problem.drawn = drawn;
}

QString writeDrawn(const Scene& scene) {
    if (!scene.problem.drawn) {
        return "null";
    }
    const DrawnData& drawn = *scene.problem.drawn;
    QStringList plateaus;
    for (const auto [start, value] : drawn.plateaus) {
        plateaus << json::pair(start, value);
    }
    return json::object(
        {{"plateaus", json::list(plateaus)}, {"small-cell", json::number(drawn.smallCell)}});
}

} // namespace cutcell
