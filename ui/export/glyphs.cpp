#include "ui/export/glyphs.h"

#include "ui/figure/style/typefaces.h"

namespace cutcell {
namespace {

/// One character of each kind that a figure has.
constexpr auto sampleOfOwnText = "a0αΔ₂⁻−≤→✓";

bool drawsText(const ExportPlan& plan) {
    return exportFormatOf(plan.path) != ExportFormat::Csv;
}

QString textByUser(const Scene& scene, bool showsNotes) {
    QString text = scene.title + (showsNotes ? scene.notes : QString());
    for (const int run : scene.visibleRuns()) {
        text += scene.runs[run].label;
    }
    return text;
}

QString drawnTextByUser(const ExportPlan& plan) {
    // The notes of a page for the web are left to the browser.
    const bool showsNotes = !plan.slides.empty() && exportFormatOf(plan.path) != ExportFormat::Html;
    QString text = plan.slides.empty() ? textByUser(plan.scene, false) : QString();
    for (const Scene& slide : plan.slides) {
        text += textByUser(slide, showsNotes);
    }
    return plan.paper != nullptr ? text + plan.title() : text;
}

} // namespace

bool lacksOwnGlyphs(const ExportPlan& plan) {
    return drawsText(plan) && !charactersWithoutGlyph(sampleOfOwnText).isEmpty();
}

QString glyphsLackingForUser(const ExportPlan& plan) {
    return drawsText(plan) ? charactersWithoutGlyph(drawnTextByUser(plan)) : QString();
}

} // namespace cutcell
