#include "ui/controls/controls.h"

#include "ui/panels/run_names.h"
#include "ui/widgets/slider.h"

namespace cutcell {
namespace {

constexpr int tickHeight = 8;

class Timeline : public Slider {
public:
    Timeline(Document& document, const LiveSolver& solver, Playback& playback)
        : Slider(Text::tr("Timeline"), {}), m_document(document), m_solver(solver) {
        setToolTip(Text::tr("A red tick marks each step with an overshoot or an undershoot."));
        connect(this, &Slider::moved, &playback,
                [&playback](double step) { playback.goTo(qRound(step)); });
        connect(this, &Slider::resetRequested, &playback, [&playback] { playback.goTo(0); });
        connect(&solver, &LiveSolver::controlStudiesChanged, this, qOverload<>(&QWidget::update));
        follow(document, this, [this](const Scene& scene) {
            setScale(
                {.right = static_cast<double>(scene.lastStep()), .resolution = 1, .keyStep = 1});
            showValue(scene.shownStep());
            update(); // the ticks depend on the notes too
        });
    }

    [[nodiscard]] QSize sizeHint() const override {
        return Slider::sizeHint() + QSize(0, tickHeight + 2);
    }

protected:
    [[nodiscard]] QRectF track() const override {
        return Slider::track().translated(0, tickHeight);
    }

    void paintEvent(QPaintEvent* event) override {
        const auto finding = m_solver.controlStudies().find<TimelineRequest>();
        const auto* const overshoots = finding.result;
        if (overshoots != nullptr && !m_document.scene().keepsVerdictsBack()) {
            const Theme& theme = Theme::matching(palette());
            const int lastStep = m_document.scene().lastStep();
            const int known = std::min(static_cast<int>(overshoots->size()) - 1, lastStep);
            const int perPixel = 1 + lastStep / std::max(1, width());
            QPainter painter(this);
            painter.setOpacity(finding.isOld ? opacityOfOld : 1);
            for (int step = 0; step <= known; step += perPixel) {
                const auto first = overshoots->begin() + step;
                const auto end = first + std::min(perPixel, known + 1 - step);
                if (std::find(first, end, true) != end) {
                    painter.fillRect(QRectF(pointOf(step).x() - 1, 0, 2, tickHeight), theme.alarm);
                }
            }
            if (known < lastStep) { // a long run is searched only as far as it has been played
                painter.setPen(QPen(theme.faintInk, 1, Qt::DotLine));
                painter.drawLine(QPointF(pointOf(known).x(), tickHeight / 2.0),
                                 QPointF(track().right(), tickHeight / 2.0));
            }
        }
        Slider::paintEvent(event);
    }

private:
    const Document& m_document;
    const LiveSolver& m_solver;
};

} // namespace

QWidget* makeTimeline(Document& document, const LiveSolver& solver, Playback& playback) {
    return new Timeline(document, solver, playback);
}

} // namespace cutcell
