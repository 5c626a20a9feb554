#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {

// Each is defined in the file of its name.
LineScheme noneScheme();
LineScheme ghostScheme();
LineScheme ghostMassScheme();
LineScheme dodScheme();
LineScheme advectAverageScheme();
LineScheme mergeScheme();
LineScheme hBoxScheme();
LineScheme fluxRedistributionScheme();
LineScheme stateRedistributionScheme();

namespace {

const std::vector<LineScheme>& schemeTable() {
    static const std::vector<LineScheme> table{noneScheme(),
                                               ghostScheme(),
                                               ghostMassScheme(),
                                               dodScheme(),
                                               advectAverageScheme(),
                                               mergeScheme(),
                                               hBoxScheme(),
                                               fluxRedistributionScheme(),
                                               stateRedistributionScheme()};
    return table;
}

} // namespace

SchemeTypes lineSchemeTypes() {
    return typesIn(schemeTable());
}

const LineScheme& lineSchemeOf(const Scheme& scheme) {
    return *std::ranges::find(schemeTable(), &scheme.type(),
                              [](const LineScheme& entry) { return &entry.type; });
}

} // namespace cutcell::line
