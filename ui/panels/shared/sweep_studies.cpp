#include "ui/panels/shared/sweep_studies.h"

#include "ui/panels/model_look.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr int valuesOfReach = 15;

SweepPoint sweepPointOf(double x, const SweepRow& row, SweptQuantity quantity) {
    if (row.failure) {
        return {.x = x, .y = NAN, .mishap = translated(row.failure->brief())};
    }
    if (row.blewUpAt) {
        return {x, INFINITY, true, Text::tr("blew up at step %1").arg(*row.blewUpAt)};
    }
    return {x, factsOf(quantity).of(row), row.isFarOut};
}

/// Puts the rows that there are into the curves, which stay in the order of x.
void addRows(std::vector<SweepCurve>& curves, const std::vector<double>& values,
             const SweepRows& rows, SweptQuantity quantity) {
    for (std::size_t place = 0; place < values.size(); ++place) {
        for (std::size_t run = 0; run < rows[place].size(); ++run) {
            SweepCurve& curve = curves[run];
            const auto next = std::ranges::lower_bound(curve, values[place], {}, &SweepPoint::x);
            if (next == curve.end() || next->x != values[place]) {
                curve.insert(next, sweepPointOf(values[place], rows[place][run], quantity));
            }
        }
    }
}

std::optional<LeastError> leastErrorOf(const std::vector<SweepCurve>& curves) {
    constexpr double roundOff = 1e-10;
    std::optional<LeastError> least;
    for (const SweepCurve& curve : curves) {
        bool continues = false;
        for (const SweepPoint& point : curve) {
            if (std::isfinite(point.y) && (!least || point.y < least->value * (1 - roundOff))) {
                least = {point.y, {point.x, point.x}};
                continues = true;
            }
            if (continues && least && point.y <= least->value * (1 + roundOff)) {
                least->at.high = point.x;
            } else {
                continues = false;
            }
        }
    }
    return least;
}

/// Five times as fine, between the neighbours of the least error. Empty if it is as good as flat
/// there, or the same over a stretch.
std::vector<double> valuesRound(const LeastError& least, const std::vector<SweepCurve>& curves,
                                Sweep sweep) {
    constexpr double flat = 1.02;
    for (const SweepCurve& curve : curves) {
        const auto at = std::ranges::find(curve, least.at.low, &SweepPoint::x);
        if (least.at.length() == 0 && least.value > 0 && at != curve.end() &&
            at->y == least.value) {
            const auto first = at == curve.begin() ? at : at - 1;
            const auto last = at + 1 == curve.end() ? at : at + 1;
            const bool isFlat = std::max(first->y, last->y) <= flat * least.value;
            sweep.from = first->x;
            sweep.to = last->x;
            sweep.count = 5 * static_cast<int>(last - first) + 1;
            return isFlat ? std::vector<double>() : sweep.values();
        }
    }
    return {};
}

/// The weights of the paper's step are affine in κ, so its ends decide. Where η reaches 0 the
/// window ends below κ = 1.
Curve windowOfKappa(const SweepSetup& setup, const std::vector<double>& values) {
    std::vector<Scheme> withEta = setup.schemes;
    std::erase_if(withEta, [](const Scheme& scheme) { return !scheme.type().hasEta(); });
    if (withEta.empty() || lookOf(*setup.model).hasManySmallCells) {
        return {};
    }
    const Scheme& first = withEta.front();
    const auto sharesWindow = [&](const Scheme& scheme) {
        return isPapersSetting(scheme) &&
               scheme.with({EtaRule::Kappa, 0}) == first.with({EtaRule::Kappa, 0});
    };
    if (!std::ranges::all_of(withEta, sharesWindow)) {
        return {};
    }
    Curve top;
    for (const double value : values) {
        const Problem problem = setup.problemAt(value);
        const bool hasWindow = setup.model->isMonotone(problem, first.with({EtaRule::Kappa, 0})) &&
                               setup.model->isMonotone(problem, first.with({EtaRule::Kappa, 1}));
        if (hasWindow) {
            top.push_back({value, Penalty::fromKappa(1, setup.model->smallCellOf(problem)).kappa});
        }
    }
    return top;
}

int stepOfSweep(const Scene& scene, const SweepSetup& setup) {
    return setup.needs.steps ? scene.shownStep() : 0;
}

} // namespace

std::optional<Study> CurveRequest::of(const Scene& scene) {
    SweepView view = SweepView::of(scene);
    const SweepSetup setup = view.setupOf(scene);
    view.runs = view.movesProblem ? view.runs : std::vector<int>(); // runs on one curve share it
    return Study(CurveRequest{view, setup, stepOfSweep(scene, setup)});
}

SweepCurves CurveRequest::study(const Progress& progress, const Preview<SweepCurves>& preview,
                                Kept& kept) const {
    const std::vector<double> values = view.sweep.values();
    SweepCurves curves{std::vector<SweepCurve>(setup.schemes.size())};
    if (view.quantity == SweptQuantity::Kappa && view.movesProblem) {
        curves.monotoneUpTo = windowOfKappa(setup, values);
    }
    const auto showRough = [&](const SweepRows& rows) {
        SweepCurves rough = curves;
        rough.isRough = true;
        addRows(rough.ofRuns, values, rows, view.quantity);
        if (preview) {
            preview(std::move(rough));
        }
    };
    addRows(curves.ofRuns, values, kept.whole.solve(setup, values, step, progress, showRough),
            view.quantity);

    curves.least = factsOf(view.quantity).isError ? leastErrorOf(curves.ofRuns) : std::nullopt;
    for (Sweeper& sweeper : kept.roundLeast) {
        const std::vector<double> finer =
            curves.least ? valuesRound(*curves.least, curves.ofRuns, view.sweep)
                         : std::vector<double>();
        if (finer.empty()) {
            break;
        }
        addRows(curves.ofRuns, finer, sweeper.solve(setup, finer, step, progress.part(99, 100)),
                view.quantity);
        curves.least = leastErrorOf(curves.ofRuns);
    }
    return curves;
}

std::optional<Study> MarkerRequest::of(const Scene& scene) {
    const SweepView view = SweepView::of(scene);
    MarkerRequest request{
        view,
        {scene.model, scene.problem, {}, scene.steps, {}, factsOf(view.quantity).needs},
        0,
        {}};
    request.step = stepOfSweep(scene, request.setup);
    for (const int run : scene.visibleRuns()) {
        if (const auto x = view.placeOf(scene, run)) {
            request.setup.schemes.push_back(scene.runs[run].scheme);
            request.places.emplace_back(run, *x);
        }
    }
    return Study(request);
}

SweepCurve MarkerRequest::study(const Progress& progress, const Preview<SweepCurve>& /*preview*/,
                                Sweeper& kept) const {
    const SweepRows rows = kept.solve(setup, {0}, step, progress);
    SweepCurve points;
    for (const SweepRow& row : rows.front()) {
        points.push_back(sweepPointOf(places[points.size()].second, row, view.quantity));
    }
    return points;
}

std::optional<Study> BandsRequest::of(const Scene& scene) {
    const SweepView view = SweepView::of(scene);
    if (view.movesProblem) {
        return std::nullopt;
    }
    // The search looks at the run's own value too, unless that is its η.
    const Scheme& scheme = scene.selectedRun().scheme;
    const bool setsEta = scheme.type().key(view.sweep.key).setsEta != EtaRule::None;
    return Study(BandsRequest{scene.model, scene.model->analyzedProblem(scene.problem),
                              setsEta ? view.setupOf(scene).schemes.front() : scheme,
                              view.sweep.key, view.axis});
}

std::optional<Study> ReachRequest::of(const Scene& scene) {
    const SweepView view = SweepView::of(scene);
    const SweepSetup setup = view.setupOf(scene);
    if (!setup.needs.steps || view.quantity == SweptQuantity::SmallCell) { // that has the axis of u
        return std::nullopt;
    }
    const int cells = std::min(valuesOfReach * scene.cellCount(), 1'000'000);
    return Study(ReachRequest{
        view, setup, studyHorizon(cells, setup.schemes, scene.shownStep(), scene.lastStep())});
}

Extremes ReachRequest::study(const Progress& progress) const {
    Sweep coarse = view.sweep;
    coarse.count = valuesOfReach;
    const std::vector<double> values = coarse.values();
    std::set<int> steps{horizon};
    for (int step = 1; step < horizon; step = 2 * step + 1) {
        steps.insert(step);
    }
    SweepSetup withVerdicts = setup;
    withVerdicts.needs.stability = true;
    Sweeper sweeper;
    Extremes reach;
    std::size_t done = 0;
    for (const int step : steps) {
        for (const auto& rows :
             sweeper.solve(withVerdicts, values, step, progress.part(done++, steps.size()))) {
            for (const SweepRow& row : rows) {
                const double y = factsOf(view.quantity).of(row);
                if (std::isfinite(y) && !row.isFarOut && row.verdict != Verdict::Unstable) {
                    reach.include(y);
                }
            }
        }
    }
    return reach;
}

Finding<BandsRequest> bandsFor(const SweepView& view, const Picture& picture) {
    const auto bands = picture.studies.find<BandsRequest>();
    const bool suits = bands.result != nullptr && bands.request->key == view.sweep.key &&
                       bands.request->axis == view.axis;
    return suits ? bands : Finding<BandsRequest>();
}

std::optional<Verdict> verdictAt(double x, const Finding<BandsRequest>& bands) {
    if (bands.result == nullptr) {
        return std::nullopt;
    }
    std::optional<Verdict> best; // an edge belongs to its better side, as κ = 1 does
    for (const VerdictBand& band : *bands.result) {
        if (const double slack = 1e-3 * bands.request->axis.length();
            x >= band.from - slack && x <= band.to + slack) {
            best = std::min(best.value_or(band.verdict), band.verdict);
        }
    }
    return best;
}

} // namespace cutcell
