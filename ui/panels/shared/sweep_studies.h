#pragma once

#include "solver/studies/verdict_search.h"
#include "ui/panels/picture.h"
#include "ui/panels/shared/sweep_view.h"

namespace cutcell {

// The studies of the sweep panel. Each starts over only when what it depends on changes.

struct SweepPoint {
    double x;
    double y; ///< NaN if there is none, and infinite after a blow-up
    bool isFarOut = false;
    QString mishap{}; ///< why there is no finite value
};
using SweepCurve = std::vector<SweepPoint>;

/// Where an error is least, among the values that were computed.
struct LeastError {
    double value;
    Interval at; ///< it may be the same over a stretch
};

struct SweepCurves {
    std::vector<SweepCurve> ofRuns;
    bool isRough = false;
    std::optional<LeastError> least{};
    /// For κ against a parameter: the runs are monotone from κ = 0 up to this curve.
    Curve monotoneUpTo{};
};

struct CurveRequest {
    using Result = SweepCurves;
    struct Kept {
        Sweeper whole;
        std::array<Sweeper, 4> roundLeast; ///< each finer than the one before
    };

    SweepView view;
    SweepSetup setup;
    int step;

    static std::optional<Study> of(const Scene& scene);
    [[nodiscard]] SweepCurves study(const Progress& progress, const Preview<SweepCurves>& preview,
                                    Kept& kept) const;
    bool operator==(const CurveRequest&) const = default;
};

/// The runs that lie on a curve, each computed as it is.
struct MarkerRequest {
    using Result = SweepCurve;
    using Kept = Sweeper;

    SweepView view;
    SweepSetup setup;
    int step;
    std::vector<std::pair<int, double>> places; ///< a run for each scheme, and its x

    static std::optional<Study> of(const Scene& scene);
    [[nodiscard]] SweepCurve study(const Progress& progress, const Preview<SweepCurve>& preview,
                                   Sweeper& kept) const;
    bool operator==(const MarkerRequest&) const = default;
};

/// The verdicts along a key of the selected run.
struct BandsRequest {
    using Result = std::vector<VerdictBand>;

    const Model* model;
    Problem problem;
    Scheme scheme;
    std::string key;
    Interval axis;

    static std::optional<Study> of(const Scene& scene);
    [[nodiscard]] Result study(const Progress& progress) const {
        return verdictTrack(*model, problem, scheme, key, {axis.low, axis.high}, progress);
    }
    bool operator==(const BandsRequest&) const = default;
};

/// What the stable runs reach at a sample of values and steps. Playback holds an axis that suits
/// it.
struct ReachRequest {
    using Result = Extremes;

    SweepView view;
    SweepSetup setup;
    int horizon;

    static std::optional<Study> of(const Scene& scene);
    [[nodiscard]] Extremes study(const Progress& progress) const;
    bool operator==(const ReachRequest&) const = default;
};

/// A finding that is out of date is shown, pale, only while it has the axes and the runs of `view`.
template <typename Request>
Finding<Request> findingFor(const SweepView& view, const Picture& picture) {
    const Finding<Request> finding = picture.studies.find<Request>();
    if (finding.request == nullptr) {
        return {};
    }
    SweepView its = finding.request->view;
    its.runs = view.movesProblem ? its.runs : view.runs;
    return its == view && finding.request->setup.model == picture.scene.model ? finding
                                                                              : Finding<Request>();
}

Finding<BandsRequest> bandsFor(const SweepView& view, const Picture& picture);
/// None outside the bands, or while there are none.
std::optional<Verdict> verdictAt(double x, const Finding<BandsRequest>& bands);

} // namespace cutcell
