#include "ui/figure/plot/plot_engine.h"

#include "ui/figure/plot/plottables.h"

namespace cutcell {
namespace {

QCPAxisRect* makeAxisRect(QCustomPlot& plot) {
    auto* const rect = new QCPAxisRect(&plot, false); // the plot owns it
    rect->setAutoMargins(QCP::msNone);
    rect->setMargins({});
    for (QCPAxis* const axis : {rect->addAxis(QCPAxis::atBottom), rect->addAxis(QCPAxis::atLeft)}) {
        axis->setLayer("axes");
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        axis->setTickLabels(false); // the canvas typesets them
        axis->setSubTicks(false);
        axis->setTickLength(0, 4);
        axis->grid()->setVisible(false);
    }
    return rect;
}

void setUpAxis(QCPAxis& axis, Interval range, Spacing spacing, const std::optional<Ticks>& ticks,
               const Theme& theme) {
    axis.setScaleType(QCPAxis::stLinear);
    axis.setRange(range.low, range.high);
    axis.setScaleType(spacing == Spacing::Logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRangeReversed(range.low > range.high);
    axis.setVisible(ticks.has_value());
    axis.ticker().staticCast<QCPAxisTickerText>()->setTicks(ticks.value_or(Ticks()));
    axis.setBasePen(QPen(theme.faintInk, 1, Qt::SolidLine, Qt::FlatCap));
    axis.setTickPen(axis.basePen());
}

} // namespace

struct PlotEngine::Parts {
    QCustomPlot plot;
    QCPPainter painter;
    std::vector<QCPAxisRect*> axisRects; ///< kept from picture to picture
    std::size_t used = 0;
};

PlotEngine::PlotEngine() : m_parts(std::make_unique<Parts>()) {
    QCustomPlot& plot = m_parts->plot;
    plot.setBackground(QBrush(Qt::NoBrush));
    plot.setAutoAddPlottableToLegend(false);
    plot.setAntialiasedElements(QCP::aeAll);
    plot.axisRect()->setAutoMargins(QCP::msNone);
    plot.axisRect()->setVisible(false); // the figure places its own
}

PlotEngine::~PlotEngine() {
    m_parts->plot.clearPlottables();
    m_parts->plot.clearItems();
    qDeleteAll(m_parts->axisRects); // while the layers that they are on still exist
}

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
    painter.setRenderHint(QPainter::LosslessImageRendering); // or a PDF holds colours as a JPEG
    return true;
}

bool PlotEngine::end() {
    clear();
    return m_parts->painter.end();
}

QCPAxisRect& PlotEngine::addAxisRect(const PlotArea& area, const Theme& theme,
                                     const std::optional<Ticks>& x, const std::optional<Ticks>& y,
                                     int drop) {
    if (m_parts->used == m_parts->axisRects.size()) {
        m_parts->axisRects.push_back(makeAxisRect(m_parts->plot));
    }
    QCPAxisRect& rect = *m_parts->axisRects[m_parts->used++];
    rect.setVisible(true);
    rect.setOuterRect(area.rect.toRect().translated(0, 1)); // it counts up from QRect::bottom()
    setUpAxis(*rect.axis(QCPAxis::atBottom), area.x, area.xSpacing, x, theme);
    setUpAxis(*rect.axis(QCPAxis::atLeft), area.y, area.ySpacing, y, theme);
    rect.axis(QCPAxis::atBottom)->setOffset(drop);
    rect.update(QCPLayoutElement::upPreparation);
    return rect;
}

void PlotEngine::drawAndClear(QSize size) {
    m_parts->painter.save();
    m_parts->painter.setBrush(Qt::NoBrush);
    m_parts->plot.toPainter(&m_parts->painter, size.width(), size.height());
    m_parts->painter.restore();
    clear();
}

void PlotEngine::clear() {
    m_parts->plot.clearPlottables();
    m_parts->plot.clearItems();
    for (QCPAxisRect* const rect : m_parts->axisRects) {
        rect->setVisible(false);
    }
    m_parts->used = 0;
}

} // namespace cutcell
