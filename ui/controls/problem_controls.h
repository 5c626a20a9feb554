#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace cutcell {

/// α, λ, N and the initial data; and one click further β, the cut's position and the steps.
QWidget* makeProblemControls(Document& document);

} // namespace cutcell
