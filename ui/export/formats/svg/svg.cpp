#include "ui/export/exporter.h"
#include "ui/export/formats/svg/svg_picture.h"
#include "ui/figure/page/description.h"

namespace cutcell {
namespace {

class SvgSink final : public FrameSink {
public:
    SvgSink(const ExportPlan& plan, const FrameRenderer& renderer, Staging& staging)
        : m_renderer(renderer), m_size(plan.size), m_file(staging, plan.path) {}

    void add(const Picture& picture, const Progress& /*progress*/) override {
        // The unit is a tenth of a millimetre, or the pixel of CSS.
        const QSize size = m_size.millimetres ? (10 * *m_size.millimetres).toSize() : m_size.pixels;
        const int unitsPerInch = m_size.millimetres ? 254 : 96;
        QByteArray svg;
        m_renderer.withFigure([&](Figure& figure) {
            svg = svgOf(size, unitsPerInch,
                        picture.scene.title.isEmpty() ? "Cut Cell Lab" : picture.scene.title,
                        [&](QPaintDevice& device) {
                            figure.paint(device, size, picture, m_renderer.style);
                            return descriptionOf(picture, figure.drawing());
                        });
        });
        m_file.write(svg);
    }

    void finish(const Progress& /*progress*/) override { m_file.close(); }

private:
    const FrameRenderer& m_renderer;
    ExportSize m_size;
    StagedFile m_file;
};

} // namespace

std::unique_ptr<FrameSink> makeSvgSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging) {
    return std::make_unique<SvgSink>(plan, renderer, staging);
}

} // namespace cutcell
