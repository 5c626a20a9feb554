#pragma once

#include "ui/options/scene_options.h"
#include "ui/scene/lecture.h"

namespace cutcell {

// The scene file, as docs/files.md describes it.

/// A scene or a lecture from the bytes of its file. An InputError says what is wrong and where.
Contents readContents(const QByteArray& bytes);

/// Complete, with every key, in UTF-8.
QByteArray writeScene(const Scene& scene);
/// The lecture if there is one, and otherwise the scene.
QByteArray writeContents(const Contents& contents);

// The options that are more than a number or a word.
void readView(Scene& scene, json::Value value);
QString writeView(const Scene& scene);
void readRuns(Scene& scene, json::Value value);
QString writeRuns(const Scene& scene);
void readDrawn(Scene& scene, json::Value value);
QString writeDrawn(const Scene& scene);

} // namespace cutcell
