#include "ui/figure/line/line_picture.h"
#include "ui/figure/line/measures_table.h"
#include "ui/figure/line/value_axis.h"
#include "ui/figure/panel_parts.h"
#include "ui/figure/plot_engine.h"
#include "ui/figure/text.h"
#include "ui/figure/theme.h"

namespace cutcell {
namespace {

/// The measures of each visible run through time.
struct HistoryRequest {
    using Result = std::vector<std::vector<Measures>>;

    Problem problem;
    std::vector<Scheme> schemes;
    int horizon;

    static std::optional<Study> of(const Scene& scene) {
        const std::vector<Scheme> schemes = scene.visibleSchemes();
        return Study(HistoryRequest{
            scene.problem, schemes,
            studyHorizon(scene.cellCount(), schemes, scene.shownStep(), scene.lastStep())});
    }
    [[nodiscard]] Result study(const Progress& progress) const {
        const Experiment experiment(problem, progress.part(0, 100));
        Result histories;
        for (const Scheme& scheme : schemes) {
            histories.push_back(historyOf(experiment, scheme, horizon,
                                          progress.part(histories.size(), schemes.size())));
        }
        return histories;
    }
    bool operator==(const HistoryRequest&) const = default;
};

constexpr double tableRowHeight = 20;
constexpr double zeroOnLogScale = 1e-18;

bool isLogarithmic(HistoryQuantity quantity) {
    return quantity == HistoryQuantity::MassDrift || quantity == HistoryQuantity::L1Error ||
           quantity == HistoryQuantity::LinfError;
}

/// What the plot must hold. An unstable run counts only if no other is there to be flattened.
Extremes rangeOfHistories(const Picture& picture, const MeasureRow& row) {
    const std::vector<int> runs = picture.scene.visibleRuns();
    Extremes ofStable;
    Extremes ofAll;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const bool isStable =
            lineFrame(picture).runs[runs[i]].analysis->verdict != Verdict::Unstable;
        for (const Measures& measures : (*picture.studies.find<HistoryRequest>().result)[i]) {
            if (const double size = std::abs(row.of(measures)); size > zeroOnLogScale) {
                ofAll.include(size);
                if (isStable) {
                    ofStable.include(size);
                }
            }
        }
    }
    if (ofAll == Extremes()) {
        return {zeroOnLogScale, 1e-14};
    }
    return ofStable == Extremes() ? ofAll : ofStable;
}

/// The y axis, and whether it is in decades.
std::pair<Interval, bool> historyAxis(const Picture& picture, const MeasureRow& row) {
    if (row.quantity == HistoryQuantity::Extremes || row.quantity == HistoryQuantity::SmallCell) {
        return {naturalValueAxis(picture, Panel("history")), false};
    }
    const Extremes range = rangeOfHistories(picture, row);
    if (isLogarithmic(row.quantity) || range.greatest > 1e3 * range.least) {
        return {{std::floor(std::log10(range.least)) - 0.05,
                 std::ceil(std::log10(range.greatest) + 0.05) + 0.05},
                true};
    }
    return {{0, 1.15 * range.greatest}, false};
}

void drawHistories(const Canvas& canvas, const Picture& picture, const QRectF& rect) {
    const Scene& scene = picture.scene;
    const auto finding = picture.studies.find<HistoryRequest>();
    const Problem& problem = finding.request->problem;
    const FadeIfOld fade(canvas, finding.isOld);
    std::vector<MeasureRow> rows = measureRows();
    std::erase_if(rows, [&](const MeasureRow& row) { return row.quantity != scene.view.history; });
    int lastStep = 1;
    for (const auto& history : *finding.result) {
        lastStep = std::max(lastStep, history.back().step);
    }
    const auto [axis, isInDecades] = historyAxis(picture, rows.front());
    const PlotArea plot{Panel("history"), rect, {0, problem.timeAt(lastStep)}, axis};
    const auto yOf = [log = isInDecades](double value) {
        return log ? std::log10(std::max(std::abs(value), zeroOnLogScale)) : value;
    };
    canvas.drawing.plots.push_back(plot);
    canvas.engine.drawAxes(canvas, plot, {},
                           {isInDecades ? AxisStyle::Kind::Decades : AxisStyle::Kind::Linear});
    drawAxisNames(canvas, rect, Text::tr("time t"), {});

    const std::vector<int> runs = scene.visibleRuns();
    const double now = std::min(scene.problem.timeAt(picture.frame->step), plot.x.high);
    canvas.line(plot.pixel(now, axis.low), plot.pixel(now, axis.high), canvas.theme.ink, 1.2,
                Qt::DashLine);
    for (std::size_t i = 0; i < runs.size() * rows.size(); ++i) {
        const std::size_t run = i / rows.size();
        Curve curve;
        for (const Measures& measures : (*finding.result)[run]) {
            const double y = yOf(rows[i % rows.size()].of(measures));
            curve.push_back(
                {problem.timeAt(measures.step), isInDecades ? std::max(y, axis.low) : y});
        }
        const double width =
            1.8 +
            1.2 * static_cast<double>(runs.size() - 1 - run); // runs that coincide show as stripes
        canvas.engine.drawCurve(canvas, plot, curve,
                                QPen(canvas.theme.of(scene.runs[runs[run]]), width));
    }
    for (const int run : runs) {
        const RunFrame& frame = lineFrame(picture).runs[run];
        for (const MeasureRow& row : rows) {
            const double y =
                frame.measures && !frame.blewUpAt ? yOf(row.of(*frame.measures)) : qQNaN();
            if (y >= axis.low && y <= axis.high) {
                drawRunMarker(canvas.painter, canvas.theme, scene.runs[run], plot.pixel(now, y),
                              5.5);
            }
        }
    }
}

void drawMeasuresTable(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    constexpr double namesWidth = 74;
    const std::vector<int> runs = picture.scene.visibleRuns();
    const double width =
        (area.width() - namesWidth) / static_cast<double>(std::max<std::size_t>(runs.size(), 2));
    const auto xOf = [&](std::size_t column) {
        return area.left() + namesWidth + (static_cast<double>(column) + 0.5) * width;
    };
    double y = area.top() + tableRowHeight / 2;
    canvas.text({area.left(), y}, Qt::AlignLeft, Text::tr("step %1").arg(picture.frame->step),
                {canvas.theme.ink, 14, true}, namesWidth);
    for (std::size_t column = 0; column < runs.size(); ++column) {
        drawRunSwatch(canvas.painter, canvas.theme, picture.scene.runs[runs[column]],
                      alignedRect({xOf(column), y}, Qt::AlignCenter, {30, 10}));
    }
    for (const MeasureRow& row : measureRows()) {
        y += tableRowHeight;
        if (row.quantity == picture.scene.view.history) {
            canvas.fill({area.left() - 3, y - tableRowHeight / 2, area.width() + 3, tableRowHeight},
                        canvas.theme.shade);
        }
        canvas.text({area.left(), y}, Qt::AlignLeft, row.title, {canvas.theme.faintInk, 14},
                    namesWidth);
        for (std::size_t column = 0; column < runs.size(); ++column) {
            const RunFrame& frame = lineFrame(picture).runs[runs[column]];
            const double value = frame.measures ? row.of(*frame.measures) : 0;
            const QString text = frame.measures && !frame.blewUpAt
                                     ? Canvas::fittedNumber(value, {{}, 14}, width - 14)
                                     : "–";
            canvas.text({xOf(column), y}, Qt::AlignCenter, text, {canvas.theme.ink, 14}, width - 2);
        }
    }
}

void drawHistoryPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const QRectF body = bodyRect(area);
    const double tableHeight = tableRowHeight * static_cast<double>(measureRows().size() + 1);
    const QRectF top(area.topLeft(), QSizeF(area.width(), std::min(area.height() - tableHeight - 4,
                                                                   1.4 * area.width())));
    const auto finding = picture.studies.find<HistoryRequest>();
    drawStudyTitle(canvas, top, finding, historyTitle(picture.scene.view.history));
    if (finding.result != nullptr && finding.result->size() == picture.scene.visibleRuns().size()) {
        drawHistories(canvas, picture, sidePlotRect(top));
    }
    drawMeasuresTable(canvas, picture, {body.left(), top.bottom(), body.width(), tableHeight});
}

std::optional<DragTool> timeTool(const Pointer& pointer) {
    const PlotArea* const plot = pointer.drawing.plotAt(pointer.point);
    if (plot == nullptr) {
        return std::nullopt;
    }
    const auto moveTo = [area = *plot](Scene& scene, QPointF to) {
        scene.showStep(
            qRound(std::min(area.valueInside(to).x() / scene.problem.timeStep(), stepRange.high)));
    };
    return DragTool{.moveTo = moveTo, .cursor = Qt::SplitHCursor, .actsOnPress = true};
}

} // namespace

PanelType historyPanel() {
    return {.panel = Panel("history"),
            .title = Text::tr("History"),
            .model = &lineModel(),
            .place = PanelPlace::Side,
            .height = [](const Scene&) { return 335.0; },
            .draw = drawHistoryPanel,
            .study = HistoryRequest::of,
            .needsMeasures = true,
            .dragTool = timeTool};
}

} // namespace cutcell
