#include "ui/figure/style/typefaces.h"

#include <QDir>
#include <QFontDatabase>
#include <QFontMetrics>

#include <mutex>

namespace cutcell {

QFont labFont(int pixelSize, bool isBold) {
    static std::once_flag loading;
    std::call_once(loading, loadTypefaces);
    QFont font(QStringList{"Inter", "DejaVu Sans", "STIXGeneral"});
    font.setPixelSize(pixelSize);
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting); // the same layout at every scale
    font.setStyleStrategy(QFont::NoSubpixelAntialias); // coloured fringes would end up on slides
    return font;
}

QFont figureFont(int pixelSize, bool isBold) {
    // Shaping gives −, = and ≥ other glyphs beside digits, and a PDF has no character for those.
    QFont font = labFont(pixelSize, isBold);
    font.setStyleStrategy(
        static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferNoShaping));
    return font;
}

QStringList mathFamilies() {
    return {"STIXGeneral", "DejaVu Sans"};
}

QStringList codeFamilies() {
    return {"DejaVu Sans Mono", "DejaVu Sans"};
}

void loadTypefaces() {
    // The largest first: fontconfig judges which characters a family has by its first face.
    for (const QFileInfo& file : QDir(":/fonts").entryInfoList(QDir::Files, QDir::Size)) {
        QFontDatabase::addApplicationFont(file.filePath());
    }
}

QString charactersWithoutGlyph(const QString& text) {
    constexpr int anySize = 14;
    const QFontMetrics metrics(figureFont(anySize));
    std::u32string lacking;
    for (const char32_t character : text.toStdU32String()) {
        const bool isVisible =
            QChar::isPrint(character) && !QChar::isSpace(character) && !QChar::isMark(character);
        if (isVisible && lacking.find(character) == std::u32string::npos &&
            !metrics.inFontUcs4(character)) {
            lacking += character;
        }
    }
    return QString::fromStdU32String(lacking);
}

} // namespace cutcell
