#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/model_look.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/map_study.h"
#include "ui/panels/shared/sweep_parts.h"

namespace cutcell {
namespace {

constexpr double heightOfLeastLine = 19;

/// +1 above the plot, −1 below it, and 0 within it or with no value.
int sideOfPlot(const PlotArea& plot, double y) {
    return (y > plot.y.high ? 1 : 0) - (y < plot.y.low ? 1 : 0);
}

/// A value that the axis can place: 0 lies nowhere on a logarithmic one.
double placeable(const PlotArea& plot, double y) {
    return plot.ySpacing == Spacing::Logarithmic && y <= 0 ? plot.y.low / 100
                                                           : std::min(y, blowUpSize);
}

/// An arrow wherever the curve leaves the plot, or in its middle if it never enters.
void markExits(const Canvas& canvas, const Plot& plot, const SweepCurve& curve, int run,
               const QColor& colour) {
    const auto mark = [&](double pixelX, double y) {
        const int side = sideOfPlot(plot, y);
        const QPointF edge(pixelX, side > 0 ? plot.rect.top() : plot.rect.bottom());
        canvas.sheet.markers({{edge.x(), edge.y() + 8 * side}}, arrowShape(side), colour, 8);
        canvas.drawing.marks.push_back(
            {side > 0 ? Drawing::Mark::Kind::AboveScale : Drawing::Mark::Kind::BelowScale,
             plot.panel, run, y, edge});
    };
    bool hasExit = false;
    for (std::size_t i = 0; i + 1 < curve.size(); ++i) {
        for (const auto& [from, to] :
             {std::pair(&curve[i], &curve[i + 1]), {&curve[i + 1], &curve[i]}}) {
            const int side = sideOfPlot(plot, to->y);
            if (side != 0 && std::isfinite(from->y) && sideOfPlot(plot, from->y) == 0) {
                const double share =
                    ((side > 0 ? plot.y.high : plot.y.low) - from->y) / (to->y - from->y);
                mark(std::lerp(plot.pixelX(from->x), plot.pixelX(to->x), share), to->y);
                hasExit = true;
            }
        }
    }
    if (!hasExit && !curve.empty() && sideOfPlot(plot, curve[curve.size() / 2].y) != 0) {
        mark(plot.pixelX(curve[curve.size() / 2].x), curve[curve.size() / 2].y);
    }
}

void drawSweepCurves(const Canvas& canvas, const Scene& scene, const Plot& plot,
                     const SweepView& view, const Finding<CurveRequest>& finding) {
    const std::vector<SweepCurve>& curves = finding.result->ofRuns;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const Run& run = scene.runs[view.runs[i]];
        Curve line;
        for (const SweepPoint& point : curves[i]) {
            const double y = placeable(plot, point.y);
            const auto isLevelWithStart = [&](double value) {
                return std::abs(plot.pixelY(value) - plot.pixelY(line[line.size() - 2].u)) < 0.15;
            };
            if (line.size() > 1 && isLevelWithStart(line.back().u) && isLevelWithStart(y)) {
                line.pop_back(); // the joints of a level line would show
            }
            line.push_back({point.x, y});
        }
        plot.fadedIf(finding.isOld)
            .line(line, view.movesProblem
                            ? penOfRun(canvas.theme, run, mainLineWidth, curves.size())
                            : QPen(canvas.theme.ink, mainLineWidth));
        if (!finding.isOld) {
            markExits(canvas, plot, curves[i], view.runs[i],
                      view.movesProblem ? canvas.theme.of(run) : canvas.theme.alarm);
        }
    }
}

/// A ring on the curve, and its numbers in a line under the plot.
void markLeast(const Canvas& canvas, const Plot& plot, const SweepView& view,
               const LeastError& least, QPointF lineStart) {
    const auto ring = [&](QPointF centre, double radius) {
        canvas.sheet.inFront().ellipse(squareAt(centre, radius), Qt::transparent,
                                       QPen(canvas.theme.accent, 2));
    };
    const auto placeOf = [&](double x) {
        return shortNumber(x, view.axis.length() < 0.5 ? digitsApartFrom(1, x, 2) : 3);
    };
    const QString value = shortNumber(least.value, 3);
    const QString& symbol = view.sweep.symbol;
    QString text = Text::tr("least: %1, for %2 ≤ %3 ≤ %4")
                       .arg(value, placeOf(least.at.low), symbol, placeOf(least.at.high));
    if (least.at.length() == 0) {
        text = Text::tr("least: %1, at %2 ≈ %3").arg(value, symbol, placeOf(least.at.low));
    }
    if (least.at.length() == 0 && sideOfPlot(plot, least.value) == 0) {
        ring(plot.pixel(least.at.low, least.value), 11);
        ring(lineStart + QPointF(6, 0), 5);
    }
    canvas.text(lineStart + QPointF(17, 0), Qt::AlignLeft, text,
                {canvas.theme.accent, smallText, true});
}

/// The selected run comes last, so that it lies on top.
void drawSweepMarkers(const Canvas& canvas, const Picture& picture, const Plot& plot,
                      const SweepView& view) {
    const Scene& scene = picture.scene;
    const auto finding = findingFor<MarkerRequest>(view, picture);
    for (const bool isSelected : {false, true}) {
        for (std::size_t i = 0; finding.result != nullptr && i < finding.result->size(); ++i) {
            const SweepPoint& point = (*finding.result)[i];
            const int run = finding.request->places[i].first;
            if (run < std::ssize(scene.runs) && (run == scene.view.selectedRun) == isSelected &&
                !std::isnan(point.y)) {
                const double x = std::clamp(point.x, view.axis.low - view.axis.length(),
                                            view.axis.high + view.axis.length());
                drawRunPoint(canvas, scene, plot, run, {x, placeable(plot, point.y)},
                             finding.isOld);
            }
        }
    }
}

/// The lines that give the curves their meaning.
void drawLandmarks(const Canvas& canvas, const Picture& picture, const Plot& plot,
                   const SweepView& view) {
    const QPen dashed(canvas.theme.faintInk, 1, Qt::DashLine);
    if (view.quantity == SweptQuantity::SmallCell) {
        drawBounds(canvas, plot, sharedBounds(picture), true);
    } else if (view.quantity == SweptQuantity::SpectralRadius) {
        plot.segment({plot.x.low, 1}, {plot.x.high, 1}, dashed);
    }
    if (const auto now = picture.scene.problem.value(view.sweep.key)) {
        plot.segment({*now, plot.y.low}, {*now, plot.y.high}, dashed);
    }
}

QString nameOfSweptAxis(const Scene& scene, const SweepView& view) {
    const SchemeType& type = scene.selectedRun().scheme.type();
    if (view.sweep.key != kappaKey().name) {
        return view.sweep.symbol;
    }
    return Text::tr("κ, where %1 = %2")
        .arg(toQString(type.key(EtaRule::Fixed).symbol), lookOf(*scene.model).etaInKappa);
}

QString remarkOnSweep(const Scene& scene, const SweepView& view, const SweepCurves* curves) {
    if (curves != nullptr && curves->isRough) {
        return Text::tr("refining…");
    }
    const auto hasNoValue = [](const SweepCurve& curve) {
        return std::ranges::all_of(curve,
                                   [](const SweepPoint& point) { return std::isnan(point.y); });
    };
    if (curves != nullptr && std::ranges::any_of(curves->ofRuns, hasNoValue)) {
        return view.runs.size() > 1 ? Text::tr("not every run has one")
                                    : Text::tr("this run has none");
    }
    if (!view.movesProblem && !view.placeOf(scene, scene.view.selectedRun)) {
        return Text::tr("no one %1 gives this run").arg(view.sweep.symbol);
    }
    if (view.quantity == SweptQuantity::StableLambda) {
        return Text::tr("searched up to %1").arg(shortNumber(lambdaRange.high));
    }
    if (!view.movesProblem && isLimited(scene.selectedRun().scheme)) {
        return Text::tr("verdicts without the limiter");
    }
    const bool isWorst =
        view.quantity == SweptQuantity::SmallCellError || view.quantity == SweptQuantity::Overshoot;
    return isWorst ? Text::tr("up to this step") : QString();
}

void drawSweepPanel(const Canvas& canvas, const Picture& picture, const QRectF& whole) {
    const Scene& scene = picture.scene;
    const SweepView view = SweepView::of(scene);
    const auto finding = findingFor<CurveRequest>(view, picture);
    const auto [range, spacing] = scaleOfSweep(canvas, picture, view);
    const AxisUnit unit = spacing == Spacing::Linear ? AxisUnit::suitedTo(range) : AxisUnit();
    drawStudyTitle(canvas, whole, finding,
                   unit.nameOf(sweptQuantityTitles(scene).at(static_cast<int>(view.quantity))),
                   remarkOnSweep(scene, view, finding.result));
    if (!finding.error.isEmpty()) {
        return;
    }

    const QString xName = nameOfSweptAxis(scene, view);
    const double forLeast = factsOf(view.quantity).isError ? heightOfLeastLine : 0;
    const QRectF area(whole.topLeft(),
                      QSizeF(whole.width(), std::min(whole.height(), 1.2 * whole.width())));
    const QRectF rect =
        sidePlotRect(canvas, area,
                     forLeast + (xName.size() > 2 ? margin::axisName : margin::bottom))
            .adjusted(0, 8, 0, 0);
    const double mostTicks = std::max(3.0, rect.height() / 44);
    const Plot plot = canvas.addPlot(
        {.panel = "sweep",
         .rect = rect,
         .x = view.axis,
         .y = range,
         .xSpacing = view.sweep.isLogarithmic ? Spacing::Logarithmic : Spacing::Linear,
         .ySpacing = spacing},
        {xName},
        {.ticks = spacing == Spacing::Linear ? linearTicks(range, mostTicks, unit)
                                             : logarithmicTicks(range, mostTicks)});

    if (const auto bands = bandsFor(view, picture); bands.result != nullptr &&

                                                    canvas.figure.shows(FigurePart::Verdicts)) {
        drawBands(canvas, plot, bands);
    }
    if (finding.result != nullptr && !finding.result->monotoneUpTo.empty()) {
        drawWindowOfKappa(canvas, plot.fadedIf(finding.isOld), finding.result->monotoneUpTo);
    }
    drawLandmarks(canvas, picture, plot, view);
    if (finding.result != nullptr) {
        drawSweepCurves(canvas, scene, plot, view, finding);
        if (const auto& least = finding.result->least; least && !finding.isOld) {
            markLeast(canvas, plot, view, *least,
                      {bodyRect(canvas, area).left(), area.bottom() - heightOfLeastLine / 2});
        }
    }
    drawSweepMarkers(canvas, picture, plot, view);
}

SweptTable tableOnShow(const Scene& scene) {
    const SweepView view = SweepView::of(scene);
    return {view.sweep, view.quantity == SweptQuantity::StableLambda};
}

} // namespace

PanelType sweepPanel() {
    return {.panel = "sweep",
            .title = translatable("Sweep"),
            .key = Qt::Key_K,
            .place = PanelPlace::Side,
            .height = 300,
            .draw = drawSweepPanel,
            .looksAhead = true,
            .least = {.width = 330, .shareOfHeight = 0.7},
            .studies = {BandsRequest::of, ReachRequest::of},
            .studiesOfStep = {CurveRequest::of, MarkerRequest::of},
            .dragTool = sweepDragTool,
            .hoverText = sweepHoverText,
            .click = clickOnSweep,
            .needs = RunsNeeded::None,
            .viewKeys = {choice::sweepOf.key, choice::sweepAgainst.key},
            .tab = translatable("Sweep"),
            .choosers = {{&choice::sweepOf, translatable("Swept quantity"), sweptQuantityTitles},
                         {&choice::sweepAgainst, translatable("Against"), sweptKeyTitles,
                          shownSweptKey}},
            .commands = {{.label = translatable("Save table…"), .sweptTable = tableOnShow}}};
}

} // namespace cutcell
