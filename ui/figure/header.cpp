#include "ui/figure/header.h"

#include "solver/core/discretization.h"
#include "ui/figure/names.h"
#include "ui/figure/rich_text.h"
#include "ui/figure/text.h"

namespace cutcell {
namespace {

constexpr double parametersHeight = 25;
constexpr double legendLineHeight = 18;
constexpr double legendRowHeight = 2 * legendLineHeight + 3;
constexpr double markerWidth = 20;
constexpr double strokeWidth = 30;
constexpr double entryGap = 14;
constexpr int verdictTextSize = 14;

struct LegendEntry {
    enum class Kind { Run, Agreement, Exact, Illustration };

    Kind kind;
    QString text;
    int run = 0;
    QRectF rect{};
};

/// As wide as any verdict would be, so that the legend holds still under a slider.
double widthOfRun(const Scene& scene, const LegendEntry& entry) {
    double width = Canvas::textSize(entry.text, {}).width();
    for (const Verdict verdict : {Verdict::Stable, Verdict::Unstable}) {
        const QString badge = verdictBadge(verdict, scene.runs[entry.run].scheme);
        width = std::max(width, Canvas::textSize(badge, {{}, verdictTextSize, true}).width());
    }
    return markerWidth + width + 1;
}

/// Runs flow from left to right, each with its verdict below it. The lines that are no run share
/// the last place.
std::vector<LegendEntry> layOutLegend(const Scene& scene, double width) {
    using Kind = LegendEntry::Kind;
    std::vector<LegendEntry> entries;
    QPointF next(0, parametersHeight);
    const auto takePlace = [&](double needed) {
        if (next.x() + needed > width) {
            next = {0, next.y() + legendRowHeight};
        }
        const QRectF place(next, QSizeF(needed, legendLineHeight));
        next.rx() += needed + entryGap;
        return place;
    };
    for (const int run : scene.visibleRuns()) {
        entries.push_back({Kind::Run, runLabel(scene.runs[run], scene.problem), run});
        entries.back().rect =
            takePlace(std::min(widthOfRun(scene, entries.back()), (width - entryGap) / 2));
    }
    const Panels& panels = scene.view.panels;
    const bool overlays =
        panels.contains(Panel("closeup")) ||
        (panels.contains(Panel("solution")) && scene.view.layout == Layout::Overlay);
    std::vector<LegendEntry> lines;
    if (entries.size() > 1 && overlays) {
        lines.push_back({Kind::Agreement, Text::tr("runs agree")});
    }
    if (scene.view.slowMotion) {
        lines.push_back({Kind::Illustration, Text::tr("exact advection (illustration)")});
    } else if (panels.contains(Panel("solution"))) {
        lines.push_back({Kind::Exact, Text::tr("exact")});
    }
    if (!lines.empty()) {
        QRectF place =
            takePlace(strokeWidth + Canvas::textSize(lines.front().text, {}).width() + 1);
        for (LegendEntry& line : lines) {
            line.rect = place;
            entries.push_back(line);
            place.translate(0, legendLineHeight);
        }
    }
    return entries;
}

void drawRunEntry(const Canvas& canvas, const Picture& picture, const LegendEntry& entry,
                  const QRectF& rect) {
    const Run& run = picture.scene.runs[entry.run];
    const QPointF start(rect.left() + markerWidth, rect.center().y());
    canvas.sheet.marker({rect.left() + 8, start.y()}, run);
    canvas.text(start, Qt::AlignLeft, entry.text, {canvas.theme.ink}, rect.width() - markerWidth);
    const auto verdict = picture.frame->verdicts[entry.run];
    const bool fails =
        verdict == Verdict::Unstable || (verdict == Verdict::Stable && degreeOf(run.scheme) == 0);
    canvas.text(start + QPointF(0, legendLineHeight), Qt::AlignLeft,
                verdict ? verdictBadge(*verdict, run.scheme) : Text::tr("pending…"),
                {fails ? canvas.theme.alarm : canvas.theme.faintInk, verdictTextSize, fails},
                rect.width() - markerWidth);
}

void drawLineEntry(const Canvas& canvas, const LegendEntry& entry, const QRectF& rect) {
    const Theme& theme = canvas.theme;
    QPen pen(theme.illustration, entry.kind == LegendEntry::Kind::Exact ? 1.2 : 3);
    if (entry.kind == LegendEntry::Kind::Agreement) {
        pen = QPen(theme.ink, 2.2);
    }
    const QPointF start(rect.left(), rect.center().y());
    canvas.sheet.segment(start, start + QPointF(strokeWidth - 7, 0), pen);
    canvas.text(start + QPointF(strokeWidth, 0), Qt::AlignLeft, entry.text, {theme.ink});
}

QString parameters(const Problem& problem) {
    const QString text = QString("α = %1    λ = %2    N = %3")
                             .arg(shortNumber(problem.alpha), numberNearOne(problem.lambda),
                                  QString::number(problem.cells));
    return problem.beta == 1 ? text : text + "    β = " + shortNumber(problem.beta);
}

} // namespace

double headerHeight(const Scene& scene, double width) {
    double height = parametersHeight;
    for (const LegendEntry& entry : layOutLegend(scene, width)) {
        height =
            std::max(height, entry.rect.bottom() +
                                 (entry.kind == LegendEntry::Kind::Run ? legendLineHeight : 0));
    }
    return height + 3;
}

void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const TextStyle style{canvas.theme.ink, 17};
    const double y = area.top() + parametersHeight / 2;
    const int step = picture.frame->step;
    const QString time =
        scene.view.slowMotion
            ? Text::tr("step %1 → %2").arg(step).arg(step + 1)
            : Text::tr("step %1    t = %2").arg(step).arg(shortNumber(scene.problem.timeAt(step)));
    const double timeRoom = std::min(190.0, area.width() / 3);
    canvas.text({area.right() - timeRoom, y}, Qt::AlignLeft, time, style, timeRoom);

    const double room = area.width() - timeRoom - 20;
    const double titleRoom = room - Canvas::textSize(parameters(scene.problem), style).width() - 24;
    double left = area.left();
    if (!scene.title.isEmpty() && titleRoom > 100) {
        const QRectF place(left, area.top() + 2, titleRoom, parametersHeight - 2);
        const TextStyle bold{style.colour, style.size, true};
        const QRectF title =
            scene.title.contains('$')
                ? drawRichText(canvas, place, scene.title, Markup::Title, bold)
                : canvas.text({left, y}, Qt::AlignLeft, scene.title.simplified(), bold, titleRoom);
        left = title.right() + 22;
    }
    canvas.text({left, y}, Qt::AlignLeft, parameters(scene.problem), style,
                area.left() + room - left);

    for (const LegendEntry& entry : layOutLegend(scene, area.width())) {
        const QRectF rect = entry.rect.translated(area.topLeft());
        if (entry.kind == LegendEntry::Kind::Run) {
            drawRunEntry(canvas, picture, entry, rect);
        } else {
            drawLineEntry(canvas, entry, rect);
        }
    }
}

double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area,
                     double textScale) {
    QRectF rest = area;
    if (!scene.title.isEmpty()) {
        const TextStyle style{canvas.theme.accent, qRound(21 * textScale), true};
        const QRectF line(area.topLeft(), QSizeF(area.width(), 1.6 * style.size));
        rest.setTop(drawRichText(canvas, line, scene.title, Markup::Title, style).bottom() + 3);
    }
    rest.setTop(drawRichText(canvas, rest, scene.notes, Markup::Notes,
                             {canvas.theme.ink, qRound(18 * textScale)})
                    .bottom());
    canvas.fill({area.left(), rest.top() + 5, area.width(), 1}, canvas.theme.rule);
    return rest.top() + 8 - area.top();
}

} // namespace cutcell
