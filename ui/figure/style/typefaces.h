#pragma once

#include <QFont>

// The program carries its typefaces in its resources, so the picture is the same on every machine.

namespace cutcell {

/// A typeface with Greek letters, subscripts and even digits.
QFont labFont(int pixelSize, bool isBold = false);
/// The same for a figure. Each character keeps its own glyph, so text copied from a PDF is whole.
QFont figureFont(int pixelSize, bool isBold = false);

/// For a figureFont() in a formula, and in code within notes.
QStringList mathFamilies();
QStringList codeFamilies();

/// Makes the typefaces known to Qt. The first labFont() does so.
void loadTypefaces();

/// The characters of `text` that would be drawn as empty boxes, each once. The machine's own
/// typefaces count too.
QString charactersWithoutGlyph(const QString& text);

} // namespace cutcell
