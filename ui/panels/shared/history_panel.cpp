#include "solver/studies/history.h"
#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/model_look.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/shared/measures_table.h"

#include <numeric>

namespace cutcell {
namespace {

/// The measures of each visible run through time. One that fails has none.
struct HistoryRequest {
    using Result = std::vector<std::vector<Measures>>;

    const Model* model;
    Problem problem;
    std::vector<Scheme> schemes;
    int horizon;

    static std::optional<Study> of(const Scene& scene) {
        const std::vector<Scheme> schemes = scene.visibleSchemes();
        return Study(HistoryRequest{scene.model, scene.problem, schemes, scene.horizonOf(schemes)});
    }
    [[nodiscard]] Result study(const Progress& progress) const {
        const auto experiment = model->makeExperiment(problem, progress.part(0, 100));
        Result histories;
        for (const Scheme& scheme : schemes) {
            const Progress part = progress.part(histories.size(), schemes.size());
            auto& history = histories.emplace_back();
            std::ignore =
                failureOf([&] { history = historyOf(*experiment, scheme, horizon, part); });
        }
        return histories;
    }
    bool operator==(const HistoryRequest&) const = default;
};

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
        const bool isStable = picture.frame->runs[runs[i]].verdict != Verdict::Unstable;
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

/// The largest size that a run reaches in the plotted rows.
double largestSize(const HistoryRequest::Result& histories, const std::vector<MeasureRow>& rows) {
    double largest = 0;
    for (const auto& history : histories) {
        for (const Measures& measures : history) {
            for (const MeasureRow& row : rows) {
                largest = std::max(largest, std::abs(row.of(measures)));
            }
        }
    }
    return largest;
}

/// The y axis. A blow-up makes it logarithmic, on which its growth is a straight line.
std::pair<Interval, Spacing> historyAxis(const Picture& picture,
                                         const std::vector<MeasureRow>& rows) {
    const HistoryQuantity quantity = rows.front().quantity;
    const double largest = largestSize(*picture.studies.find<HistoryRequest>().result, rows);
    if (quantity == HistoryQuantity::Extremes || quantity == HistoryQuantity::SmallCell) {
        const Extremes range = valueAxisOf(picture, false).range;
        const Interval natural{range.least, range.greatest};
        const double size = std::max(-natural.low, natural.high);
        if (largest > 100 * size) {
            return {wholeDecades({size / 1000, 2 * largest}), Spacing::Logarithmic};
        }
        if (largest > 3 * size) {
            return {{-1.1 * largest, 1.1 * largest}, Spacing::Linear};
        }
        return {natural, Spacing::Linear};
    }
    const Extremes range = rangeOfHistories(picture, rows.front());
    if (isLogarithmic(quantity) || largest > 1e3 * range.least) {
        return {wholeDecades({range.least / 1.1, 1.1 * std::max(largest, range.greatest)}),
                Spacing::Logarithmic};
    }
    return {{0, 1.15 * range.greatest}, Spacing::Linear};
}

QString nameOfAxis(const MeasureRow& row, Spacing spacing, const Model& model) {
    const bool showsSizes = spacing == Spacing::Logarithmic;
    if (row.quantity == HistoryQuantity::Extremes) {
        return showsSizes ? Text::tr("largest |u|") : "u";
    }
    if (row.quantity == HistoryQuantity::SmallCell) {
        return showsSizes ? Text::tr("|u| in %1").arg(lookOf(model).smallCell) : "u";
    }
    return row.quantity == HistoryQuantity::MassDrift ? '|' + row.title + '|' : row.title;
}

void drawHistories(const Canvas& canvas, const Picture& picture, const QRectF& rect) {
    const Scene& scene = picture.scene;
    const auto finding = picture.studies.find<HistoryRequest>();
    const Problem& problem = finding.request->problem;
    std::vector<MeasureRow> rows = measureRows(*picture.scene.model);
    std::erase_if(rows, [&](const MeasureRow& row) {
        return row.quantity != scene.view.get(choice::history);
    });
    int lastStep = 1;
    for (const auto& history : *finding.result) {
        lastStep = history.empty() ? lastStep : std::max(lastStep, history.back().step);
    }
    const auto [axis, spacing] = historyAxis(picture, rows);
    const bool showsSizes = spacing == Spacing::Logarithmic;
    const Plot plot = canvas
                          .addPlot({.panel = "history",
                                    .rect = rect,
                                    .x = {0, problem.timeAt(lastStep)},
                                    .y = axis,
                                    .ySpacing = spacing},
                                   {"t"}, {nameOfAxis(rows.front(), spacing, *scene.model)})
                          .fadedIf(finding.isOld);
    // On a logarithmic axis the minimum and the maximum make one curve, that of the larger size.
    const auto yOf = [&](const MeasureRow& row, const Measures& measures) {
        return showsSizes ? std::max(largestSize({{measures}}, rows), plot.y.low)
                          : row.of(measures);
    };
    const double now = std::min(scene.problem.timeAt(picture.frame->step), plot.x.high);
    plot.segment({now, axis.low}, {now, axis.high}, QPen(canvas.theme.ink, 1.2, Qt::DashLine));

    const std::vector<int> runs = scene.visibleRuns();
    std::vector<std::size_t> order(runs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_partition(order,
                                  [&](std::size_t i) { return runs[i] != scene.view.selectedRun; });
    for (const MeasureRow& row : rows) {
        std::vector<Curve> curves;
        for (const std::size_t i : order) {
            const Run& run = scene.runs[runs[i]];
            const RunFrame& frame = picture.frame->runs[runs[i]];
            Curve& curve = curves.emplace_back();
            for (const Measures& measures : (*finding.result)[i]) {
                curve.push_back({problem.timeAt(measures.step), yOf(row, measures)});
            }
            curve = drawEnvelope(plot, curve, canvas.theme.of(run));
            plot.line(curve, penOfRun(canvas.theme, run, 1.8, runs.size()));
            const double y =
                frame.measures && !frame.blewUpAt ? yOf(row, *frame.measures) : qQNaN();
            if (y >= axis.low && y <= axis.high) {
                plot.marker({now, y}, run, 5.5);
            }
        }
        plot.line(whereCurvesAgree(plot, curves), QPen(canvas.theme.ink, mainLineWidth));
    }
}

/// The table of runs has the value in the small cell.
std::vector<RunRow> rowsOfMeasures(const Picture& picture) {
    std::vector<RunRow> rows;
    for (const MeasureRow& measure : measureRows(*picture.scene.model)) {
        if (measure.quantity == HistoryQuantity::SmallCell) {
            continue;
        }
        rows.push_back({.title = measure.title,
                        .isShaded = measure.quantity == picture.scene.view.get(choice::history)});
        for (const int run : picture.scene.visibleRuns()) {
            const RunFrame& frame = picture.frame->runs[run];
            rows.back().values.push_back(
                frame.measures && !frame.blewUpAt ? measure.of(*frame.measures) : NAN);
        }
    }
    return rows;
}

void drawHistoryPanel(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const QRectF body = bodyRect(canvas, area);
    const std::vector<RunRow> rows = rowsOfMeasures(picture);
    const double tableHeight = runRowHeight * static_cast<double>(rows.size() + 1);
    const QRectF top(area.topLeft(), QSizeF(area.width(), std::min(area.height() - tableHeight,
                                                                   1.4 * area.width())));
    const auto finding = picture.studies.find<HistoryRequest>();
    drawStudyTitle(canvas, top, finding,
                   historyTitles(picture.scene).at(picture.scene.view.indexOf(choice::history)));
    if (finding.result != nullptr && finding.result->size() == picture.scene.visibleRuns().size()) {
        drawHistories(canvas, picture, sidePlotRect(canvas, top, margin::bottom));
    }
    drawRunColumns(canvas, picture.scene, {body.left(), top.bottom(), body.width(), tableHeight},
                   rows);
}

std::optional<DragTool> timeTool(const Pointer& pointer) {
    const PlotArea* const plot = pointer.drawing.plotAt(pointer.point);
    if (plot == nullptr) {
        return std::nullopt;
    }
    const auto moveTo = [area = *plot](Scene& scene, QPointF to) {
        scene.showTime(area.valueInside(to).x());
    };
    return DragTool{.moveTo = moveTo, .cursor = Qt::SplitHCursor, .actsOnPress = true};
}

} // namespace

PanelType historyPanel() {
    return {.panel = "history",
            .title = translatable("History"),
            .key = Qt::Key_7,
            .place = PanelPlace::Side,
            .height = 335,
            .draw = drawHistoryPanel,
            .looksAhead = true,
            .legendKeys = linesOnly,
            .least = {.widthFor = widthOfRunColumns, .shareOfHeight = 0.85},
            .studies = {HistoryRequest::of},
            .needsMeasures = true,
            .dragTool = timeTool,
            .needs = RunsNeeded::Any,
            .viewKeys = {choice::history.key},
            .tab = translatable("History"),
            .choosers = {{&choice::history, translatable("Quantity"), historyTitles}},
            .commands = {{.label = translatable("Save table…"), .table = measuresAsCsv}}};
}

} // namespace cutcell
