#pragma once

#include "ui/scene/scene.h"

#include <QByteArray>
#include <QJsonValue>
#include <QString>

// The scene file, as docs/files.md describes it.

namespace cutcell {

inline constexpr int newestFormat = 1;

/// A scene or a lecture from the bytes of its file. An InputError says what is wrong and where.
Contents readContents(const QByteArray& bytes);

/// Complete, with every key, in UTF-8.
QByteArray writeScene(const Scene& scene);
/// The lecture if there is one, and otherwise the scene.
QByteArray writeContents(const Contents& contents);

/// Reads into the view of a scene whose runs are known.
void readView(const QJsonValue& value, Scene& scene);
QString writeView(const Scene& scene);

/// The text in a file as editors save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order
/// mark, and otherwise Windows-1252. Every line ends in \n. An InputError if it looks like none of
/// them.
QString decodeText(const QByteArray& bytes);

/// An option's name without its dashes, and its value.
using CommandOption = std::pair<std::string, std::string>;

/// The options that give `scene` where `base` was read first: all that differ, and always the step
/// and the visible runs.
std::vector<CommandOption> optionsOf(const Scene& scene, Scene base);
/// For the shell, each behind a space. An empty value is left out.
QString shellTextOf(const std::vector<CommandOption>& options);

/// A line for the shell that opens this problem with these runs at this step. It has only what
/// differs from the defaults. Labels, notes and zoom have no flags; a scene file keeps those.
QString commandLineOf(const Scene& scene);

} // namespace cutcell
