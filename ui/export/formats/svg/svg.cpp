#include "ui/export/formats/formats.h"
#include "ui/export/formats/svg/svg_device.h"

namespace cutcell {

void stageSvg(ExportWork& work) {
    // The unit is a tenth of a millimetre, or the pixel of CSS.
    const auto& millimetres = work.plan.size.millimetres;
    const QSize size = millimetres ? (10 * *millimetres).toSize() : work.plan.size.pixels;
    const int unitsPerInch = millimetres ? 254 : 96;
    StagedFile file(work.staging, work.plan.path);
    work.forEachPicture([&](const Picture& picture, const Progress&) {
        const QString title = picture.scene.title.isEmpty() ? "Cut Cell Lab" : picture.scene.title;
        QByteArray svg;
        work.renderer.withFigure([&](Figure& figure) {
            svg = svgOf(size, unitsPerInch, title, [&](QPaintDevice& device) {
                figure.paint(device, size, picture, work.renderer.style);
                return descriptionOf(picture, figure.drawing());
            });
        });
        file.write(svg);
    });
    file.close();
}

} // namespace cutcell
