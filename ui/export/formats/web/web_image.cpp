#include "ui/export/formats/web/web_parts.h"

#include <QBuffer>
#include <QHash>

#include <algorithm>
#include <span>

namespace cutcell {
namespace {

/// The commonest first.
std::vector<QRgb> coloursOf(const QImage& image) {
    QHash<QRgb, int> counts;
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           image.sizeInBytes() / sizeof(QRgb));
    for (auto start = pixels.begin(); start != pixels.end();) {
        const auto end =
            std::find_if(start, pixels.end(), [&](QRgb pixel) { return pixel != *start; });
        counts[*start] += static_cast<int>(end - start);
        start = end;
    }
    std::vector<QRgb> colours(counts.keyBegin(), counts.keyEnd());
    std::ranges::sort(colours, std::greater(),
                      [&](QRgb colour) { return std::pair(counts.value(colour), colour); });
    return colours;
}

int distanceOfColours(QRgb one, QRgb other) {
    return std::max({std::abs(qRed(one) - qRed(other)), std::abs(qGreen(one) - qGreen(other)),
                     std::abs(qBlue(one) - qBlue(other))});
}

/// The commonest colours stay exact. A rarer one, as on the soft edge of a letter, is left out if
/// a similar one is there.
QList<QRgb> paletteOf(const QImage& image) {
    constexpr int exactColours = 48;
    QList<QRgb> palette;
    for (const QRgb colour : coloursOf(image)) {
        const int similar = palette.size() < exactColours ? 0 : 12;
        if (palette.size() < 256 && std::ranges::none_of(palette, [&](QRgb kept) {
                return distanceOfColours(kept, colour) <= similar;
            })) {
            palette << colour;
        }
    }
    return palette;
}

} // namespace

QByteArray dataUrlOf(const QImage& image) {
    QBuffer png;
    if (!image.convertToFormat(QImage::Format_Indexed8, paletteOf(image)).save(&png, "PNG")) {
        throw std::runtime_error("cannot encode a picture of the page");
    }
    return "data:image/png;base64," + png.data().toBase64();
}

} // namespace cutcell
