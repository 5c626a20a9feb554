#include "ui/models/looks.h"
#include "ui/panels/panel.h"

namespace cutcell {
namespace {

const std::vector<ModelLook>& looks() {
    static const std::vector table{line::look(), ramp::look()};
    return table;
}

} // namespace

const std::vector<const Model*>& models() {
    static const std::vector<const Model*> all = [] {
        std::vector<const Model*> found;
        std::ranges::transform(looks(), std::back_inserter(found), &ModelLook::model);
        return found;
    }();
    return all;
}

const ModelLook& lookOf(const Model& model) {
    return *std::ranges::find(looks(), &model, &ModelLook::model);
}

Scene::Scene()
    : model(models().front()), problem(model->usualProblem()), view{usualPanelsOf(*model)} {
    for (const double kappa : paperKappas) {
        addRun({parseScheme("dod").with({EtaRule::Kappa, kappa})});
    }
}

} // namespace cutcell
