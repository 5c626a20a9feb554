#include "ui/export/handout/page.h"

#include "ui/export/handout/rows.h"
#include "ui/panels/run_names.h"

namespace cutcell {
namespace {

// In millimetres.
constexpr double gapBetweenSlides = 7;
constexpr double gapBetweenFigures = 2;

QRectF bodyOfPaper(QSizeF paper) {
    return QRectF({}, paper).marginsRemoved(ExportPage::marginsOnPaper);
}

/// Fills pages with rows at a modest height, and then gives each page's rows what is left of it.
class PageFiller {
public:
    PageFiller(const ExportPlan& plan, QSizeF paper)
        : m_plan(plan), m_paper(paper), m_body(bodyOfPaper(paper)) {}

    /// The rows stay together if a page can hold them.
    void add(const std::vector<HandoutRow>& rows) {
        double together = 0;
        for (const HandoutRow& row : rows) {
            together += gapBetweenFigures + modestHeightOf(row);
        }
        if (together <= m_body.height() &&
            m_filled + gapBetweenSlides + together > m_body.height()) {
            endPage();
        }
        double gap = gapBetweenSlides;
        for (const HandoutRow& row : rows) {
            if (m_filled + gap + modestHeightOf(row) > m_body.height()) {
                endPage();
            }
            m_rows.emplace_back(row, m_rows.empty() ? 0 : gap);
            m_filled += m_rows.back().second + modestHeightOf(row);
            gap = row.line ? 0 : gapBetweenFigures;
        }
    }

    void endPage() {
        if (m_rows.empty()) {
            return;
        }
        double wanted = 0;
        for (const auto& [row, gap] : m_rows) {
            wanted += row.comfortableHeight - modestHeightOf(row);
        }
        const double granted =
            wanted > 0 ? std::clamp((m_body.height() - m_filled) / wanted, 0.0, 1.0) : 0;
        m_pages.push_back({.size = m_paper, .theme = m_plan.theme, .heading = m_plan.titleText()});
        double top = m_body.top();
        for (const auto& [row, gap] : m_rows) {
            const double height = std::lerp(modestHeightOf(row), row.comfortableHeight, granted);
            place(row, top + gap, height);
            top += gap + height;
        }
        m_rows.clear();
        m_filled = 0;
    }

    [[nodiscard]] const std::vector<ExportPage>& pages() const { return m_pages; }

private:
    static double modestHeightOf(const HandoutRow& row) {
        return std::lerp(row.leastHeight, row.comfortableHeight, 0.15);
    }

    void place(const HandoutRow& row, double top, double height) {
        ExportPage& page = m_pages.back();
        for (PlacedFigure figure : row.figures) {
            figure.place = {m_body.left() + figure.place.left(), top, figure.place.width(), height};
            figure.style.fixedSize = figure.place.size() * pixelsPerMillimetre(m_plan.fontSize);
            page.figures.push_back(figure);
        }
        if (!row.line) {
            return;
        }
        if (!page.notes.empty() && page.notes.back().part.high == row.line->part.low) {
            page.notes.back().part.high = row.line->part.high;
        } else {
            page.notes.push_back(*row.line);
            page.notes.back().place.moveTo(m_body.left(), top);
        }
    }

    const ExportPlan& m_plan;
    QSizeF m_paper;
    QRectF m_body;
    std::vector<ExportPage> m_pages;
    /// Of the open page, each with the gap above it.
    std::vector<std::pair<HandoutRow, double>> m_rows;
    double m_filled = 0;
};

} // namespace

std::vector<ExportPage> layOutHandout(const ExportPlan& plan, QSizeF paper) {

    const HandoutRows maker(plan, bodyOfPaper(paper).size());
    PageFiller filler(plan, paper);
    for (const Scene& slide : plan.slides) {
        std::vector<HandoutRow> rows = maker.ofSlide(slide);
        if (slide.isQuestion()) {
            filler.add(rows);
            filler.endPage();
            rows.clear();
        }
        std::ranges::move(maker.ofAnimation(slide), std::back_inserter(rows));
        filler.add(rows);
    }
    filler.endPage();
    std::vector<ExportPage> pages = filler.pages();
    for (std::size_t i = 0; i < pages.size(); ++i) {
        pages[i].number = QString("%1 / %2").arg(i + 1).arg(pages.size());
    }
    return pages;
}

std::string misfitOnPaper(const ExportPlan& plan, QSizeF paper) {
    const HandoutRows maker(plan, bodyOfPaper(paper).size());
    for (qsizetype i = 0; i < plan.slides.size(); ++i) {
        if (!maker.holdsEachPanelOf(plan.slides[i])) {
            return "slide " + std::to_string(i + 1) +
                   " has a panel that does not fit on the paper with text of " +
                   formatNumber(plan.fontSize) + " pt; choose smaller text";
        }
    }
    return {};
}

} // namespace cutcell
