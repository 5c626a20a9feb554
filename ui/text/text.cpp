#include "ui/text/text.h"

#include <QRegularExpression>

namespace cutcell {

QString shortNumber(double value, int digits) {
    const double size = std::abs(value);
    QString text = size >= std::pow(10, digits) && size < 1e6
                       ? QString::number(value, 'f', 0)
                       : QString::number(value + 0.0, 'g', digits);
    return text.replace("e+0", "e").replace("e+", "e").replace("e-0", "e-").replace('-', "−");
}

QString signedNumber(double value, int digits) {
    return (value > 0 ? "+" : "") + shortNumber(value, digits);
}

QString plainTooltip(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace cutcell
