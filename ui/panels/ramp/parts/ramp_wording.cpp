#include "ui/panels/ramp/parts/ramp_picture.h"

#include "solver/ramp/stepping/schemes.h"
#include "ui/text/text.h"

namespace cutcell::ramp {
namespace {

const Analysis& selectedRampAnalysis(const Picture& picture) {
    return detailsOf(picture, picture.scene.view.selectedRun).analysis;
}

QString explainInstability(const Picture& picture) {
    const Analysis& analysis = selectedRampAnalysis(picture);
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    if (!analysis.passesVonNeumann) {
        return Text::tr("The step is too long even for the uncut cells. On a fine mesh the run "
                        "blows up before the data leave.");
    }
    if (!analysis.hasGrowingEigenvalue()) {
        return analysis.timesMinusOne > 1
                   ? Text::tr("%1 cells have the eigenvalue −1, and each drives the next, so the "
                              "run can grow without bound.")
                         .arg(analysis.timesMinusOne)
                   : Text::tr("No eigenvalue is too large, but triangles pass on more than they "
                              "get, so a swing can grow along the ramp.");
    }
    if (scheme.type().isPlainUpwind && degreeOf(scheme) == 0 &&
        feltCourantNumbers(picture).greatest > 2) {
        return Text::tr("A triangle takes in ν = %1 times what it holds, so the run blows up.")
            .arg(shortNumber(feltCourantNumbers(picture).greatest, 3));
    }
    return Text::tr("Each step multiplies some error by %1, so the run blows up.")
        .arg(numberNearOne(analysis.spectralRadius));
}

QString explainMonotoneRun(const Picture& picture) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const Extremes felt = feltCourantNumbers(picture);
    const Mesh& mesh = meshOf(picture);
    const auto isHelped = [&](Cell triangle) {
        return penaltyOn(triangle, mesh, picture.scene.problem.lambda, scheme).eta != 0;
    };
    if (felt == Extremes() || scheme.type().isPlainUpwind ||
        (scheme.type().hasEta() && std::ranges::none_of(mesh.triangles(), isHelped))) {
        return Text::tr("No cell takes in more than it holds, so plain upwind is monotone.");
    }
    if (!scheme.type().hasEta()) {
        return translated(scheme.type().description);
    }
    return felt.greatest == 0 ? Text::tr("All the inflow passes the triangles by, so they keep "
                                         "their first values for ever: monotone, but frozen.")
                              : Text::tr("No triangle takes more inflow than fits. The rest goes "
                                         "from L straight to P, and no weight is negative.");
}

QString growthSentence(const Picture& picture) {
    const Growth growth = selectedRun(picture).growth.value_or(Growth{1, 0});
    return !growth.isWorthSaying()
               ? Text::tr("In their first %1 steps these data do not grow.").arg(growth.steps)
               : Text::tr("In their first %1 steps these data grow %2-fold.")
                     .arg(growth.steps)
                     .arg(shortNumber(growth.factor, 3));
}

} // namespace

Extremes feltCourantNumbers(const Picture& picture) {
    return detailsOf(picture, picture.scene.view.selectedRun).feltCourantNumbers;
}

QString explainRampRun(const Picture& picture) {
    const Analysis& analysis = selectedRampAnalysis(picture);
    if (analysis.verdict == Verdict::Unstable) {
        return explainInstability(picture);
    }
    if (analysis.verdict == Verdict::Monotone) {
        return explainMonotoneRun(picture);
    }
    const QString reason =
        analysis.leastWeight ? Text::tr("The run is stable, but a weight of %1 lets it overshoot.")
                                   .arg(shortNumber(*analysis.leastWeight, 3))
                             : Text::tr("The run is stable, but slopes can overshoot at a jump.");
    return reason + ' ' + growthSentence(picture);
}

QString concludeOnMonotonicity(const Picture& picture) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    // Rounded down, so that the λ shown is itself monotone.
    const QString limit =
        shortNumber(std::floor(1e4 * largestMonotoneLambda(meshOf(picture))) / 1e4);
    if (scheme.type().hasEta() && scheme.etaRule().kind != EtaRule::Kappa) {
        return Text::tr(
            "Each triangle feels a κ = (1 − η)ν of its own, and all must lie between 0 and 1.");
    }
    if (scheme.type().hasEta()) {
        return Text::tr("With λ ≤ λmax = %1, every κ from 0 to 1 is monotone.").arg(limit);
    }
    return scheme.type().isPlainUpwind
               ? Text::tr("Monotone if λ ≤ λmax = %1, and ν ≤ 1 on every triangle.").arg(limit)
               : Text::tr("This scheme has no η, so there is no window to choose from.");
}

Condition relayCondition(const Relay& relay) {
    if (relay.burstsTooMuch() && !relay.gainsTooMuch()) {
        return {"", translatable("10 − relay burst ≥ 0"),
                Relay::largestBurst - relay.burst.value_or(0)};
    }
    const double spare = 1 - relay.gain;
    return {"", translatable("1 − relay gain ≥ 0"),
            relay.gainsTooMuch() ? spare : std::max(spare, 0.0)};
}

QString explainRelay(const Analysis& analysis) {
    const Relay& relay = analysis.relay;
    if (analysis.timesMinusOne > 0 && !relay.passes()) { // the gain has no finite value
        return Text::tr("If the cell above a triangle flips by ±1, a triangle with the weight −1 "
                        "swings ever more.");
    }
    const QString flip =
        Text::tr("If the cell above a triangle flips by ±1, the next such cell swings by %1")
            .arg(numberNearOne(relay.gain));
    if (relay.gainsTooMuch()) {
        return Text::tr("%1: the swing grows.").arg(flip);
    }
    if (relay.burstsTooMuch()) {
        return Text::tr("%1 on average, but by %2 over one stretch.")
            .arg(flip, shortNumber(relay.burst.value_or(0), 3));
    }
    return Text::tr("%1: the swing fades.").arg(flip);
}

QString reportOnStability(const Picture& picture) {
    const Analysis& analysis = selectedRampAnalysis(picture);
    QStringList sentences{
        Text::tr("The spectral radius is %1.").arg(numberNearOne(analysis.spectralRadius))};
    if (!analysis.passesVonNeumann) {
        sentences << Text::tr("The uncut cells fail von Neumann's test.");
    } else if (analysis.timesMinusOne > 1) {
        sentences << Text::tr("−1 is an eigenvalue %1 times.").arg(analysis.timesMinusOne);
    }
    return (sentences << growthSentence(picture)).join(' ');
}

} // namespace cutcell::ramp
