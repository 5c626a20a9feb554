#include "ui/controls/figure_view.h"

#include "ui/figure/plot/zoom.h"

#include <QToolTip>

namespace cutcell {

FigureView::FigureView(Document& document, const LiveSolver& solver, const Playback& playback,
                       FigureStyle style)
    : m_document(document), m_solver(solver), m_playback(playback), m_style(std::move(style)) {
    setAccessibleName(tr("Figure"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(240, 240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&solver, &LiveSolver::pictureChanged, this, [this] {
        if (underMouse()) {
            QToolTip::hideText(); // its values are those of the old picture
        }
        update();
    });
    connect(&playback, &Playback::playingChanged, this, qOverload<>(&QWidget::update));
    connect(&solver, &LiveSolver::panelStudiesChanged, this, [this] {
        if (m_shown && showsSidePanel(m_shown->scene)) {
            update();
        }
    });
}

void FigureView::setPanels(const Panels& panels) {
    m_panels = panels;
    update();
}

FigureStyle FigureView::figureStyle() const {
    FigureStyle style = m_style;
    style.isOnScreen = true;
    style.isStill = !m_playback.isPlaying();
    style.theme = &Theme::matching(palette());
    style.textScale *= chosenTextScale();
    return style;
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    m_shown = m_solver.picture();
    const FigureStyle style = figureStyle();
    if (!m_shown) {
        QPainter(this).fillRect(rect(), style.theme->paper);
        return;
    }
    if (m_style.isSidebar && m_shown->scene.awaitsAnswer()) {
        m_shown.reset();
        paintMessage(tr("This slide asks a question. Its answer is kept back until it moves on."));
        return;
    }
    m_shown->scene.macros = m_document.contents().macros();
    if (!m_panels.empty()) {
        m_shown->scene.view.panels = m_panels;
    }
    try {
        m_figure.paint(*this, size(), *m_shown, style);
    } catch (const std::exception& error) { // it must not enter Qt's event loop
        m_shown.reset();
        paintMessage(tr("No picture: %1.").arg(causeOf(error)));
        return;
    }
    if (!m_solver.error().isEmpty()) { // a picture that is merely late names its own parameters
        QColor veil = style.theme->paper;
        veil.setAlphaF(1 - opacityOfOld);
        QPainter(this).fillRect(rect(), veil);
    }
}

void FigureView::paintMessage(const QString& message) {
    QPainter painter(this);
    painter.fillRect(rect(), Theme::matching(palette()).paper);
    painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, message);
}

QPointF FigureView::toFigure(const QSinglePointEvent& event) const {
    return event.position() / m_figure.scale();
}

const PanelType* FigureView::panelAt(QPointF point) const {
    const auto panel = drawing().panelAt(point);
    const bool isOfThisModel = m_shown && m_shown->scene.model == m_document.scene().model;
    return panel && isOfThisModel ? &panelType(m_shown->scene, *panel) : nullptr;
}

std::optional<DragTool> FigureView::dragToolAt(QPointF point) const {
    const PanelType* const panel = panelAt(point);
    if (m_shown && panel != nullptr && panel->dragTool != nullptr) {
        if (auto tool = panel->dragTool({*m_shown, drawing(), point, m_isDrawing})) {
            return tool;
        }
    }
    const PlotArea* const plot = zoomablePlotAt(point);
    if (plot == nullptr) {
        return std::nullopt;
    }
    return DragTool{[panel, area = *plot, point](Scene& scene, QPointF to) {
        if (panel->place == PanelPlace::Field) {
            panField(scene.view, area, to - point);
        } else {
            panView(scene.view, area, to - point, panel->zoomsAlong);
        }
    }};
}

const PlotArea* FigureView::zoomablePlotAt(QPointF point) const {
    const PanelType* const panel = panelAt(point);
    return panel != nullptr && panel->zoomsAlong != Qt::Orientations() ? drawing().plotAt(point)
                                                                       : nullptr;
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    const QPointF point = toFigure(*event);
    const auto tool = dragToolAt(point);
    m_drag = Drag{point, tool, m_document.scene().model};
    m_document.beginGesture();
    if (tool && tool->actsOnPress) {
        dragTo(point);
    }
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_drag) {
        hover(*event);
    } else if (m_drag->hasActed || (toFigure(*event) - m_drag->start).manhattanLength() > 4) {
        dragTo(toFigure(*event));
    }
}

void FigureView::dragTo(QPointF point) {
    if (!m_drag || !m_drag->tool || m_drag->model != m_document.scene().model) {
        return;
    }
    m_drag->hasActed = true;
    const DragTool& tool = *m_drag->tool;
    const auto move = [&](Scene& scene) { tool.moveTo(scene, point); };
    try {
        if (tool.undoName.isEmpty()) {
            m_document.browse(move);
        } else {
            m_document.edit(tool.undoName, move);
        }
    } catch (const InputError& error) { // the formula that the drawing starts from
        QToolTip::showText(mapToGlobal(toWidget(point).toPoint()),
                           plainTooltip(QString::fromUtf8(error.what())), this);
    }
}

void FigureView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_document.endGesture();
    if (m_drag && !m_drag->hasActed) {
        click(m_drag->start);
    }
    m_drag.reset();
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (m_isDrawing || zoomablePlotAt(toFigure(*event)) == nullptr) {
        mousePressEvent(event);
    } else {
        m_document.browse([](Scene& scene) { scene.view.resetZoom(); });
    }
}

void FigureView::wheelEvent(QWheelEvent* event) {
    const QPointF point = toFigure(*event);
    const PlotArea* const plot = zoomablePlotAt(point);
    if (plot == nullptr) {
        return;
    }
    const PanelType& panel = *panelAt(point);
    const bool zoomsX =
        panel.zoomsAlong.testFlag(Qt::Horizontal) && event->modifiers() == Qt::NoModifier;
    const double notches = (event->angleDelta().x() + event->angleDelta().y()) / 120.0;
    m_document.browse([&](Scene& scene) {
        const double factor = std::pow(0.8, notches);
        if (panel.place == PanelPlace::Field) {
            zoomField(scene.view, *plot, point, factor);
        } else {
            zoomView(scene.view, *plot, point, zoomsX ? Qt::Horizontal : Qt::Vertical, factor);
        }
    });
}

void FigureView::click(QPointF point) {
    const PanelType* const panel = panelAt(point);
    if (m_document.scene().awaitsPlay() && !m_style.isSidebar) {
        Q_EMIT playRequested();
    } else if (const auto run = drawing().runTargetAt(point)) {
        m_document.browse([&](Scene& scene) {
            scene.view.selectedRun = std::min(*run, static_cast<int>(scene.runs.size()) - 1);
        });
    } else if (m_shown && panel != nullptr && panel->click != nullptr) {
        m_document.browse([&, &shown = *m_shown](Scene& scene) {
            panel->click({shown, drawing(), point}, scene.view);
            // The picture may still have a run that has gone.
            scene.view.selectedRun =
                std::min(scene.view.selectedRun, static_cast<int>(scene.runs.size()) - 1);
        });
    } else if (const auto cellOffset = drawing().cellTargetAt(point);
               cellOffset && panel != nullptr) {
        m_document.browse([&](Scene& scene) {
            scene.view.selectedCell = *cellOffset;
            scene.view.pickedCell.reset();
        });
    }
}

void FigureView::hover(const QMouseEvent& event) {
    const QPointF point = toFigure(event);
    const PanelType* const panel = panelAt(point);
    QString text = panel != nullptr ? translated(panel->hint) : QString();
    if (m_shown && panel != nullptr && panel->hoverText != nullptr) {
        text = panel->hoverText({*m_shown, drawing(), point});
    }
    QToolTip::showText(event.globalPosition().toPoint(), text.isEmpty() ? text : plainTooltip(text),
                       this);
    const auto tool = dragToolAt(point);
    const Qt::CursorShape ofTool = tool ? tool->cursor : Qt::ArrowCursor;
    const bool selects = drawing().cellTargetAt(point) || drawing().runTargetAt(point);
    setCursor(ofTool == Qt::ArrowCursor && selects ? Qt::PointingHandCursor : ofTool);
}

} // namespace cutcell
