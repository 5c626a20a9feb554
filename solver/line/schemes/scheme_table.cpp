#include "solver/line/schemes/line_scheme.h"

#include <algorithm>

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

const SchemeTypes& lineSchemeTypes() {
    static const SchemeTypes types = [] {
        SchemeTypes all;
        for (const LineScheme& entry : schemeTable()) {
            all.push_back(&entry.type);
        }
        return all;
    }();
    return types;
}

const LineScheme& lineSchemeOf(const Scheme& scheme) {
    return *std::ranges::find(schemeTable(), &scheme.type(),
                              [](const LineScheme& entry) { return &entry.type; });
}

} // namespace cutcell::line
