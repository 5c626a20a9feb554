#pragma once

#include "ui/compute/playback.h"
#include "ui/figure/page/figure.h"

#include <QMouseEvent>
#include <QWidget>

namespace cutcell {

/// Shows the live picture, and turns the mouse into changes of the scene.
class FigureView : public QWidget {
    Q_OBJECT

public:
    /// The style's theme and text scale follow the program's.
    FigureView(Document& document, const LiveSolver& solver, const Playback& playback,
               FigureStyle style);

    /// Shows these panels in place of the scene's.
    void setPanels(const Panels& panels);
    /// Makes a drag in a plot of the averages draw the initial data.
    void setDrawing(bool isDrawing) { m_isDrawing = isDrawing; }

    [[nodiscard]] FigureStyle figureStyle() const;
    /// What is on the screen, and where one of its points lies in this widget.
    [[nodiscard]] const Drawing& drawing() const { return m_figure.drawing(); }
    [[nodiscard]] QPointF toWidget(QPointF point) const { return point * m_figure.scale(); }

Q_SIGNALS:
    /// A click on a slide that waits to be played.
    void playRequested();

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
        std::optional<DragTool> tool;
        const Model* model; ///< an undo may switch it while the button is down
        bool hasActed = false;
    };

    [[nodiscard]] QPointF toFigure(const QSinglePointEvent& event) const;
    /// Null too while the picture is still that of another model.
    [[nodiscard]] const PanelType* panelAt(QPointF point) const;
    [[nodiscard]] std::optional<DragTool> dragToolAt(QPointF point) const;
    /// The plot under the pointer, if it can be zoomed.
    [[nodiscard]] const PlotArea* zoomablePlotAt(QPointF point) const;
    void paintMessage(const QString& message);
    void dragTo(QPointF point);
    void click(QPointF point);
    void hover(const QMouseEvent& event);

    Document& m_document;
    const LiveSolver& m_solver;
    const Playback& m_playback;
    FigureStyle m_style;
    Panels m_panels;
    Figure m_figure;
    std::optional<Picture> m_shown; ///< the picture that drawing() belongs to
    std::optional<Drag> m_drag;
    bool m_isDrawing = false;
};

} // namespace cutcell
