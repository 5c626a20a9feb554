#include "solver/schemes/discretization.h"
#include "solver/schemes/penalty.h"
#include "ui/plots/label_placer.h"
#include "ui/plots/panels.h"
#include "ui/plots/plot_engine.h"
#include "ui/text/names.h"
#include "ui/text/text.h"
#include "ui/theme/markers.h"

#include <span>

namespace cutcell {
namespace {

QRectF tileRect(const PlotArea& plot, const VerdictMap& map, int column, int columns, int row,
                int rows) {
    return QRectF(plot.pixel(map.xAt(column), map.yAt(row)),
                  plot.pixel(map.xAt(column + columns), map.yAt(row + rows)))
        .normalized();
}

/// Draws stretches of equal tiles, and equal rows together.
void drawTiles(const Canvas& canvas, const PlotArea& plot, const VerdictMap& map) {
    const auto rowAt = [&](int row) {
        return std::span(map.tiles).subspan(static_cast<std::size_t>(row) * map.columns,
                                            map.columns);
    };
    for (int row = 0, rows = 1; row < map.rows; row += rows) {
        for (rows = 1;
             row + rows < map.rows && std::ranges::equal(rowAt(row), rowAt(row + rows));) {
            ++rows;
        }
        for (int column = 0, columns = 1; column < map.columns; column += columns) {
            const Verdict verdict = map.at(column, row);
            for (columns = 1;
                 column + columns < map.columns && map.at(column + columns, row) == verdict;) {
                ++columns;
            }
            const QRectF block = tileRect(plot, map, column, columns, row, rows);
            canvas.fill(block.adjusted(0, 0, 0.3, 0.3), canvas.theme.of(verdict));
        }
    }
}

void nameRegions(const PlotArea& plot, const VerdictMap& map, int degree, LabelPlacer& labels,
                 const TextStyle& style) {
    const auto tileOf = [](double value, Range range, int count) {
        return std::clamp(static_cast<int>((value - range.low) / (range.high - range.low) * count),
                          0, count - 1);
    };
    for (const Verdict verdict : std::set(map.tiles.begin(), map.tiles.end())) {
        const auto isInside = [&](QPointF point) {
            const QPointF value = plot.valueAt(point);
            return map.at(tileOf(value.x(), map.x, map.columns),
                          tileOf(value.y(), map.y, map.rows)) == verdict;
        };
        labels.placeWithin(isInside, verdictWords(verdict, degree), style);
    }
}

void drawRegion(const Canvas& canvas, const PlotArea& plot, const Polygon& region,
                const QColor& fill, const QColor& edge) {
    QPolygonF corners;
    for (const Eigen::Vector2d& eta : region) {
        corners << plot.pixel(eta.x(), eta.y());
    }
    canvas.polygon(corners, fill);
    for (qsizetype i = 0; i < corners.size(); ++i) {
        canvas.line(corners[i], corners[(i + 1) % corners.size()], edge, 1.5);
    }
}

/// Shades what each demand allows, so that monotone is where the shadings meet.
void drawGhostDemands(const Canvas& canvas, const PlotArea& plot, const GhostDemands& demands,
                      const Polygon& monotone) {
    const Theme& theme = canvas.theme;
    const Polygon beyondView{{-9, -9}, {9, -9}, {9, 9}, {-9, 9}};
    const ClipTo clip(canvas, plot.rect);
    QColor translucent = theme.of(Verdict::Stable);
    translucent.setAlpha(170);
    drawRegion(canvas, plot, clipped(beyondView, demands.downwind), theme.shade,
               theme.runs.front());
    drawRegion(canvas, plot, clipped(beyondView, demands.smallCell), translucent, theme.runs.at(3));
    drawRegion(canvas, plot, clipped(beyondView, demands.others), Qt::transparent, theme.rule);
    if (!monotone.empty()) {
        const Polygon dot{
            monotone[0] + Eigen::Vector2d(0.02, 0), monotone[0] + Eigen::Vector2d(0, 0.02),
            monotone[0] - Eigen::Vector2d(0.02, 0), monotone[0] - Eigen::Vector2d(0, 0.02)};
        const bool isTiny = std::ranges::all_of(
            monotone, [&](const auto& corner) { return (corner - monotone[0]).norm() < 0.02; });
        drawRegion(canvas, plot, isTiny ? dot : monotone, theme.runs.at(1), theme.runs.at(1));
    }
}

/// A point on the map of another degree or time stepping would claim a verdict that is not its own.
bool sharesMap(const Scheme& one, const Scheme& other) {
    return one.name() == other.name() && degreeOf(one) == degreeOf(other) &&
           timeMethodOf(one) == timeMethodOf(other) && one.value("theta") == other.value("theta");
}

/// The selected run comes last, so that it lies on top.
void drawRunPoints(const Canvas& canvas, const Picture& picture, const PlotArea& plot,
                   LabelPlacer& labels) {
    const Scene& scene = picture.scene;
    std::vector<int> runs = scene.visibleRuns();
    std::ranges::stable_partition(runs, [&](int run) { return run != scene.view.selectedRun; });
    for (const int index : runs) {
        const Scheme& scheme = scene.runs[index].scheme;
        if (!sharesMap(scheme, scene.selectedRun().scheme)) {
            continue;
        }
        const Penalty penalty = penaltyOf(scheme, scene.problem);
        if (scheme.name() == "dod" && penalty.eta < 0) {
            continue; // no κ gives a negative η, so the map says nothing of this run
        }
        const double kappa = scheme.gives("kappa") ? scheme.value("kappa") : penalty.kappa;
        const QPointF exact = scheme.name() == "dod"
                                  ? plot.pixel(scene.problem.lambda, kappa)
                                  : plot.pixel(penalty.eta, scheme.value("eta2"));
        const QPointF point(std::clamp(exact.x(), plot.rect.left(), plot.rect.right()),
                            std::clamp(exact.y(), plot.rect.top(), plot.rect.bottom()));
        if (const QLineF outwards(point, exact); outwards.length() > 0.5) {
            canvas.arrow(outwards.pointAt(-26 / outwards.length()),
                         outwards.pointAt(-8 / outwards.length()), canvas.theme.ink, 1.5);
        }
        drawRunMarker(canvas.painter, canvas.theme, scene.runs[index], point,
                      index == scene.view.selectedRun ? 8.5 : 6.5);
        canvas.drawing.marks.push_back(
            {Drawing::Mark::Kind::MapPoint, Panel::Map, index, kappa, point});
        labels.keepClear(squareAt(point, 10));
    }
}

} // namespace

void drawMapPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scheme& scheme = picture.scene.selectedRun().scheme;
    const bool isDod = scheme.name() == "dod";
    if (!isDod && scheme.name() != "ghost") {
        drawPanelTitle(canvas, bodyRect(area), Text::tr("Where it is safe"));
        canvas.paragraph(
            bodyRect(area),
            Text::tr("The map is over η, so it needs a run with DoD or the ghost penalty."),
            {canvas.theme.ink});
        return;
    }
    const Range shown = sliderRange(scheme.type().key(isDod ? "kappa" : "eta2"));
    const PlotArea plot =
        isDod
            ? PlotArea{Panel::Map,
                       sidePlotRect(area),
                       {mappedLambdas.low, mappedLambdas.high},
                       {shown.high, shown.low}}
            : PlotArea{
                  Panel::Map, sidePlotRect(area), {shown.low, shown.high}, {shown.low, shown.high}};
    canvas.drawing.plots.push_back(plot);
    const bool showsDemands = !isDod && isPapersSetting(scheme);
    const Polygon monotone =
        picture.frame->ghostDemands.monotoneIn({{-20, -20}, {20, -20}, {20, 20}, {-20, 20}});
    auto finding = picture.studies.find<MapRequest>();
    if (finding.isOld && finding.request->scheme.name() != scheme.name()) {
        finding = {}; // it has other axes
    }
    const MapStudy* const map = finding.result;
    const QString title = Text::tr("Where it is safe");
    if (showsDemands) {
        drawGhostDemands(canvas, plot, picture.frame->ghostDemands, monotone);
        drawPanelTitle(canvas, bodyRect(area), title,
                       monotone.empty() ? Text::tr("nowhere: no common point")
                                        : Text::tr("where the two shadings meet"));
    } else {
        const int cells = map != nullptr ? map->cells : 0;
        drawStudyTitle(canvas, area, finding, title,
                       cells == picture.scene.problem.cells
                           ? QString()
                           : Text::tr("on a mesh of %1 cells").arg(cells));
    }
    if (!finding.error.isEmpty()) {
        return;
    }
    if (map != nullptr && !showsDemands) {
        const FadeIfOld fade(canvas, finding.isOld);
        drawTiles(canvas, plot, map->verdicts);
    }
    canvas.engine.drawAxes(canvas, plot);
    drawAxisNames(canvas, plot.rect, isDod ? "λ" : "η₁", isDod ? "κ" : "η₂");

    LabelPlacer labels(canvas, plot.rect);
    drawRunPoints(canvas, picture, plot, labels);
    const TextStyle style{canvas.theme.ink, 14};
    if (map != nullptr && !showsDemands && !finding.isOld) {
        nameRegions(plot, map->verdicts, degreeOf(scheme), labels, style);
    }
    if (showsDemands) {
        const auto within = [](const QRectF& rect) {
            return [rect](QPointF point) { return rect.contains(point); };
        };
        labels.placeWithin(within({plot.pixel(-1, -0.4), plot.pixel(0, -1)}), "η₁, η₂ ≤ 0", style);
        labels.placeWithin(within({plot.pixel(0, 1.5), plot.pixel(1.5, 1)}), "η₁ + η₂ ≥ 1 − α/λ",
                           style);
        if (!monotone.empty()) {
            labels.place(plot.pixel(0, 0), {verdictWords(Verdict::Monotone, 0)},
                         {canvas.theme.ink, 14, true});
        }
    }
}

} // namespace cutcell
