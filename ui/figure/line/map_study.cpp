#include "ui/figure/line/map_study.h"

#include "solver/line/analysis/analysis.h"
#include "ui/figure/text.h"

namespace cutcell {

Range mapRange(const Scheme& scheme, std::string_view axis) {
    return axis == "lambda" ? Range{0, 1.2} : scheme.type().key(axis).slider;
}

QString mapSymbol(const Scheme& scheme, std::string_view axis) {
    return axis == "lambda" ? "λ" : toQString(scheme.type().key(axis).symbol);
}

void setOnMap(Problem& problem, Scheme& scheme, std::string_view axis, double value) {
    if (axis == "lambda") {
        problem.lambda = value;
    } else {
        scheme = scheme.with(axis, value);
    }
}

std::optional<QPointF> placeOnMap(const Problem& problem, const Scheme& scheme,
                                  const Scheme& mapped) {
    const auto& axes = lineSchemeOf(mapped).map;
    if (!axes || &scheme.type() != &mapped.type()) {
        return std::nullopt;
    }
    for (const Key& key : scheme.type().keys) {
        const bool mayDiffer =
            key.setsEta || key.name == axes->x || key.name == axes->y || key.name == "limiter";
        if (!mayDiffer && scheme.value(key.name) != mapped.value(key.name)) {
            return std::nullopt;
        }
    }
    const Penalty penalty = penaltyOf(scheme, problem);
    if (axes->y == "kappa" && penalty.eta < 0) {
        return std::nullopt; // no κ gives a negative η
    }
    const auto valueOn = [&](std::string_view axis) {
        if (axis == "lambda") {
            return problem.lambda;
        }
        if (scheme.gives(axis) || !scheme.type().key(axis).setsEta) {
            return scheme.value(axis);
        }
        return axis == "kappa" ? penalty.kappa : penalty.eta;
    };
    return QPointF(valueOn(axes->x), valueOn(axes->y));
}

std::optional<Study> MapRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    const auto& axes = lineSchemeOf(scheme).map;
    if (!axes || (axes->demands && isPapersSetting(scheme))) {
        return std::nullopt;
    }
    // A map takes thousands of spectra, so their matrices must stay small at a higher degree too.
    MapRequest request{analyzedProblem(scene.problem, degreeOf(scheme) == 0 ? 65 : 17), scheme};
    // It tries all values on its axes itself, and so need not start over when one of them moves.
    setOnMap(request.problem, request.scheme, axes->x, 1);
    setOnMap(request.problem, request.scheme, axes->y, 1);
    return Study(request);
}

VerdictMap MapRequest::study(const Progress& progress, const Preview<VerdictMap>& preview) const {
    const MapAxes axes = lineSchemeOf(scheme).map.value_or(MapAxes());
    // With tiles of these sizes, edges fall on λ = 1, on the paper's κ, and on η = 0 and 1.
    const auto tilesOn = [this](std::string_view axis) {
        const Range range = mapRange(scheme, axis);
        return qRound((range.high - range.low) / (axis == "lambda" ? 0.1 : 0.25));
    };
    const VerdictMap coarse{mapRange(scheme, axes.x), mapRange(scheme, axes.y), tilesOn(axes.x),
                            tilesOn(axes.y)};
    const auto verdictAt = [&](double x, double y) {
        MapRequest there = *this;
        setOnMap(there.problem, there.scheme, axes.x, x);
        setOnMap(there.problem, there.scheme, axes.y, y);
        return verdictOf(there.problem, there.scheme);
    };
    const auto start = std::chrono::steady_clock::now();
    const auto showIfSlow = [&](VerdictMap rough) { // a quick map would only flicker
        if (preview && std::chrono::steady_clock::now() - start > std::chrono::milliseconds(150)) {
            preview(std::move(rough));
        }
    };
    return mapVerdicts(coarse, verdictAt, progress, showIfSlow);
}

} // namespace cutcell
