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

bool differOnlyIn(const Scheme& one, const Scheme& other, const Names& keys) {
    if (&one.type() != &other.type()) {
        return false;
    }
    const auto isFree = [&](const Key& key) { return std::ranges::count(keys, key.name) > 0; };
    const auto freesEta = [&](const Key& key) {
        return isFree(key) && key.setsEta != EtaRule::None;
    };
    const auto isSame = [&](const Key& key) {
        return isFree(key) || key.setsEta != EtaRule::None ||
               one.value(key.name) == other.value(key.name);
    };
    return std::ranges::all_of(one.type().keys, isSame) &&
           (std::ranges::any_of(one.type().keys, freesEta) || one.etaRule() == other.etaRule());
}

std::optional<double> valueGiving(const Scene& scene, const Scheme& scheme, std::string_view key) {
    const EtaRule rule = scheme.etaRule();
    const EtaRule::Kind kind = scheme.type().key(key).setsEta;
    if (kind == EtaRule::None || (kind == rule.kind && !rule.formula)) {
        return scheme.value(key); // it stays as it is, even where η is held at 0
    }
    const std::vector<SmallCell> cells = scene.model->smallCellsOf(scene.problem);
    const auto courantOf = [](SmallCell cell) { return cell.lambda / cell.alpha; };
    const SmallCell smallest =
        cells.empty() ? scene.smallCell() : std::ranges::max(cells, {}, courantOf);
    const auto penalty = rule.findPenaltyOn(smallest);
    if (!penalty) {
        return std::nullopt;
    }
    const std::map<EtaRule::Kind, double> values{
        {EtaRule::Kappa, penalty->kappa},
        {EtaRule::Fixed, penalty->eta},
        {EtaRule::LambdaC, smallest.lambda / penalty->kappa}};
    const EtaRule standIn{kind, values.at(kind)};
    const auto feelsTheSame = [&](SmallCell cell) {
        const auto own = rule.findPenaltyOn(cell);
        const double roundOff = 1e-6 + 1e-15 * courantOf(cell); // of a κ that comes from an η
        return own && std::abs(own->kappa - standIn.penaltyOn(cell).kappa) <= roundOff;
    };
    const bool isSame = !cells.empty() && std::ranges::all_of(cells, feelsTheSame);
    return isSame && std::isfinite(standIn.value) ? std::optional(standIn.value) : std::nullopt;
}

double snappedToPaperKappa(double kappa, double distance) {
    const auto* const close = std::ranges::find_if(
        paperKappas, [&](double choice) { return std::abs(choice - kappa) < distance; });
    return close != paperKappas.end() ? *close : kappa;
}

std::optional<QPointF> placeOnMap(const Scene& scene, const Scheme& scheme, const Scheme& mapped) {
    const auto axes = scene.model->mapAxesOf(mapped);
    if (!axes) {
        return std::nullopt;
    }
    Names free{axes->x, axes->y};
    for (const Key& key : mapped.type().keys) {
        if (!key.countsInVerdict) {
            free.push_back(key.name);
        }
    }
    if (!differOnlyIn(scheme, mapped, free)) {
        return std::nullopt;
    }
    const auto valueOn = [&](std::string_view axis) {
        return axis == "lambda" ? scene.problem.lambda : valueGiving(scene, scheme, axis);
    };
    const auto x = valueOn(axes->x);
    const auto y = valueOn(axes->y);
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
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
