#pragma once

#include <QPaintDevice>
#include <QString>

#include <memory>

namespace cutcell {

/// Turns what is painted on it into elements of an SVG, with text as outlines and with lines and
/// fills cut to the clip rectangle. QSvgGenerator would name fonts that a reader may lack, and
/// ignore the clip.
class SvgDevice : public QPaintDevice {
public:
    explicit SvgDevice(QSize size);
    ~SvgDevice() override;
    Q_DISABLE_COPY(SvgDevice)

    [[nodiscard]] const QString& elements() const { return m_elements; }
    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

private:
    QSize m_size;
    QString m_elements;
    std::unique_ptr<QPaintEngine> m_engine;
};

} // namespace cutcell
