#pragma once

#include "ui/panels/panel.h"

namespace cutcell {

// What the table of runs says, apart from where.

struct StyledText {
    QString text;
    TextStyle style;
};

struct RunTexts {
    int run;
    QString name;
    StyledText value{};   ///< empty for a run that has failed or blown up
    StyledText verdict{}; ///< or what has become of it
};

std::vector<RunTexts> textsOfRuns(const Canvas& canvas, const Picture& picture);
/// Empty in slow motion, when the values are on their way.
QString exactValueText(const Canvas& canvas, const Picture& picture);

struct Footnote {
    StyledText words;
    const Run* run = nullptr; ///< whose marker stands before them
};

/// How many lines of notes the scene may need under its table, and those that it has now.
int mostFootnotes(const Scene& scene);
std::vector<Footnote> footnotesOf(const Canvas& canvas, const Picture& picture);

LegendKeys legendKeysOf(const Scene& scene);

inline bool showsValuesOfRuns(const Canvas& canvas, const Scene& scene) {
    return !scene.view.slowMotion && canvas.figure.shows(FigurePart::Cut);
}

} // namespace cutcell
