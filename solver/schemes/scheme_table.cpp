#include "solver/schemes/scheme_type.h"

namespace cutcell {

// Each is defined in the file of its name.
SchemeType noneScheme();
SchemeType ghostScheme();
SchemeType dodScheme();
SchemeType advectAverageScheme();

const std::vector<SchemeType>& schemeTypes() {
    static const std::vector<SchemeType> table{
        noneScheme(),
        ghostScheme(),
        dodScheme(),
        advectAverageScheme(),
    };
    return table;
}

} // namespace cutcell
