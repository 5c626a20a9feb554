#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

// What a scene may hold in each model, and how it goes from one to another.

/// The line comes first.
const std::vector<const Model*>& models();
const Model& modelNamed(std::string_view name);

/// One for each name, as the first model that has it declares it.
std::vector<const Parameter*> parametersOfAllModels();

Panels panelsOf(const Model& model);
Panels usualPanelsOf(const Model& model);

/// An InputError that says what `model` does not have, unless it `applies`.
void requireOnModel(bool applies, std::string_view what, const Model& model);

// These refuse by name what belongs to another model.
const SchemeType& schemeTypeNamed(std::string_view name, const Model& model);
/// The keys that a scheme of this name has only on another model.
Names foreignKeysOf(const SchemeType& type);
Panel panelNamed(std::string_view name, const Model& model);
void readParameter(Scene& scene, std::string_view name, std::string_view text);
/// An InputError if both were given.
void checkPlacement(bool givesAlpha, bool givesRampStart);

/// Keeps all that applies. Returns the runs, keys and data that do not.
std::vector<std::string> switchModel(Scene& scene, const Model& model);

} // namespace cutcell
