#pragma once

#include "ui/compute/playback.h"
#include "ui/widgets/slider.h"

namespace cutcell {

/// A slider over the steps, with a tick wherever a visible run is out of bounds.
class Timeline : public Slider {
    Q_OBJECT

public:
    Timeline(Document& document, const LiveSolver& solver, Playback& playback);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    [[nodiscard]] QRectF track() const override;
    void paintEvent(QPaintEvent* event) override;

private:
    const Document& m_document;
    const LiveSolver& m_solver;
};

} // namespace cutcell
