#include "solver/schemes/scheme_type.h"

namespace cutcell {

// Each is defined in the file of its name.
SchemeType noneScheme();
SchemeType ghostScheme();
SchemeType dodScheme();
SchemeType advectAverageScheme();
SchemeType mergeScheme();
SchemeType hBoxScheme();
SchemeType fluxRedistributionScheme();
SchemeType stateRedistributionScheme();

const std::vector<SchemeType>& schemeTypes() {
    static const std::vector<SchemeType> table{
        noneScheme(),
        ghostScheme(),
        dodScheme(),
        advectAverageScheme(),
        mergeScheme(),
        hBoxScheme(),
        fluxRedistributionScheme(),
        stateRedistributionScheme(),
    };
    return table;
}

} // namespace cutcell
