#include "solver/line/analysis/monotonicity.h"
#include "ui/models/looks.h"

namespace cutcell::line {
namespace {

constexpr int mostCellsOfPrintedMatrix = 64;

QString negativeWeightsAsJson(const Problem& problem, const Scheme& scheme) {
    // Wide enough to hold a hundred uncut rows, and for implicit weights to die away.
    const Weights weights(analyzedProblem(problem, 257), scheme);
    QStringList items;
    for (const auto [row, column, value] :
         negativeWeights(weights, Mesh(problem), mostNegativeWeights)) {
        items << json::object({{"row", json::number(row + 1)},
                               {"column", json::number(column + 1)},
                               {"value", json::number(value)}});
    }
    return json::list(items);
}

QString matrixAsJson(const Eigen::MatrixXd& matrix) {
    QStringList rows;
    for (const auto row : matrix.rowwise()) {
        QStringList entries;
        std::ranges::transform(row.begin(), row.end(), std::back_inserter(entries), json::number);
        rows << json::list(entries);
    }
    return json::list(rows);
}

} // namespace

json::Members analysisOf(const Scene& scene, const Scheme& scheme) {
    const Problem& problem = scene.problem;
    const Analysis analysis = analyze(problem, scheme);
    const int cells = analyzedProblem(problem).cells;
    json::Members members{{"verdict", json::word(verdictName(analysis.verdict))},
                          {"spectral_radius", json::number(analysis.spectralRadius)},
                          {"spectrum_cells", json::number(cells)}};
    QStringList notes;
    if (cells != problem.cells) {
        notes << QString("The spectrum is that of a mesh of %1 cells, which has the parity of %2.")
                     .arg(cells)
                     .arg(problem.cells);
    }
    if (isLimited(scheme)) {
        notes << "A limited run is not linear; the verdict is that of the unlimited scheme.";
    }
    if (!notes.isEmpty()) {
        members.emplace_back("note", json::text(notes.join(' ')));
    }
    if (scheme.type().hasEta()) {
        const Penalty penalty = penaltyOf(scheme, problem);
        members.insert(members.end(), {{"eta", json::number(penalty.eta)},
                                       {"kappa", json::number(penalty.kappa)}});
    }
    if (const auto& window = analysis.etaWindow; lineSchemeOf(scheme).etaWindow != nullptr) {
        members.emplace_back("eta_window", window ? json::pair(window->low, window->high) : "null");
    }
    if (const auto keepsBounds = analysis.keepsPremergedBounds) {
        members.emplace_back("premerged_within_bounds", json::onOff(*keepsBounds));
    }
    members.emplace_back("negative_weights",
                         analysis.weights ? negativeWeightsAsJson(problem, scheme) : "null");
    if (analysis.weights && problem.cells <= mostCellsOfPrintedMatrix) {
        members.emplace_back("weights", matrixAsJson(analysis.weights->matrix()));
    }
    return members;
}

} // namespace cutcell::line
