#include "ui/scene/models.h"

namespace cutcell {

void requireOnModel(bool applies, std::string_view what, const Model& model) {
    if (!applies) {
        throw InputError(std::string(what) + " does not apply to the model " +
                         inQuotes(model.name));
    }
}

const SchemeType* findOnModel(std::string_view name, const Model& model) {
    const auto found = std::ranges::find(model.schemeTypes, name, &SchemeType::name);
    return found != model.schemeTypes.end() ? *found : nullptr;
}

const SchemeType& schemeTypeNamed(std::string_view name, const Model& model) {
    const std::string wanted = lowerCase(trimmed(name));
    for (const Model* const other : models()) {
        requireOnModel(findOnModel(wanted, *other) == nullptr ||
                           findOnModel(wanted, model) != nullptr,
                       "the scheme " + wanted, model);
    }
    return *findNamed(name, model.schemeTypes, &SchemeType::name, "scheme");
}

Names foreignKeysOf(const SchemeType& type) {
    Names foreign;
    for (const Model* const model : models()) {
        const SchemeType* const namesake = findOnModel(type.name, *model);
        for (const Key& key : (namesake != nullptr ? *namesake : type).keys) {
            if (!type.hasKey(key.name)) {
                foreign.push_back(key.name);
            }
        }
    }
    return foreign;
}

} // namespace cutcell
