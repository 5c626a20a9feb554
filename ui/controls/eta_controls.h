#pragma once

#include "ui/compute/live_solver.h"
#include "ui/widgets/field.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>

namespace cutcell {

/// The selected run's η (η₁ for the ghost penalty), on the κ scale or the plain one.
/// It is disabled while the run has none.
class EtaControls : public QWidget {
    Q_OBJECT

public:
    enum class Shape { WithScaleSwitch, OneLine };

    EtaControls(Document& document, const LiveSolver& solver, Shape shape = Shape::WithScaleSwitch);

private:
    [[nodiscard]] const Scheme& scheme() const { return m_document.scene().selectedRun().scheme; }
    void set(EtaRule rule);
    void refresh();
    void showTrack();

    Document& m_document;
    const LiveSolver& m_solver;
    ErrorLabel* m_errors = new ErrorLabel;
    SteadyWidth<QLabel>* m_etaSymbol = new SteadyWidth<QLabel>({"η₁ = 1 − κα/λ ="});
    Field* m_kappaField;
    Field* m_etaField;
    Slider* m_slider;
    QCheckBox* m_plainScale = new QCheckBox;
};

} // namespace cutcell
