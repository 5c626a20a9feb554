#include "ui/panels/model_look.h"

namespace cutcell {

// Each is defined in the folder of its model.
namespace line {
ModelLook look();
}
ModelLook rampLook();

const ModelLook& lookOf(const Model& model) {
    static const std::vector<ModelLook> table{line::look(), rampLook()};
    return *std::ranges::find(table, &model, &ModelLook::model);
}

} // namespace cutcell
