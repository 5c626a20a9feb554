#include "ui/figure/header.h"

#include "ui/figure/names.h"
#include "ui/figure/text.h"
#include "ui/figure/theme.h"

namespace cutcell {
namespace {

constexpr double parametersHeight = 25;
constexpr double legendRowHeight = 22;
constexpr double swatchWidth = 26;
constexpr double swatchRoom = swatchWidth + 6;
constexpr double entryGap = 18;

struct LegendEntry {
    std::optional<int> run; ///< none for the exact solution
    QString text;
    QRectF rect{};
};

/// The entries flow from left to right, and into further rows where they must.
std::vector<LegendEntry> layOutLegend(const Scene& scene, double width) {
    std::vector<LegendEntry> entries;
    for (const int run : scene.visibleRuns()) {
        entries.push_back({run, runLabel(scene.runs[run], scene.problem)});
    }
    if (scene.view.slowMotion) {
        entries.push_back({std::nullopt, Text::tr("exact advection (illustration)")});
    } else if (scene.view.panels.contains(Panel("solution"))) {
        entries.push_back({std::nullopt, Text::tr("exact")});
    }
    QPointF next(0, parametersHeight);
    for (LegendEntry& entry : entries) {
        const double needed = std::min(swatchRoom + Canvas::textSize(entry.text, {}).width() + 1,
                                       (width - entryGap) / 2);
        if (next.x() + needed > width) {
            next = {0, next.y() + legendRowHeight};
        }
        entry.rect = {next, QSizeF(needed, legendRowHeight)};
        next.rx() += needed + entryGap;
    }
    return entries;
}

QString parameters(const Problem& problem) {
    const QString text = QString("α = %1    λ = %2    N = %3")
                             .arg(shortNumber(problem.alpha), numberNearOne(problem.lambda),
                                  QString::number(problem.cells));
    return problem.beta == 1 ? text : text + "    β = " + shortNumber(problem.beta);
}

} // namespace

double headerHeight(const Scene& scene, double width) {
    const auto legend = layOutLegend(scene, width);
    return (legend.empty() ? parametersHeight : legend.back().rect.bottom()) + 3;
}

void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const Theme& theme = canvas.theme;
    const double y = area.top() + parametersHeight / 2;
    const int step = picture.frame->step;
    const QString time =
        scene.view.slowMotion
            ? Text::tr("step %1 → %2").arg(step).arg(step + 1)
            : Text::tr("step %1    t = %2").arg(step).arg(shortNumber(scene.problem.timeAt(step)));
    const double timeRoom = std::min(190.0, area.width() / 3);
    canvas.text({area.right() - timeRoom, y}, Qt::AlignLeft, time, {theme.ink, 17}, timeRoom);

    const double room = area.width() - timeRoom - 20;
    const double titleRoom =
        room - Canvas::textSize(parameters(scene.problem), {{}, 17}).width() - 24;
    double left = area.left();
    if (!scene.title.isEmpty() && titleRoom > 100) {
        left = canvas
                   .text({left, y}, Qt::AlignLeft, scene.title.simplified(), {theme.ink, 17, true},
                         titleRoom)
                   .right() +
               22;
    }
    canvas.text({left, y}, Qt::AlignLeft, parameters(scene.problem), {theme.ink, 17},
                area.left() + room - left);

    for (const LegendEntry& entry : layOutLegend(scene, area.width())) {
        const QRectF rect = entry.rect.translated(area.topLeft());
        const QPointF start(rect.left(), rect.center().y());
        if (entry.run) {
            drawRunSwatch(canvas.painter, theme, scene.runs[*entry.run],
                          {rect.topLeft(), QSizeF(swatchWidth, rect.height())});
        } else {
            canvas.line(start, start + QPointF(swatchWidth, 0),
                        scene.view.slowMotion ? theme.illustration : theme.faintInk,
                        scene.view.slowMotion ? 8 : 1.6);
        }
        canvas.text(start + QPointF(swatchRoom, 0), Qt::AlignLeft, entry.text, {theme.ink},
                    rect.width() - swatchRoom);
    }
}

} // namespace cutcell
