#pragma once

#include "ui/compute/background_task.h"
#include "ui/compute/picture_solver.h"
#include "ui/export/export_plan.h"
#include "ui/figure/figure.h"

#include <QWidget>

namespace cutcell {

/// One frame of an export, at the export's shape.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    ExportPreview();

    void showFrame(const ExportPlan& plan, int frame);
    [[nodiscard]] const Drawing& drawing() const { return m_figure.drawing(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void hideEvent(QHideEvent* /*event*/) override { m_pictures.ask(std::nullopt); }

private:
    QSize m_shape{16, 9};
    FigureStyle m_style;
    Figure m_figure;
    PictureSolver m_solver; // only the thread of m_pictures touches it
    BackgroundTask<Scene, Picture> m_pictures;
};

} // namespace cutcell
