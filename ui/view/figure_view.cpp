#include "ui/view/figure_view.h"

#include "ui/text/text.h"
#include "ui/view/hover.h"
#include "ui/view/zoom.h"

#include <QMouseEvent>
#include <QToolTip>

namespace cutcell {
namespace {

bool showsAverages(const PlotArea& plot) {
    return plot.panel == Panel::Solution || plot.panel == Panel::CloseUp;
}

} // namespace

FigureView::FigureView(Document& document, const LiveSolver& solver)
    : m_document(document), m_solver(solver) {
    setAccessibleName(tr("Figure"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(280, 280);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&solver, &LiveSolver::pictureChanged, this, [this] {
        if (underMouse()) {
            QToolTip::hideText(); // its values are those of the old picture
        }
        update();
    });
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::matching(palette());
    m_shown = m_solver.picture();
    if (m_shown) {
        m_figure.paint(*this, size(), *m_shown, {&theme});
    } else {
        QPainter(this).fillRect(rect(), theme.paper);
    }
}

QPointF FigureView::toFigure(const QSinglePointEvent& event) const {
    return event.position() / m_figure.scale();
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        const PlotArea* const plot = drawing().plotAt(toFigure(*event));
        m_drag = Drag{toFigure(*event), plot != nullptr ? std::optional(*plot) : std::nullopt};
    }
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_drag) {
        hover(*event);
        return;
    }
    const QPointF shift = toFigure(*event) - m_drag->start;
    m_drag->hasMoved = m_drag->hasMoved || shift.manhattanLength() > 5;
    if (const auto plot = m_drag->plot; m_drag->hasMoved && plot && showsAverages(*plot)) {
        setCursor(Qt::ClosedHandCursor);
        m_document.browse([&](Scene& scene) { panView(scene.view, *plot, shift); });
    }
}

void FigureView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const auto drag = std::exchange(m_drag, std::nullopt); drag && !drag->hasMoved) {
        click(drag->start);
    }
    unsetCursor();
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    m_document.browse([](Scene& scene) { scene.view.resetZoom(); });
}

void FigureView::wheelEvent(QWheelEvent* event) {
    const QPointF point = toFigure(*event);
    const PlotArea* const plot = drawing().plotAt(point);
    if (plot == nullptr || !showsAverages(*plot)) {
        return;
    }
    const bool zoomsX = plot->panel == Panel::Solution && event->modifiers() == Qt::NoModifier;
    const double notches = (event->angleDelta().x() + event->angleDelta().y()) / 120.0;
    m_document.browse([&](Scene& scene) {
        zoomView(scene.view, *plot, point, zoomsX ? Qt::Horizontal : Qt::Vertical,
                 std::pow(0.8, notches));
    });
}

void FigureView::click(QPointF point) {
    if (!m_shown) {
        return;
    }
    std::optional<int> cellOffset = drawing().cellTargetAt(point);
    if (const auto cell = cellUnder(*m_shown, drawing(), point)) {
        cellOffset = m_shown->frame->mesh.offsetOf(*cell);
    }
    if (cellOffset && std::abs(*cellOffset) <= offset::farRight) {
        m_document.browse([&](Scene& scene) { scene.view.selectedCell = *cellOffset; });
    }
}

void FigureView::hover(const QMouseEvent& event) {
    const QPointF point = toFigure(event);
    const QString text = m_shown ? hoverText(*m_shown, drawing(), point) : QString();
    QToolTip::showText(event.globalPosition().toPoint(), text.isEmpty() ? text : plainTooltip(text),
                       this);
    setCursor(drawing().cellTargetAt(point) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

} // namespace cutcell
