#pragma once

#include "ui/scene/scene.h"

#include <QJsonValue>

// The "view" of a scene file.

namespace cutcell {

/// Reads into the view of a scene whose runs are known.
void readView(const QJsonValue& value, Scene& scene);
QString writeView(const View& view);

} // namespace cutcell
