#include "ui/figure/page/slide_text.h"

#include "ui/figure/typeset/rich_text.h"
#include "ui/text/tex_spans.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr double gapUnderNotes = 14;

TextStyle styleOfSlideTitle(const Theme& theme, int sizeOfNotes) {
    return {theme.accent, qRound(1.17 * sizeOfNotes), true};
}

QRectF drawRichText(const Canvas& canvas, QPointF corner, const RichText& text) {
    const QRectF rect(corner, text.size());
    canvas.texts.emplace_back([=](QPainter& painter) { text.paint(painter, corner); });
    canvas.drawing.labels.push_back({text.plainText(), rect, text.textSize()});
    return rect;
}

/// In up to two lines.
RichText titleOf(const Scene& scene, double width, const TextStyle& style, int smallest) {
    return {{width, 3.0 * style.size}, scene.titleText(), style, smallest};
}

} // namespace

double slideTextHeight(const Scene& scene, double width, int size) {
    const Theme& theme = Theme::light();
    const RichText notes({width, 1e6}, scene.notesText(), {theme.ink, size}, size);
    const double title =
        scene.title.isEmpty()
            ? 0
            : titleOf(scene, width, styleOfSlideTitle(theme, size), size).size().height();
    return title + notes.size().height() + gapUnderNotes + 1;
}

double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area, int size,
                     int smallest) {
    const Theme& theme = canvas.theme;
    for (; size > smallest; --size) {
        const double excess =
            slideTextHeight(scene, area.width(), size) / std::max(area.height(), 1.0);
        if (excess <= 1) {
            break;
        }
        size = std::clamp(static_cast<int>(size / std::sqrt(excess)) + 2, smallest + 1, size);
    }
    QRectF rest = area.adjusted(0, 0, 0, -gapUnderNotes);
    if (!scene.title.isEmpty()) {
        rest.setTop(
            drawRichText(canvas, rest.topLeft(),
                         titleOf(scene, area.width(), styleOfSlideTitle(theme, size), smallest))
                .bottom());
    }
    const auto notesIn = [&](QSizeF room) {
        return RichText(room, scene.notesText(), {theme.ink, size}, smallest);
    };
    const bool isCutShort = notesIn(rest.size()).isCutShort();
    const QSizeF forNotice(0, isCutShort ? 1.2 * smallText : 0);
    rest.setTop(drawRichText(canvas, rest.topLeft(), notesIn(rest.size() - forNotice)).bottom());
    if (isCutShort) {
        rest.setTop(canvas
                        .text(rest.topLeft(), Qt::AlignLeft | Qt::AlignTop,
                              Text::tr("No room for the rest of the notes"),
                              {theme.faintInk, smallText})
                        .bottom());
    }
    canvas.fill({area.left(), rest.top() + 6, area.width(), 1}, theme.rule);
    return rest.top() + gapUnderNotes - area.top();
}

QRectF drawTitleInLine(const Canvas& canvas, const QRectF& line, const UserText& title,
                       const TextStyle& style) {
    const QPointF start(line.left(), line.center().y());
    if (!texSpansIn(title.text).empty()) {
        const int size = canvas.lettering.sizeOf(style);
        const RichText text({line.width(), line.height() + 1}, title,
                            {style.colour, size, style.isBold}, smallText);
        if (!text.isCutShort()) {
            return drawRichText(canvas, start - QPointF(0, text.size().height() / 2 + 1), text);
        }
    }
    return canvas.text(start, Qt::AlignLeft, title.text.simplified(), style, line.width());
}

} // namespace cutcell
