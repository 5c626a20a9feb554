#pragma once

#include "solver/run/model.h"

namespace cutcell {

/// The first is that of a new scene. It is defined in ui/models, the one folder that names them.
const std::vector<const Model*>& models();

/// An InputError that says what `model` does not have, unless it `applies`.
void requireOnModel(bool applies, std::string_view what, const Model& model);

/// Null if the model has none of exactly this name.
const SchemeType* findOnModel(std::string_view name, const Model& model);
/// It refuses by name what belongs to another model.
const SchemeType& schemeTypeNamed(std::string_view name, const Model& model);
/// The keys that a scheme of this name has only on another model.
Names foreignKeysOf(const SchemeType& type);

} // namespace cutcell
