#pragma once

#include "ui/panels/picture.h"

namespace cutcell {

/// Null if they differ in it.
const SchemeType* sharedSchemeType(const std::vector<Scheme>& schemes);

/// The user's label, or else one made from the scheme: "η = 1 − α/λ", "ghost, η₂ = 0.5".
QString runLabel(const Run& run, const Scene& scene);

/// "α = 0.001", "λ = 0.4" and so on.
QStringList parameterTexts(const Scene& scene);
/// "step 3" and "t = 0.12".
QStringList timeTexts(const Scene& scene, int step);

/// With the digits that tell it from 1.
QString kappaNumber(double kappa);

/// "monotone", "can overshoot" or "unstable". Above degree 0 a run is only "stable" or "unstable".
QString verdictWords(Verdict verdict, int degree);
/// The same, saying so if it leaves out the limiter of the scheme.
QString verdictOnScheme(Verdict verdict, const Scheme& scheme);
/// The same behind a symbol, so that it does not rest on colour. Of a limited run it says that it
/// is about the unlimited step.
QString verdictBadge(Verdict verdict, const Scheme& scheme);
QString verdictSign(Verdict verdict, int degree);

/// Why a run has no values, in place of a verdict's badge and at length. Empty if it has values.
QString failureBadge(const RunFrame& run);
QString failureSentence(const RunFrame& run);

/// A line for each of these runs, with its average in a cell.
QString valuesInCell(const Picture& picture, const std::vector<int>& runs, int cell);

} // namespace cutcell
