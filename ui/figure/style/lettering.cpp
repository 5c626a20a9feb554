#include "ui/figure/style/lettering.h"

#include "ui/figure/style/theme.h"
#include "ui/figure/style/typefaces.h"
#include "ui/text/text.h"

#include <QCache>
#include <QFontMetricsF>

namespace cutcell {

TextStyle Lettering::styleOf(TextStyle asked) const {
    if (sizeOfAll != 0) {
        asked.size = sizeOfAll;
    }
    return asked;
}

const QFont& Lettering::fontOf(const TextStyle& style) const {
    static std::map<std::pair<int, bool>, QFont> fonts; // matching a font anew is slow
    const std::pair key{styleOf(style).size, style.isBold};
    const auto found = fonts.find(key);
    return found != fonts.end() ? found->second : fonts[key] = figureFont(key.first, style.isBold);
}

QSizeF Lettering::sizeOf(const QString& text, const TextStyle& style) const {
    // Most labels are the same from one picture to the next, and measuring is slow.
    static QCache<std::pair<QString, int>, double> widths(2000);
    const int size = styleOf(style).size;
    const std::pair key(text, style.isBold ? -size : size);
    if (!widths.contains(key)) {
        widths.insert(key, new double(QFontMetricsF(fontOf(style)).horizontalAdvance(text)));
    }
    return {*widths[key], 1.2 * size};
}

QString Lettering::fittedNumber(double value, const TextStyle& style, double room) const {
    for (int digits = 4; digits >= 1; --digits) {
        if (widthOf(shortNumber(value, digits), style) <= mostExcess * room) {
            return shortNumber(value, digits);
        }
    }
    // 1e−4 is shorter than 0.0001.
    return std::abs(value) < 1e-3 && value != 0
               ? QString::number(value, 'e', 0).replace("e-0", "e-").replace('-', "−")
               : shortNumber(value, 1);
}

} // namespace cutcell
