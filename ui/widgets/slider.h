#pragma once

#include "solver/studies/verdict_search.h"

#include <QSlider>

namespace cutcell {

/// A slider for a real number, with labelled notches and a track that can be coloured by verdict.
/// It only reports moves; whoever owns the value shows it here.
class Slider : public QSlider {
    Q_OBJECT

public:
    Slider(const QString& name, SliderScale scale);

    void setScale(SliderScale scale);
    void showValue(double value);
    void setBands(std::vector<VerdictBand> bands, bool areOld);

    [[nodiscard]] double shownValue() const { return m_value; }
    /// Where on the track a value lies.
    [[nodiscard]] QPointF pointOf(double value) const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {60, sizeHint().height()}; }

Q_SIGNALS:
    void moved(double value);
    void resetRequested();

protected:
    [[nodiscard]] virtual QRectF track() const;
    [[nodiscard]] double handleRadius() const { return 0.5 * fontMetrics().height(); }

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] QFont notchFont() const;
    void paintNotches(QPainter& painter) const;
    void dragTo(double x);

    SliderScale m_scale;
    std::vector<VerdictBand> m_bands;
    bool m_areBandsOld = false;
    double m_value = 0;
    double m_grabOffset = 0;
};

// A position on a slider runs from 0 at the left to 1.

double positionOf(double value, const SliderScale& scale);
/// A round value, or a notch's that lies within `snapDistance` of the position.
double valueAt(double position, const SliderScale& scale, double snapDistance = 0);
/// The value after `presses` of the right arrow key, or of the left if negative.
double steppedValue(double value, const SliderScale& scale, int presses);

} // namespace cutcell
