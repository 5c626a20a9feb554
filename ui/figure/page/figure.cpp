#include "ui/figure/page/figure.h"

#include "ui/figure/page/header.h"
#include "ui/figure/page/run_table.h"
#include "ui/figure/page/slide_text.h"
#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/run_names.h"

#include <QScopeGuard>

namespace cutcell {
namespace {

void drawInPlaceOf(const PanelType& type, const Canvas& canvas, const Picture& picture,
                   const QRectF& area, const QString& sentence, const QColor& colour) {
    const QRectF body =
        type.place == PanelPlace::Side ? bodyRect(canvas, area) : plotRect(canvas, area, 0);
    drawPanelTitle(canvas, body, translated(type.title),
                   runLabel(picture.scene.selectedRun(), picture.scene));
    canvas.paragraph(body, sentence, {colour});
}

/// A panel that looks beyond the step on show would answer a question. A slide that only says
/// "Predict" keeps it.
bool isKeptBack(const PanelType& type, const Scene& scene) {
    return type.looksAhead && scene.question && scene.awaitsAnswer();
}

void drawBlock(const Canvas& canvas, const Picture& picture, std::string_view name,
               const QRectF& area) {
    if (name == headerName) {
        drawHeader(canvas, picture, area);
    } else if (name == runTableName) {
        drawRunTable(canvas, picture, area);
    } else if (name == runLineName) {
        drawRunLine(canvas, picture, area);
    } else if (const PanelType& type = panelType(picture.scene, name);
               isKeptBack(type, picture.scene)) {
        drawInPlaceOf(type, canvas, picture, area, Text::tr("Shown with the answer."),
                      canvas.theme.faintInk);
    } else if (type.canShow(picture)) {
        canvas.drawing.panels.emplace_back(name, area);
        type.draw(canvas, picture, area);
    } else {
        drawInPlaceOf(type, canvas, picture, area, failureSentence(selectedRun(picture)),
                      canvas.theme.alarm);
    }
}

void sayWhatWasGivenUp(const Canvas& canvas, const QRectF& room, const QStringList& names) {
    const TextStyle style{canvas.theme.faintInk, smallText};
    QString notice = Text::tr("No room for: %1").arg(names.join(", "));
    if (canvas.lettering.widthOf(notice, style) > room.width()) {
        notice = Text::tr("No room for %1 more parts").arg(names.size());
    }
    canvas.text(room.bottomLeft(), Qt::AlignLeft | Qt::AlignBottom, notice, style);
}

/// The step stands still unless it is in slow motion.
bool standsStill(const Picture& picture, const FigureStyle& style) {
    return style.isStill && !picture.scene.view.slowMotion;
}

} // namespace

void widenToHold(FigureStyle& style, const Picture& picture) {
    const Picture drawn{asDrawn(picture.scene), picture.frame};
    HeldRoom& held = style.held;
    ValueAxis axis = valueAxisOf(drawn, standsStill(drawn, style));
    if (const auto zoom = drawn.scene.view.uZoom) {
        axis.range = {zoom->low, zoom->high};
    }
    held.axis.range.include(axis.range);
    held.axis.namesUndershoot = held.axis.namesUndershoot || axis.namesUndershoot;
    const NumberColumn values = columnOfValues(drawn, standsStill(drawn, style));
    held.decimals = std::max(held.decimals, values.decimals());
    if (!style.isSidebar) {
        holdHeader(held, drawn.scene, style.lettering());
        holdRunTable(held, drawn.scene, style.lettering(), values);
    }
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

void Figure::draw(QSizeF size, const Picture& picture, FigureStyle style) {
    style.hideAlso(picture.scene.view.hidden);
    if (picture.scene.awaitsAnswer()) {
        style.hideAlso({FigurePart::Verdicts});
    }
    widenToHold(style, picture);
    Picture drawn{asDrawn(picture.scene), picture.frame, picture.studies};
    const PageLayout layout(size, drawn.scene, style);
    NumberColumn values(rangeOfData(drawn));
    values.takeAtLeast(style.held.decimals);

    m_drawing = {};
    m_scale = layout.scale;
    const QSize whole = (size / m_scale).toSize();
    const PlotArea area{{}, QRectF({}, whole), {0, 1.0 * whole.width()}, {1.0 * whole.height(), 0}};
    const Plot sheet(area, m_engine.addAxisRect(area, *style.theme, {}, {}), *style.theme,
                     style.lineScale);
    std::vector<std::function<void(QPainter&)>> texts;
    const Canvas canvas{
        m_engine, *style.theme, m_drawing, texts, sheet, style, marginsOf(drawn.scene, style),
        values};
    canvas.fill({{}, size}, style.theme->paper);
    QPainter& painter = m_engine.painter();
    painter.save();
    painter.scale(m_scale, m_scale);

    QRectF rest = layout.content;
    if (!layout.givenUp.isEmpty()) {
        sayWhatWasGivenUp(canvas, rest, layout.givenUp);
        rest.setBottom(rest.bottom() - noticeHeight);
    }
    if (showsSlideText(drawn.scene, style)) {
        const QRectF room = rest.adjusted(0, 0, 0, -layout.blocks.least.height());
        rest.setTop(rest.top() + drawSlideText(canvas, drawn.scene, room, layout.notesSize,
                                               layout.smallestNotes));
    }
    for (const auto& [name, place] : areasOf(layout.blocks, rest)) {
        // The studies of the panels that say why are of all runs, in slow motion too.
        const bool isPanel = drawn.scene.view.panels.contains(name);
        const bool saysWhy = isPanel && panelType(drawn.scene, name).place == PanelPlace::Side;
        drawBlock(canvas, saysWhy ? picture : drawn, name, place);
    }
    m_engine.drawAndClear(whole);
    for (const auto& paintText : texts) {
        paintText(painter);
    }
    painter.restore();
}

} // namespace cutcell
