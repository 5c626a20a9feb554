#include "ui/export/formats/svg/svg_picture.h"

#include "ui/export/formats/svg/svg_device.h"

namespace cutcell {

QByteArray svgOf(QSize size, int unitsPerInch, const QString& title,
                 const std::function<QString(QPaintDevice&)>& paint) {
    SvgDevice device(size);
    const QString description = paint(device);
    const QSizeF millimetres = QSizeF(size) * 25.4 / unitsPerInch;
    const QString start = QString(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg width="%1mm" height="%2mm" viewBox="0 0 %3 %4"
 xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">
)")
                              .arg(millimetres.width())
                              .arg(millimetres.height())
                              .arg(size.width())
                              .arg(size.height());
    const QString words =
        "<title>" + escaped(title) + "</title>\n<desc>" + escaped(description) + "</desc>\n";
    return (start + words + device.elements() + "</svg>\n").toUtf8();
}

QString escaped(QString text) {
    text.removeIf([](QChar character) {
        return (character < ' ' && character != '\n' && character != '\t') ||
               character.isNonCharacter();
    });
    return text.toHtmlEscaped();
}

} // namespace cutcell
