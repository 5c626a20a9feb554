#include "ui/figure/plot_engine.h"

#include "ui/figure/text.h"

#define QCUSTOMPLOT_USE_LIBRARY
#include <qcustomplot.h>

namespace cutcell {
namespace {

constexpr int tickTextSize = 14;

/// Steps of 1, 2 and 5, and numbers as the rest of the figure writes them.
class Ticker : public QCPAxisTicker {
public:
    AxisStyle::Kind kind = AxisStyle::Kind::Linear;
    double mostTicks = 5;
    double offset = 0;  ///< is taken off each number
    QStringList labels; ///< those of the last drawing

protected:
    double getTickStep(const QCPRange& range) override {
        double decade = 1;
        const double mantissa = getMantissa(std::abs(range.size()) / mostTicks, &decade);
        const std::array steps{1.0, 2.0, 5.0, 10.0};
        m_step = decade * *std::ranges::lower_bound(steps, std::min(mantissa, 10.0));
        labels.clear();
        return kind == AxisStyle::Kind::Linear ? m_step : std::max(m_step, 1.0);
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        const double steps = std::round((tick - offset) / m_step);
        const int digits = 2 + static_cast<int>(std::log10(std::abs(steps) + 1));
        labels << (kind == AxisStyle::Kind::Decades
                       ? shortNumber(std::pow(10, tick), 1)
                       : shortNumber(steps * m_step, std::max(digits, 4)));
        return labels.back();
    }

private:
    double m_step = 1;
};

/// Stroking a thick, jagged polyline in one piece takes seconds; segment by segment it is quick.
class SegmentedGraph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& points) const override {
        if (painter->pen().style() !=
            Qt::SolidLine) { // in pieces, the dashes would start over and over
            QCPGraph::drawLinePlot(painter, points);
            return;
        }
        applyDefaultAntialiasingHint(painter);
        QPointF from(qQNaN(), qQNaN());
        for (qsizetype i = 0; i < points.size(); ++i) {
            const QPointF to = points[i];
            const bool endsPiece = i + 1 == points.size() || std::isnan(points[i + 1].y());
            if (std::isnan(from.y()) || std::isnan(to.y())) {
                from = to;
            } else if (endsPiece || (points[i + 1] - from).manhattanLength() > 4) {
                painter->QPainter::drawLine(from, to);
                from = to;
            }
        }
    }
};

/// For an axis so far from 0 that its numbers would be long: the roundest number near it. Otherwise
/// 0.
double offsetOf(Interval axis) {
    const double length = std::abs(axis.length());
    const double middle = (axis.low + axis.high) / 2;
    if (std::abs(middle) < 1e4 * length) {
        return 0;
    }
    int digits = 1;
    const auto rounded = [&] { return QString::number(middle, 'g', digits).toDouble(); };
    while (digits < 17 && std::abs(rounded() - middle) > length) {
        ++digits;
    }
    return rounded();
}

void styleAxis(QCPAxis& axis, const Theme& theme, AxisStyle style, double mostTicks) {
    const auto ticker = axis.ticker().staticCast<Ticker>();
    ticker->kind = style.kind;
    ticker->mostTicks = std::max(2.0, mostTicks);
    axis.setVisible(true);
    axis.setTicks(style.kind != AxisStyle::Kind::Bare);
    axis.setTickLabels(style.hasNumbers && axis.ticks());
    axis.setBasePen(QPen(theme.faintInk, 1.2));
    axis.setTickPen(QPen(theme.faintInk, 1.2));
    axis.setTickLabelColor(theme.ink);
}

} // namespace

struct PlotEngine::Parts {
    QCustomPlot plot;
    QCPGraph* graph = new SegmentedGraph(plot.xAxis, plot.yAxis); // the plot owns it
    QCPPainter painter;

    /// The margins are fixed, so the axes never shift when their numbers grow.
    void draw(const PlotArea& area) {
        const QRect rect = area.rect.toRect();
        constexpr int room = 100;
        plot.axisRect()->setMargins({rect.left(), rect.top(), room, room});
        for (const auto& [axis, range] : {std::pair{plot.xAxis, area.x}, {plot.yAxis, area.y}}) {
            axis->setRange(range.low, range.high);
            axis->setRangeReversed(range.low > range.high);
        }
        painter.save();
        painter.setBrush(Qt::NoBrush);
        plot.toPainter(&painter, rect.left() + rect.width() + room,
                       rect.top() + rect.height() + room);
        painter.restore();
    }
};

PlotEngine::PlotEngine() : m_parts(std::make_unique<Parts>()) {
    QCustomPlot& plot = m_parts->plot;
    plot.setBackground(QBrush(Qt::NoBrush));
    plot.axisRect()->setAutoMargins(QCP::msNone);
    plot.axisRect()->setMinimumSize(1, 1);
    plot.setAntialiasedElements(QCP::aeAll);
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setTicker(QSharedPointer<Ticker>::create());
        axis->setNumberFormat("g");
        axis->setSubTicks(false);
        axis->setTickLength(0, 4);
        axis->setTickLabelPadding(axis == plot.xAxis ? 1 : 4);
        // QCustomPlot skips a font equal to the window's, and would then follow the window's text
        // size.
        axis->setTickLabelFont(figureFont(tickTextSize, true));
        axis->setTickLabelFont(figureFont(tickTextSize));
        axis->grid()->setVisible(false);
    }
}

PlotEngine::~PlotEngine() = default;

QPainter& PlotEngine::painter() {
    return m_parts->painter;
}

bool PlotEngine::begin(QPaintDevice& device) {
    QCPPainter& painter = m_parts->painter;
    if (!painter.begin(&device)) {
        return false;
    }
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching |
                     QCPPainter::pmNonCosmetic);
    painter.setAntialiasing(true);
    painter.setRenderHint(QPainter::Antialiasing);
    return true;
}

void PlotEngine::drawAxes(const Canvas& canvas, const PlotArea& plot, AxisStyle x, AxisStyle y) {
    const bool hasLongNumbers = std::abs(plot.x.length()) < 0.01 || plot.x.high > 1e4;
    styleAxis(*m_parts->plot.xAxis, canvas.theme, x,
              plot.rect.width() / (hasLongNumbers ? 100 : 50));
    styleAxis(*m_parts->plot.yAxis, canvas.theme, y, plot.rect.height() / 27);
    const auto ticker = m_parts->plot.yAxis->ticker().staticCast<Ticker>();
    const double offset = y.kind == AxisStyle::Kind::Linear ? offsetOf(plot.y) : 0;
    ticker->offset = offset;
    m_parts->graph->setVisible(false);
    m_parts->draw(plot);
    if (y.hasNumbers) {
        canvas.drawing.yTicks.push_back(ticker->labels);
    }
    if (offset != 0 && y.hasNumbers) {
        canvas.text(plot.rect.topLeft() + QPointF(5, 1), Qt::AlignLeft | Qt::AlignTop,
                    (offset > 0 ? "u − " : "u + ") + shortNumber(std::abs(offset), 15),
                    {canvas.theme.ink, tickTextSize, true});
    }
}

void PlotEngine::drawCurve(const Canvas& canvas, const PlotArea& plot, const Curve& curve,
                           const QPen& pen) {
    const double beyond = std::abs(plot.y.length());
    const double lowest = std::min(plot.y.low, plot.y.high) - beyond;
    QVector<QCPGraphData> data;
    data.reserve(std::ssize(curve));
    for (const CurvePoint point : curve) {
        data.append({point.x, std::clamp(point.u, lowest, lowest + 3 * beyond)});
    }
    m_parts->plot.xAxis->setVisible(false);
    m_parts->plot.yAxis->setVisible(false);
    m_parts->graph->setVisible(true);
    m_parts->graph->setPen(QPen(pen.color(), pen.widthF() * canvas.lineScale, pen.style(),
                                pen.widthF() > 2 ? Qt::RoundCap : Qt::SquareCap));
    m_parts->graph->data()->set(data, true);
    m_parts->draw(plot);
}

} // namespace cutcell
