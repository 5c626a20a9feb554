#pragma once

#include "ui/compute/live_solver.h"
#include "ui/plots/figure.h"

#include <QWidget>

namespace cutcell {

/// Shows the live picture, and turns the mouse into changes of the scene.
class FigureView : public QWidget {
    Q_OBJECT

public:
    FigureView(Document& document, const LiveSolver& solver);

    /// What is on the screen, and where one of its points lies in this widget.
    [[nodiscard]] const Drawing& drawing() const { return m_figure.drawing(); }
    [[nodiscard]] QPointF toWidget(QPointF point) const { return point * m_figure.scale(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Drag {
        QPointF start;
        std::optional<PlotArea> plot;
        bool hasMoved = false;
    };

    [[nodiscard]] QPointF toFigure(const QSinglePointEvent& event) const;
    void click(QPointF point);
    void hover(const QMouseEvent& event);

    Document& m_document;
    const LiveSolver& m_solver;
    Figure m_figure;
    std::optional<Picture> m_shown; ///< the picture that drawing() belongs to
    std::optional<Drag> m_drag;
};

} // namespace cutcell
