#include "ui/figure/page/figure.h"

#include "ui/figure/page/header.h"
#include "ui/figure/page/panel_layout.h"
#include "ui/panels/panel_parts.h"
#include "ui/panels/run_names.h"

#include <QScopeGuard>

namespace cutcell {
namespace {

constexpr double usualSlideTextHeight = 105;
constexpr double captionHeight = 24;
constexpr double usualHeaderHeight = 70;
constexpr QMarginsF figureMargins(4, 4, 4, 2);
constexpr double headerIndent = 8;
constexpr double notesScaleInPrint = 0.94;

bool hasSlideText(const Scene& scene, const FigureStyle& style) {
    return style.showsNotes && !scene.notes.isEmpty();
}

bool hasCaption(const Scene& scene, const FigureStyle& style) {
    return !style.caption.isEmpty() && scene.title.isEmpty() && scene.notes.isEmpty();
}

double scaleToFit(QSizeF panels, QSizeF size, const Scene& scene, const FigureStyle& style) {
    const double above = (style.isSidebar ? 6 : usualHeaderHeight) +
                         (hasSlideText(scene, style) ? usualSlideTextHeight : 0) +
                         (hasCaption(scene, style) ? captionHeight : 0);
    const double width = std::max(panels.width(), style.isSidebar ? 0.0 : 520.0) + 8;
    return std::min(size.width() / width, size.height() / (panels.height() + above));
}

double wantedScale(QSizeF size, const Scene& scene, const FigureStyle& style) {
    // A single low panel is scaled as if it were this high, or its text would be huge.
    constexpr QSizeF lowestPanels(0, 400);
    const QSizeF panels = PanelLayout(scene, style).comfortableSize().expandedTo(lowestPanels);
    return style.textScale * scaleToFit(panels, size, scene, style);
}

/// Larger text is granted as far as the labels still have room.
double scaleFor(QSizeF size, const Scene& scene, const FigureStyle& style) {
    if (style.fixedSize) {
        return size.width() / style.fixedSize->width();
    }
    return std::min(wantedScale(size, scene, style),
                    scaleToFit(PanelLayout(scene, style).smallestSize(), size, scene, style));
}

/// In a narrow figure the text is larger if a field stands over the other panels.
FigureStyle suitedTo(QSizeF size, const Scene& scene, const FigureStyle& style) {
    FigureStyle stacked = style;
    stacked.isStacked = true;
    constexpr double worthwhile = 1.1;
    return scaleFor(size, scene, stacked) > worthwhile * scaleFor(size, scene, style) ? stacked
                                                                                      : style;
}

/// Whole logical pixels, so that sizes of one shape get exactly one layout.
QRectF contentRect(QSizeF size, const Scene& scene, const FigureStyle& style) {
    return QRectF({}, (size / scaleFor(size, scene, style)).toSize()).marginsRemoved(figureMargins);
}

QRectF headerRect(const QRectF& content) {
    return content.adjusted(headerIndent, 0, -headerIndent, 0);
}

/// Slow motion follows one run, so the others leave the picture and the legend.
Picture asDrawn(Picture picture, const FigureStyle& style) {
    picture.isStill = style.isStill;
    if (picture.scene.view.slowMotion) {
        for (Run& run : picture.scene.runs) {
            run.hidden = &run != &picture.scene.selectedRun();
        }
    }
    return picture;
}

void drawFailure(const Canvas& canvas, const Picture& picture, const PanelType& type,
                 const QRectF& area) {
    const QRectF body =
        type.place == PanelPlace::Side ? bodyRect(canvas, area) : plotRect(canvas, area, 0);
    drawPanelTitle(canvas, body, translated(type.title),
                   runLabel(picture.scene.selectedRun(), picture.scene));
    canvas.paragraph(body, failureSentence(selectedRun(picture)), {canvas.theme.alarm});
}

} // namespace

void widenToHold(FigureStyle& style, QSizeF size, const Picture& picture) {
    const FigureStyle suited = suitedTo(size, picture.scene, style);
    const Picture drawn = asDrawn(picture, suited);
    const double width = headerRect(contentRect(size, drawn.scene, suited)).width();
    style.leastHeaderHeight =
        std::max(style.leastHeaderHeight, headerHeight(drawn.scene, suited, width));
    for (const PanelType* const type : panelsOnShow(drawn.scene)) {
        if (type->valueAxis != nullptr && type->canShow(drawn)) {
            const Interval axis = drawn.scene.view.uZoom.value_or(type->valueAxis(drawn));
            style.leastValueAxes[type->panel].include({axis.low, axis.high});
        }
    }
}

FigureNeeds needsOf(const Scene& scene, FigureStyle style, double width) {
    style.fixedSize = QSizeF(width, 0);
    const Scene drawn = asDrawn({scene, nullptr}, style).scene;
    const PanelLayout layout(drawn, style);
    const double textWidth =
        headerRect(QRectF(0, 0, std::round(width), 0).marginsRemoved(figureMargins)).width();
    const double header = std::max(style.leastHeaderHeight, headerHeight(drawn, style, textWidth));
    const double notes =
        hasSlideText(drawn, style) ? slideTextHeight(drawn, textWidth, notesScaleInPrint) + 4 : 0;
    const QSizeF least = layout.smallestSize().grownBy(figureMargins) + QSizeF(0, header + notes);
    return {least,
            least.height() + layout.comfortableSize().height() - layout.smallestSize().height(),
            header};
}

bool Figure::paint(QPaintDevice& device, QSizeF size, const Picture& picture,
                   const FigureStyle& style) {
    if (!begin(device)) {
        return false;
    }
    auto endingEarly = qScopeGuard([this] { end(); }); // the device may not outlive a failure
    draw(size, picture, style);
    endingEarly.dismiss();
    return end();
}

void Figure::draw(QSizeF size, const Picture& picture, const FigureStyle& wanted) {
    FigureStyle style = suitedTo(size, picture.scene, wanted);
    widenToHold(style, size, picture);
    QPainter& painter = m_engine.painter();
    Picture drawn = asDrawn(picture, style);
    m_drawing = {};
    m_scale = scaleFor(size, drawn.scene, style);
    const QSize whole = (size / m_scale).toSize();
    const PlotArea sheet{
        {}, QRectF({}, whole), {0, 1.0 * whole.width()}, {1.0 * whole.height(), 0}};
    const PanelLayout layout(drawn.scene, style);
    std::vector<std::function<void(QPainter&)>> texts;
    Canvas canvas{m_engine,
                  *style.theme,
                  m_drawing,
                  texts,
                  Plot(sheet, m_engine.addAxisRect(sheet, *style.theme, {}, {}), *style.theme,
                       style.lineScale),
                  style,
                  layout.margins()};
    canvas.fill({{}, size}, style.theme->paper);
    painter.save();
    painter.scale(m_scale, m_scale);

    QRectF rest = contentRect(size, drawn.scene, style);
    if (hasSlideText(drawn.scene, style)) {
        QRectF room = headerRect(rest).translated(0, 2);
        room.setHeight(std::max(usualSlideTextHeight - 10, rest.height() - style.leastHeaderHeight -
                                                               layout.smallestSize().height() -
                                                               10));
        const double textScale =
            style.fixedSize ? notesScaleInPrint : wantedScale(size, drawn.scene, style) / m_scale;
        rest.setTop(room.top() + drawSlideText(canvas, drawn.scene, room, textScale));
        drawn.scene.title.clear(); // it need not stand twice
    }
    if (hasCaption(drawn.scene, style)) {
        const QRectF line = headerRect(rest);
        canvas.text(line.topLeft() + QPointF(0, 2), Qt::AlignLeft | Qt::AlignTop, style.caption,
                    {style.theme->accent, 16, true}, line.width());
        rest.setTop(rest.top() + captionHeight);
    }
    if (!style.isSidebar) {
        drawHeader(canvas, drawn, headerRect(rest));
        rest.setTop(rest.top() + style.leastHeaderHeight);
    }
    for (const auto& [panel, area] : layout.areasIn(rest)) {
        const PanelType& type = panelType(drawn.scene, panel);
        const Picture& shown = type.place == PanelPlace::Side ? picture : drawn;
        if (!type.canShow(shown)) {
            drawFailure(canvas, shown, type, area);
            continue;
        }
        m_drawing.panels.emplace_back(panel, area);
        const Extremes& axis = style.leastValueAxes[panel];
        canvas.valueAxis = {axis.least, axis.greatest};
        type.draw(canvas, shown, area);
    }
    m_engine.drawAndClear(whole);
    for (const auto& paintText : texts) {
        paintText(painter);
    }
    painter.restore();
}

} // namespace cutcell
