#pragma once

#include "ui/scene/lecture.h"

namespace cutcell {

inline constexpr qint64 largestSceneFile = qint64{16} << 20U;

/// A scene file, a lecture file or an exported PNG. An InputError names the file and the cause.
Contents loadContents(const QString& path);
void saveContents(const QString& path, const Contents& contents);

} // namespace cutcell
