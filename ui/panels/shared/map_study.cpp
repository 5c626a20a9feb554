#include "ui/panels/shared/map_study.h"

#include "ui/panels/model_look.h"
#include "ui/text/text.h"

namespace cutcell {

namespace {

/// A little past the λ up to which uncut cells are stable, and a whole number of twelve tiles.
double lastLambdaOnMap(const Scheme& scheme) {
    if (degreeOf(scheme) == 0) {
        return isPapersSetting(scheme) ? 1.2 : 2;
    }
    const bool hasTenStages = timeMethodOf(scheme) == TimeMethod::Ssprk104;
    return hasTenStages ? std::array{1.8, 0.96, 0.6}.at(degreeOf(scheme) - 1)
                        : std::array{0.48, 0.3, 0.18}.at(degreeOf(scheme) - 1);
}

} // namespace

bool isKappa(const Scheme& scheme, std::string_view axis) {
    return axis != "lambda" && scheme.type().key(axis).setsEta == EtaRule::Kappa;
}

Range mapRange(const Scheme& scheme, std::string_view axis) {
    if (axis == "lambda") {
        return {0, lastLambdaOnMap(scheme)};
    }
    if (isKappa(scheme, axis) && degreeOf(scheme) > 0) { // there the stable κ are fewer
        return {0, timeMethodOf(scheme) == TimeMethod::Ssprk104 ? 3 : 1.5};
    }
    return scheme.type().key(axis).slider;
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

std::optional<QPointF> placeOnMap(const Scene& scene, const Scheme& scheme, const Scheme& mapped) {
    const auto axes = scene.model->mapAxesOf(mapped);
    if (!axes || &scheme.type() != &mapped.type()) {
        return std::nullopt;
    }
    for (const Key& key : scheme.type().keys) {
        const bool mayDiffer = key.setsEta != EtaRule::None || key.name == axes->x ||
                               key.name == axes->y || !key.countsInVerdict;
        if (!mayDiffer && scheme.value(key.name) != mapped.value(key.name)) {
            return std::nullopt;
        }
    }
    const EtaRule rule = scheme.etaRule();
    if (lookOf(*scene.model).hasManySmallCells && rule.kind != EtaRule::Kappa) {
        return std::nullopt; // each of them feels another κ
    }
    const Penalty penalty = rule.penaltyOn(scene.smallCell());
    if (isKappa(scheme, axes->y) && penalty.eta < 0) {
        return std::nullopt; // no κ gives a negative η
    }
    const auto valueOn = [&](std::string_view axis) {
        if (axis == "lambda") {
            return scene.problem.lambda;
        }
        // A value that the run holds stays as it is, even where η is held at 0.
        const EtaRule::Kind kind = scheme.type().key(axis).setsEta;
        const bool isHeld = scheme.gives(axis) || (degreeOf(scheme) > 0 && kind == rule.kind);
        if (isHeld || kind == EtaRule::None) {
            return scheme.value(axis);
        }
        return kind == EtaRule::Kappa ? penalty.kappa : penalty.eta;
    };
    return QPointF(valueOn(axes->x), valueOn(axes->y));
}

std::optional<Study> MapRequest::of(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    const auto axes = scene.model->mapAxesOf(scheme);
    if (!axes || (axes->demands && isPapersSetting(scheme))) {
        return std::nullopt;
    }
    MapRequest request{scene.model, scene.model->mappedProblem(scene.problem, scheme), scheme};
    // It tries all values on its axes itself, and so need not start over when one of them moves.
    setOnMap(request.problem, request.scheme, axes->x, 1);
    setOnMap(request.problem, request.scheme, axes->y, 1);
    return Study(request);
}

VerdictMap MapRequest::study(const Progress& progress, const Preview<VerdictMap>& preview) const {
    const MapAxes axes = model->mapAxesOf(scheme).value_or(MapAxes());
    const auto requestAt = [&](double x, double y) {
        MapRequest there = *this;
        setOnMap(there.problem, there.scheme, axes.x,
                 axes.x == "lambda" ? std::max(x, lambdaRange.low) : x);
        setOnMap(there.problem, there.scheme, axes.y, y);
        return there;
    };
    const auto isMonotoneAt = [&](double x, double y) {
        const MapRequest there = requestAt(x, y);
        return model->isMonotone(there.problem, there.scheme);
    };
    const auto isStableAt = [&](double x, double y) {
        const MapRequest there = requestAt(x, y);
        return model->verdictOf(there.problem, there.scheme) != Verdict::Unstable;
    };
    // With these numbers of tiles, nodes fall on λ = 1 and on the paper's κ.
    const int rows = isKappa(scheme, axes.y) && degreeOf(scheme) == 0 ? 14 : 12;
    const MapGrid grid{mapRange(scheme, axes.x), mapRange(scheme, axes.y), 12, rows};
    // With few unknowns it is quick, and a rough map would only flicker.
    const bool isQuick = problem.cells * (degreeOf(scheme) + 1) < 30;
    return mapVerdicts(grid, isMonotoneAt, isStableAt, progress, isQuick ? nullptr : preview);
}

} // namespace cutcell
