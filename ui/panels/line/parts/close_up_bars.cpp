#include "ui/panels/line/parts/close_up.h"

#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/bar_values.h"
#include "ui/text/text.h"

namespace cutcell::line {
namespace {

class CloseUpBars {
public:
    CloseUpBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                const Comparison& comparison, LabelPlacer& labels)
        : m_canvas(canvas), m_picture(picture), m_plot(plot), m_labels(labels),
          m_comparison(comparison), m_bounds(boundsOfPlot(picture, plot)),
          m_hasPolynomials(std::ranges::any_of(m_comparison.runs, [](const RunColumns& run) {
              return run.polynomials != nullptr;
          })) {}

    void draw() {
        for (std::size_t column = 0; column < m_comparison.row.size() && !m_comparison.runs.empty();
             ++column) {
            if (m_comparison.runs.size() == 1 || m_comparison.allAgreeIn(column)) {
                drawWholeBar(column);
            } else {
                drawSplitBars(column);
            }
        }
        if (m_hasPolynomials) {
            drawRunLines(m_canvas, m_picture, m_plot, m_comparison, m_labels);
            drawContinuations();
        }
        const auto centreOf = [this](std::size_t run, std::size_t column) {
            const Interval slot = slotOf(run, column);
            return (slot.low + slot.high) / 2;
        };
        constexpr std::size_t smallCell = offset::cut - offset::farLeft;
        for (const std::size_t i : m_comparison.backToFront) {
            const RunColumns& run = m_comparison.runs[i];
            const Interval slot = slotOf(i, smallCell);
            const double radius =
                std::clamp((m_plot.pixelX(slot.high) - m_plot.pixelX(slot.low)) / 2.2, 4.5, 6.5);
            markSmallCell(m_canvas, m_picture, m_plot, run.run,
                          {centreOf(i, smallCell), run.values[smallCell].least}, m_labels, radius);
        }
        writeBarValues(m_canvas, m_plot, m_values, m_bounds, m_labels);
        const auto named =
            markExcursions(m_canvas, m_picture, m_plot, m_comparison, centreOf, m_labels);
        writeValuesOffScale(m_canvas, m_plot, m_values, m_bounds, named);
    }

private:
    /// A run's part of a cell.
    [[nodiscard]] Interval slotOf(std::size_t run, std::size_t column) const {
        const Interval cell = barSpan(m_plot, m_comparison.row[column]);
        const double width = cell.length() / static_cast<double>(m_comparison.runs.size());
        const double left = cell.low + static_cast<double>(run) * width;
        return {left, left + width};
    }

    [[nodiscard]] QColor colourOf(const RunColumns& run) const {
        return m_canvas.theme.of(m_picture.scene.runs[run.run]);
    }

    /// Hatches what passes the bounds, and returns the rest.
    Bar hatchExcess(Interval x, const RunColumns& run, std::size_t column, const QColor& hatching) {
        const Bounds& bounds = m_picture.frame->runs[run.run].bounds;
        const double value = run.values[column].least;
        std::vector<Bar> bars;
        appendExcess(bars, x, value, bounds);
        m_plot.behind().hatchedBars(bars, hatching);
        if (m_canvas.theme.isGrey &&
            !bars.empty()) { // its sides would be lost among other patterns
            const double end = std::clamp(value, m_plot.y.low, m_plot.y.high);
            m_plot.polygon(QPolygonF(QRectF(QPointF(x.low, bars[0].base), QPointF(x.high, end))),
                           {}, QPen(hatching, 0.7));
        }
        m_labels.keepClear(rectOfBar(m_plot, {x.low, x.high, baseOfBars(m_bounds), value}));
        return {x.low, x.high, baseOfBars(m_bounds),
                std::clamp(value, bounds.least, bounds.greatest)};
    }

    void drawWholeBar(std::size_t column) {
        const Theme& theme = m_canvas.theme;
        const bool isAlone = m_comparison.runs.size() == 1;
        const RunColumns& run = m_comparison.runs[m_comparison.common[column].value_or(0)];
        const QColor colour = isAlone ? colourOf(run) : theme.ink;
        const Interval x = barSpan(m_plot, m_comparison.row[column]);
        const double value = run.values[column].least;
        m_plot.behind().bars({hatchExcess(x, run, column, isAlone ? colour : theme.alarm)},
                             isAlone && !theme.isGrey ? theme.tint(colour, 0.25) : theme.commonBar);
        if (!m_hasPolynomials) {
            drawTrace(m_canvas, m_plot, isAlone ? run.run : Drawing::Trace::agreement,
                      {{x.low, value}, {x.high, value}}, QPen(colour, mainLineWidth));
        }
        Extremes values;
        for (const RunColumns& other : m_comparison.runs) {
            values.include(other.values[column]);
        }
        // A rough number such as "≈ 0" does not show that it is out of bounds, so it is not red.
        const bool isOut = m_picture.frame->runs[run.run].bounds.excess(value) != 0 &&
                           shortNumber(values.least) == shortNumber(values.greatest);
        const QColor plain = isAlone ? theme.ink : theme.faintInk;
        m_values.push_back({x,
                            values,
                            {isOut ? theme.alarm : plain, isAlone ? 16 : 15, isAlone || isOut},
                            column});
    }

    void drawSplitBars(std::size_t column) {
        const Theme& theme = m_canvas.theme;
        for (std::size_t i = 0; i < m_comparison.runs.size(); ++i) {
            const RunColumns& run = m_comparison.runs[i];
            const Interval slot = slotOf(i, column);
            const double gap = std::min(0.06 * slot.length(), 0.005);
            const Interval x{slot.low + gap, slot.high - gap};
            const double value = run.values[column].least;
            const double pale = theme.isGrey ? 0.55 : 0.28;
            // Under polynomials the bars are pale, so that the curves show.
            m_plot.behind().barsOfRun({hatchExcess(x, run, column, colourOf(run))},
                                      m_picture.scene.runs[run.run], m_hasPolynomials ? pale : 1);
            if (!m_hasPolynomials) {
                drawTrace(m_canvas, m_plot, run.run, {{x.low, value}, {x.high, value}},
                          QPen(colourOf(run), thinLineWidth));
            }
            const bool isOut = m_picture.frame->runs[run.run].bounds.excess(value) != 0;
            m_values.push_back({slot,
                                {value, value},
                                {isOut ? theme.alarm : theme.ink, 15, true},
                                column,
                                {m_picture.scene.runs[run.run]}});
        }
    }

    void drawContinuations() {
        for (const RunColumns& run : m_comparison.runs) {
            if (run.polynomials != nullptr && m_picture.scene.view.get(choice::continuation)) {
                const Curve curve = continuationOf(
                    *run.polynomials, detailsOf(m_picture).mesh.cellAtOffset(offset::left),
                    m_picture.scene.problem.alpha(),
                    m_comparison.row[offset::cut - offset::farLeft]);
                m_plot.line(curve, QPen(m_canvas.theme.ink, 2, Qt::DotLine));
                m_labels.keepClear(m_plot, curve);
            }
        }
    }

    const Canvas& m_canvas;
    const Picture& m_picture;
    const Plot& m_plot;
    LabelPlacer& m_labels;
    const Comparison& m_comparison;
    Bounds m_bounds;
    bool m_hasPolynomials;
    std::vector<BarValue> m_values;
};

} // namespace

void drawCloseUpBars(const Canvas& canvas, const Picture& picture, const Plot& plot,
                     const Comparison& comparison, LabelPlacer& labels) {
    CloseUpBars(canvas, picture, plot, comparison, labels).draw();
}

} // namespace cutcell::line
