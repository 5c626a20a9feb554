#pragma once

#include "ui/scene/contents.h"

// The scene file, as docs/files.md describes it.

namespace cutcell {

inline constexpr int newestFormat = 1;

/// A scene or a lecture from the bytes of its file. An InputError says what is wrong and where.
Contents readContents(const QByteArray& bytes);

/// Complete, with every key, in UTF-8.
QByteArray writeScene(const Scene& scene);
/// The lecture if there is one, and otherwise the scene.
QByteArray writeContents(const Contents& contents);

} // namespace cutcell
