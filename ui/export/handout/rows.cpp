#include "ui/export/handout/rows.h"

#include "ui/export/plan/slide_animation.h"
#include "ui/panels/run_names.h"

namespace cutcell {

HandoutRows::HandoutRows(const ExportPlan& plan, QSizeF body)
    : m_plan(plan), m_body(body), m_pixelsPerMillimetre(pixelsPerMillimetre(plan.fontSize)) {}

FigureStyle HandoutRows::styleWithout(const FigureParts& parts) const {
    FigureStyle style{.theme = m_plan.theme, .hidden = m_plan.hidden};
    style.hideAlso(parts);
    return style;
}

std::optional<HandoutRow> HandoutRows::rowOf(PlacedFigure figure, double width,
                                             double leastShare) const {
    const FigureNeeds needs = needsOf(figure.scene, figure.style, width * m_pixelsPerMillimetre);
    const QSizeF least = needs.least / m_pixelsPerMillimetre;
    const double share = std::min({1.0, width / least.width(), m_body.height() / least.height()});
    if (share < leastShare) {
        return std::nullopt;
    }
    figure.place.setWidth(width);
    return HandoutRow{
        .figures = {std::move(figure)},
        .leastHeight = share * least.height(),
        .comfortableHeight =
            std::min(share * needs.comfortableHeight / m_pixelsPerMillimetre, m_body.height())};
}

bool HandoutRows::holdsEachPanelOf(Scene slide) const {
    return std::ranges::all_of(panelsOnShow(slide), [&](const PanelType* type) {
        slide.view.panels = {type->panel};
        return rowOf({slide, styleWithout({})}, m_body.width(), leastShareOfTextSize).has_value();
    });
}

/// As many panels to a figure as a page holds. Only the first figure has the text above it.
std::vector<HandoutRow> HandoutRows::rowsOfPanels(PlacedFigure figure) const {
    std::vector<HandoutRow> rows;
    const std::vector<const PanelType*> types = panelsOnShow(figure.scene);
    for (auto first = types.begin(); first != types.end();) {
        std::optional<HandoutRow> row;
        auto end = types.end();
        for (; end != first; --end) {
            figure.scene.view.panels.clear();
            std::for_each(first, end, [&](const PanelType* type) {
                figure.scene.view.panels.insert(type->panel);
            });
            const bool isLastResort = end == first + 1 && !figure.style.showsNotes;
            row = rowOf(figure, m_body.width(), isLastResort ? leastShareOfTextSize : 1);
            if (row) {
                break;
            }
        }
        if (!row) {
            return {};
        }
        rows.push_back(*row);
        figure.style.showsNotes = false;
        figure.style.hidden.insert({FigurePart::Header, FigurePart::Legend});
        first = end;
    }
    return rows;
}

std::vector<HandoutRow> HandoutRows::rowsOfNotes(const Scene& slide) const {
    const QString title =
        slide.title.isEmpty() ? QString() : "## " + slide.title.simplified() + "\n\n";
    PlacedNotes line{{title + slide.notes, Markup::Notes, slide.macros},
                     {},
                     m_pixelsPerMillimetre,
                     {0, 0, m_body.width(), 0}};
    const RichText text = line.laidOut(*m_plan.theme);
    std::vector<double> tops = text.lineTops();
    tops.push_back(text.size().height() + PlacedNotes::textSize);
    std::vector<HandoutRow> rows;
    for (std::size_t i = 1; i < tops.size(); ++i) {
        line.part = {tops[i - 1], tops[i]};
        const double height = line.part.length() / m_pixelsPerMillimetre;
        rows.push_back({.line = line, .leastHeight = height, .comfortableHeight = height});
    }
    return rows;
}

std::vector<HandoutRow> HandoutRows::ofSlide(const Scene& slide) const {
    PlacedFigure figure{slide, styleWithout({})};
    figure.style.isStill = SlideAnimation(slide).frameCount() == 1;
    figure.style.showsNotes = true;
    if (auto rows = rowsOfPanels(figure); !rows.empty()) {
        return rows;
    }
    std::vector<HandoutRow> rows = rowsOfNotes(slide);
    figure.style.showsNotes = false;
    figure.scene.title.clear();
    std::ranges::move(rowsOfPanels(figure), std::back_inserter(rows));
    return rows;
}

/// Side by side, with only the panels that move, if that leaves them room. An answer, which stands
/// on another page than its slide, is shown whole.
std::vector<HandoutRow> HandoutRows::ofAnimation(const Scene& slide) const {
    if (SlideAnimation(slide).frameCount() == 1) {
        return {};
    }
    const bool isAnswer = slide.isQuestion();
    Scene moving = slide;
    moving.title.clear();
    std::erase_if(moving.view.panels,
                  [&](Panel panel) { return !panelType(slide, panel).showsValues; });
    if (!isAnswer && !moving.view.panels.empty() && slide.view.layout == Layout::Overlay) {
        if (auto row = rowOf({moving, styleWithout({FigurePart::Legend}), {}, Moment::Telling},
                             m_body.width() / 2)) {
            PlacedFigure right = row->figures.front();
            right.place.moveLeft(m_body.width() / 2);
            right.moment = Moment::End;
            row->figures.push_back(right);
            return {*row};
        }
    }
    std::vector<HandoutRow> rows;
    for (const Moment moment : {Moment::Telling, Moment::End}) {
        if (moment == Moment::End || !moving.view.panels.empty()) { // the others show the whole run
            const FigureStyle style =
                isAnswer && rows.empty() ? styleWithout({}) : styleWithout({FigurePart::Legend});
            std::ranges::move(rowsOfPanels({slide, style, {}, moment}), std::back_inserter(rows));
        }
    }
    return rows;
}

} // namespace cutcell
