#include "ui/widgets/slider.h"

#include "ui/figure/plot/stamps.h"
#include "ui/figure/style/theme.h"
#include "ui/figure/style/typefaces.h"
#include "ui/text/text.h"

#include <QMouseEvent>

namespace cutcell {
namespace {

constexpr int positions = 1000; // what assistive tools see of the track
constexpr double snapPixels = 5;

} // namespace

Slider::Slider(const QString& name, SliderScale scale)
    : QSlider(Qt::Horizontal), m_scale(std::move(scale)) {
    setAccessibleName(name);
    setRange(0, positions);
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this, [this](int position) {
        Q_EMIT moved(valueAt(static_cast<double>(position) / positions, m_scale));
    });
}

void Slider::setScale(SliderScale scale) {
    if (scale != m_scale) {
        m_scale = std::move(scale);
        updateGeometry();
        update();
    }
}

void Slider::showValue(double value) {
    const QSignalBlocker silence(this);
    setValue(qRound(positionOf(value, m_scale) * positions));
    if (value != m_value) {
        m_value = value;
        update();
    }
}

void Slider::setBands(std::vector<VerdictBand> bands, bool areOld) {
    m_areBandsOld = areOld;
    m_bands = std::move(bands);
    update();
}

QRectF Slider::track() const {
    const double radius = handleRadius();
    const double thickness = m_bands.empty() ? 4 : 1.3 * radius;
    return {radius + 2, radius + 2 - thickness / 2, width() - 2 * radius - 4, thickness};
}

QPointF Slider::pointOf(double value) const {
    return {track().left() + positionOf(value, m_scale) * track().width(), track().center().y()};
}

QFont Slider::notchFont() const {
    return labFont(qRound(0.86 * fontInfo().pixelSize()));
}

QSize Slider::sizeHint() const {
    const auto labelled = std::ranges::count_if(
        m_scale.notches, [](const Notch& notch) { return !notch.label.empty(); });
    const int rows = labelled > 3 ? 2 : static_cast<int>(labelled > 0);
    const int width = std::array{6, 11, 20}.at(rows) * fontInfo().pixelSize();
    return {width, qRound(2 * handleRadius()) + 3 + rows * (notchFont().pixelSize() + 2)};
}

void Slider::paintNotches(QPainter& painter) const {
    painter.setFont(notchFont());
    const double rowHeight = notchFont().pixelSize() + 2;
    QRectF previous;
    for (const Notch& notch : m_scale.notches) {
        const double x = pointOf(notch.value).x();
        const QString text = toQString(notch.label);
        const double labelWidth = QFontMetricsF(notchFont()).horizontalAdvance(text) + 4;
        QRectF label(std::max(0.0, std::min(x - labelWidth / 2, width() - labelWidth)),
                     2 * handleRadius() + 2, labelWidth, rowHeight);
        const bool isLowered = !notch.label.empty() && label.intersects(previous);
        label.translate(0, isLowered ? rowHeight : 0);
        previous = label;
        painter.setPen(QPen(Theme::matching(palette()).faintInk, 1));
        if (notch.snap == Snap::Yes) {
            painter.drawLine(QPointF(x, track().top() - 2),
                             QPointF(x, isLowered ? label.top() : track().bottom() + 2));
        }
        painter.drawText(label, Qt::AlignCenter, text);
    }
}

void Slider::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::matching(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(track(), theme.rule);
    painter.setOpacity(m_areBandsOld ? opacityOfOld : 1);
    for (const VerdictBand& band : m_bands) {
        const QRectF stretch(QPointF(pointOf(band.from).x(), track().top()),
                             QPointF(pointOf(band.to).x(), track().bottom()));
        painter.fillRect(stretch.normalized().adjusted(-0.5, 0, 0.5, 0), theme.of(band.verdict));
        if (band.verdict == Verdict::Unstable) { // hatched, so that it does not rest on colour
            painter.fillRect(stretch.normalized(), QBrush(theme.alarm, Qt::BDiagPattern));
        }
    }
    painter.setOpacity(1);
    std::size_t key = qHashMulti(0, width(), notchFont().pixelSize(), theme.faintInk.rgb());
    for (const Notch& notch : m_scale.notches) {
        key = qHashMulti(key, toQString(notch.label), pointOf(notch.value).x());
    }
    stamp(painter, {}, key, rect(), [this](QPainter& one) { paintNotches(one); });

    painter.setPen(QPen(hasFocus() ? theme.runs.at(4) : theme.chrome, 2));
    painter.setBrush(isEnabled() ? theme.accent : theme.rule);
    painter.drawEllipse(pointOf(m_value), handleRadius(), handleRadius());
}

void Slider::dragTo(double x) {
    Q_EMIT moved(
        valueAt((x - track().left()) / track().width(), m_scale, snapPixels / track().width()));
}

void Slider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    setSliderDown(true);
    // Taking hold of the handle must not round a value that was typed.
    m_grabOffset = event->position().x() - pointOf(m_value).x();
    if (std::abs(m_grabOffset) > handleRadius()) {
        m_grabOffset = 0;
        dragTo(event->position().x());
    }
}

void Slider::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown()) {
        dragTo(event->position().x() - m_grabOffset);
    }
}

void Slider::mouseReleaseEvent(QMouseEvent* /*event*/) {
    setSliderDown(false);
}

void Slider::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    Q_EMIT resetRequested();
}

void Slider::keyPressEvent(QKeyEvent* event) {
    const int presses = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    if (event->key() == Qt::Key_Right || event->key() == Qt::Key_Up) {
        Q_EMIT moved(steppedValue(m_value, m_scale, presses));
    } else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Down) {
        Q_EMIT moved(steppedValue(m_value, m_scale, -presses));
    } else if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) {
        Q_EMIT resetRequested();
    } else {
        event->ignore();
    }
}

void Slider::wheelEvent(QWheelEvent* event) {
    event->ignore(); // scrolling the panel must not change what passes under the pointer
}

} // namespace cutcell
