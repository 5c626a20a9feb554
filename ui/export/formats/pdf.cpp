#include "ui/export/formats/formats.h"
#include "ui/export/handout/page.h"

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

void addHandoutPages(ExportWork& work, PdfFile& file) {
    std::vector<ExportPage> pages;
    work.renderer.withFigure(
        [&](Figure&) { pages = layOutHandout(work.plan, work.plan.paper->millimetres); });
    PictureSolver solver;
    for (std::size_t i = 0; i < pages.size(); ++i) {
        const std::vector<Picture> pictures =
            pages[i].solve(solver, work.progress.part(i, pages.size()));
        for (const Picture& picture : pictures) {
            work.noteRunsOf(picture);
        }
        file.addPage(
            [&](Figure& figure, QSizeF size) { pages[i].draw(figure, size.width(), pictures); });
    }
}

} // namespace

void stagePdf(ExportWork& work) {
    PdfFile file(work.plan, work.renderer.withFigure, work.staging);
    if (work.plan.paper != nullptr) {
        addHandoutPages(work, file);
    } else {
        work.forEachPicture([&](const Picture& picture, const Progress&) {
            file.addPage([&](Figure& figure, QSizeF size) {
                figure.draw(size, picture, work.renderer.style);
            });
        });
    }
    file.close();
}

} // namespace cutcell
