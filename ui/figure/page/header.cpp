#include "ui/figure/page/header.h"

#include "ui/figure/typeset/rich_text.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr double parametersHeight = 25;

constexpr double gapUnderNotes = 8;

TextStyle styleOfSlideTitle(const Theme& theme, double textScale) {
    return {theme.accent, qRound(21 * textScale), true};
}

TextStyle styleOfNotes(const Theme& theme, double textScale) {
    return {theme.ink, qRound(18 * textScale)};
}

void drawTitleAndParameters(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const Lettering& lettering = canvas.lettering;
    const TextStyle style = lettering.styleOf({canvas.theme.ink, 17});
    const QString gap = lettering.isCompact ? "   " : "    ";
    const QString parameters = parameterTexts(scene).join(gap);
    const double needed = lettering.widthOf(parameters, style);
    const double y = area.top() + parametersHeight / 2;

    QStringList time = timeTexts(scene, picture.frame->step);
    double timeRoom = std::min(190.0, area.width() / 3); // so that it holds still during playback
    if (!lettering.mayShrink) {
        while (!time.isEmpty() &&
               needed + 20 + lettering.widthOf(time.join(gap), style) > area.width()) {
            time.removeLast();
        }
        timeRoom = lettering.widthOf(time.join(gap), style);
    }
    canvas.text({area.right() - timeRoom, y}, Qt::AlignLeft, time.join(gap), style, timeRoom);

    const double room = area.width() - (time.isEmpty() ? 0 : timeRoom + 19);
    const double titleRoom = room - needed - 24;
    double left = area.left();
    if (!scene.title.isEmpty() && titleRoom > 100) {
        const QRectF place(left, area.top() + 2, titleRoom, parametersHeight - 2);
        const TextStyle bold{style.colour, style.size, true};
        const QRectF title =
            scene.title.contains('$')
                ? drawRichText(canvas, place, scene.title, Markup::Title, bold)
                : canvas.text({left, y}, Qt::AlignLeft, scene.title.simplified(), bold, titleRoom);
        left = title.right() + 22;
    }
    canvas.text({left, y}, Qt::AlignLeft, parameters, style, area.left() + room - left);
}

} // namespace

double headerHeight(const Scene& scene, const FigureStyle& style, double width) {
    return (style.shows(FigurePart::Header) ? parametersHeight : 0) +
           (style.shows(FigurePart::Legend) ? legendHeight(scene, style, width) : 0);
}

void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    QRectF rest = area;
    if (canvas.figure.shows(FigurePart::Header)) {
        drawTitleAndParameters(canvas, picture, area);
        rest.setTop(area.top() + parametersHeight);
    }
    if (canvas.figure.shows(FigurePart::Legend)) {
        drawLegend(canvas, picture, rest);
    }
}

double slideTextHeight(const Scene& scene, double width, double textScale) {
    const TextStyle title = styleOfSlideTitle(Theme::light(), textScale);
    const RichText notes({width, 1e6}, scene.notes, Markup::Notes,
                         styleOfNotes(Theme::light(), textScale));
    return (scene.title.isEmpty() ? 0 : 1.6 * title.size + 3) + notes.size().height() +
           gapUnderNotes;
}

double drawSlideText(const Canvas& canvas, const Scene& scene, const QRectF& area,
                     double textScale) {
    QRectF rest = area;
    if (!scene.title.isEmpty()) {
        const TextStyle style = styleOfSlideTitle(canvas.theme, textScale);
        const QRectF line(area.topLeft(), QSizeF(area.width(), 1.6 * style.size));
        rest.setTop(drawRichText(canvas, line, scene.title, Markup::Title, style).bottom() + 3);
    }
    rest.setTop(drawRichText(canvas, rest, scene.notes, Markup::Notes,
                             styleOfNotes(canvas.theme, textScale))
                    .bottom());
    canvas.fill({area.left(), rest.top() + 5, area.width(), 1}, canvas.theme.rule);
    return rest.top() + gapUnderNotes - area.top();
}

} // namespace cutcell
