#include "ui/export/exporter.h"

#include <QPdfWriter>

namespace cutcell {
namespace {

constexpr double longSideInPoints = 960; // a 16:9 slide of 13⅓ inches

class PdfSink final : public FrameSink {
public:
    PdfSink(const ExportPlan& plan, const FrameRenderer& renderer, Staging& staging)
        : m_renderer(renderer), m_file(staging, plan.path), m_writer(&m_file.device()) {
        const QSizeF page =
            QSizeF(renderer.size).scaled(longSideInPoints, longSideInPoints, Qt::KeepAspectRatio);
        m_writer.setPageSize(QPageSize(page, QPageSize::Point, {}, QPageSize::ExactMatch));
        m_writer.setPageMargins({0, 0, 0, 0});
        m_writer.setResolution(96);
        m_writer.setTitle(plan.title());
        m_writer.setCreator("Cut Cell Lab");
    }

    ~PdfSink() override { close(); }

    void add(const Picture& picture, const Progress& /*progress*/) override {
        bool isDrawn = false;
        m_renderer.withFigure([&](Figure& figure) {
            isDrawn = m_isOpen ? m_writer.newPage() : figure.begin(m_writer);
            m_isOpen = true;
            if (isDrawn) {
                figure.draw(QSizeF(m_writer.width(), m_writer.height()), picture, m_renderer.style);
            }
        });
        if (!isDrawn) {
            throw std::runtime_error("cannot start a page of the PDF");
        }
    }

    void finish(const Progress& /*progress*/) override {
        close();
        m_file.close();
    }

private:
    void close() {
        if (m_isOpen) {
            m_isOpen = false;
            m_renderer.withFigure([](Figure& figure) { figure.end(); });
        }
    }

    const FrameRenderer& m_renderer;
    StagedFile m_file;
    QPdfWriter m_writer;
    bool m_isOpen = false;
};

} // namespace

std::unique_ptr<FrameSink> makePdfSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging) {
    return std::make_unique<PdfSink>(plan, renderer, staging);
}

} // namespace cutcell
