#include "ui/export/exporter.h"
#include "ui/export/handout/layout.h"

#include <QPdfWriter>

namespace cutcell {
namespace {

/// A staged PDF, written page by page.
class PdfFile {
public:
    PdfFile(const ExportPlan& plan, WithFigure withFigure, Staging& staging)
        : m_withFigure(std::move(withFigure)), m_file(staging, plan.path),
          m_writer(&m_file.device()) {
        constexpr double longSideInPoints = 960; // a 16:9 slide of 13⅓ inches
        if (const auto size =
                plan.paper != nullptr ? plan.paper->millimetres : plan.size.millimetres) {
            m_writer.setPageSize(
                QPageSize(*size, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
            m_writer.setResolution(720); // a page is whole points, and so whole pixels
        } else {
            const QSizeF page =
                QSizeF(plan.size.pixels)
                    .scaled(longSideInPoints, longSideInPoints, Qt::KeepAspectRatio);
            m_writer.setPageSize(QPageSize(page, QPageSize::Point, {}, QPageSize::ExactMatch));
            m_writer.setResolution(96);
        }
        m_writer.setPageMargins({0, 0, 0, 0});
        m_writer.setTitle(plan.title());
        m_writer.setCreator("Cut Cell Lab");
    }

    ~PdfFile() {
        try {
            endPainting();
        } catch (...) { // the export has failed already, and says why
            qWarning("cannot end the unfinished PDF");
        }
    }
    Q_DISABLE_COPY(PdfFile)

    void addPage(const std::function<void(Figure&, QSizeF)>& draw) {
        bool isDrawn = false;
        m_withFigure([&](Figure& figure) {
            isDrawn = std::exchange(m_isOpen, true) ? m_writer.newPage() : figure.begin(m_writer);
            if (isDrawn) {
                draw(figure, QSizeF(m_writer.width(), m_writer.height()));
            }
        });
        if (!isDrawn) {
            throw std::runtime_error("cannot start a page of the PDF");
        }
    }

    void close() {
        endPainting();
        m_file.close();
    }

private:
    void endPainting() {
        if (m_isOpen) {
            m_isOpen = false;
            m_withFigure([](Figure& figure) { figure.end(); });
        }
    }

    WithFigure m_withFigure;
    StagedFile m_file;
    QPdfWriter m_writer;
    bool m_isOpen = false;
};

class PdfSink final : public FrameSink {
public:
    PdfSink(const ExportPlan& plan, const FrameRenderer& renderer, Staging& staging)
        : m_renderer(renderer), m_file(plan, renderer.withFigure, staging) {}

    void add(const Picture& picture, const Progress& /*progress*/) override {
        m_file.addPage(
            [&](Figure& figure, QSizeF size) { figure.draw(size, picture, m_renderer.style); });
    }

    void finish(const Progress& /*progress*/) override { m_file.close(); }

private:
    const FrameRenderer& m_renderer;
    PdfFile m_file;
};

} // namespace

std::unique_ptr<FrameSink> makePdfSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging) {
    return std::make_unique<PdfSink>(plan, renderer, staging);
}

RunReport stageHandoutOnPaper(const ExportPlan& plan, const WithFigure& withFigure,
                              Staging& staging, const Progress& progress) {
    std::vector<ExportPage> pages;
    withFigure([&](Figure&) { pages = layOutHandout(plan, plan.paper->millimetres); });
    PdfFile file(plan, withFigure, staging);
    PictureSolver solver;
    RunReport report;
    for (std::size_t i = 0; i < pages.size(); ++i) {
        const std::vector<Picture> pictures =
            pages[i].solve(solver, progress.part(i, pages.size()));
        for (const Picture& picture : pictures) {
            reportRunsOf(picture, report);
        }
        file.addPage(
            [&](Figure& figure, QSizeF size) { pages[i].draw(figure, size.width(), pictures); });
    }
    file.close();
    return report;
}

} // namespace cutcell
