#include "ui/figure/page/header.h"

#include "ui/figure/page/slide_text.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

constexpr double gapInHeader = 14;

TextStyle styleOfParameters(const QColor& colour = {}) {
    return {colour, 16};
}

TextStyle styleOfName(const QColor& colour = {}) {
    return {colour, 17, true};
}

double heightOfLine(const FigureStyle& style) {
    return style.isForPrint() ? 18 : 27;
}

double gapBetweenParameters(const Lettering& lettering) {
    return lettering.isUniform ? 12 : 22;
}

double widthOfAll(const QStringList& texts, const Lettering& lettering) {
    double width = -gapBetweenParameters(lettering);
    for (const QString& text : texts) {
        width += gapBetweenParameters(lettering) + lettering.widthOf(text, styleOfParameters());
    }
    return width;
}

void writeAll(const Canvas& canvas, QPointF start, const QStringList& texts) {
    for (const QString& text : texts) {
        start.setX(
            canvas.text(start, Qt::AlignLeft, text, styleOfParameters(canvas.theme.ink)).right() +
            gapBetweenParameters(canvas.lettering));
    }
}

/// That of the last step in the widest digit, so that it holds still during playback.
double widthOfTime(const Scene& scene, const Lettering& lettering) {
    static const QRegularExpression digit("[0-9]");
    return widthOfAll(timeTexts(scene, scene.lastStep()).replaceInStrings(digit, "0"), lettering) +
           2;
}

QStringList shownParameters(const Canvas& canvas, const Scene& scene) {
    QStringList texts = parameterTexts(scene);
    texts.removeIf([&](const QString& text) {
        return text.startsWith("α") && !canvas.figure.shows(FigurePart::Cut);
    });
    return texts;
}

/// Empty if it stands over the notes.
QString titleInHeader(const Scene& scene, const FigureStyle& style) {
    return showsSlideText(scene, style) ? QString() : scene.title.simplified();
}

/// Of the scheme that all runs share. Where no cut is shown, there is nothing to stabilize.
QString nameOfScheme(const Scene& scene, const FigureStyle& style,
                     std::string_view SchemeType::* form) {
    const SchemeType* const type = sharedSchemeType(scene.visibleSchemes());
    return type != nullptr && style.shows(FigurePart::Cut) ? translated(type->*form) : QString();
}

/// The title gives way to the scheme, whose full name gives way to the title.
void drawNames(const Canvas& canvas, const Scene& scene, const QRectF& room) {
    const TextStyle style = styleOfName(canvas.theme.accent);
    const auto widthOf = [&](const QString& text) { return canvas.lettering.widthOf(text, style); };
    const QString title = titleInHeader(scene, canvas.figure);
    const QString full = nameOfScheme(scene, canvas.figure, &SchemeType::title);
    const double forTitle = title.isEmpty() ? 0 : widthOf(title) + gapInHeader;
    const QString scheme = forTitle + widthOf(full) <= room.width()
                               ? full
                               : nameOfScheme(scene, canvas.figure, &SchemeType::label);
    double left = room.left();
    if (!title.isEmpty()) {
        left = drawTitleInLine(canvas, room.adjusted(0, 0, -widthOf(scheme) - gapInHeader, 0),
                               scene.titleText(), style)
                   .right() +
               gapInHeader;
    }
    canvas.text({left, room.center().y()}, Qt::AlignLeft, scheme,
                {style.colour, style.size, title.isEmpty()});
}

} // namespace

void holdHeader(HeldRoom& held, const Scene& scene, const Lettering& lettering) {
    constexpr double usualParameter = 92; // so that a slider moves nothing else
    const QStringList texts = parameterTexts(scene);
    const double usual =
        lettering.isUniform ? 0 : usualParameter * static_cast<double>(texts.size());
    held.parametersWidth = std::max({held.parametersWidth, usual, widthOfAll(texts, lettering)});
}

std::vector<Block> headerBlocks(const Scene& scene, const FigureStyle& style) {
    constexpr double mostForTitle = 170;
    if (style.isSidebar || !style.shows(FigurePart::Header)) {
        return {{}};
    }
    const Lettering lettering = style.lettering();
    const double title = titleInHeader(scene, style).isEmpty()
                             ? 0
                             : std::min(mostForTitle, lettering.widthOf(titleInHeader(scene, style),
                                                                        styleOfName())) +
                                   gapInHeader + 1;
    const double namesAndTime =
        title + lettering.widthOf(nameOfScheme(scene, style, &SchemeType::label), styleOfName()) +
        gapInHeader + widthOfTime(scene, lettering);
    const double parameters = style.held.parametersWidth;
    return {{headerName, {namesAndTime + gapInHeader + parameters, heightOfLine(style)}},
            {headerName, {std::max(namesAndTime, parameters), 2 * heightOfLine(style)}}};
}

void drawHeader(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Scene& scene = picture.scene;
    const double line = heightOfLine(canvas.figure);
    const double y = area.top() + 0.42 * line;
    double right = area.right() - widthOfTime(scene, canvas.lettering);
    writeAll(canvas, {right, y}, timeTexts(scene, picture.frame->step));
    if (area.height() > 1.5 * line) {
        writeAll(canvas, {area.left(), y + 0.9 * line}, shownParameters(canvas, scene));
    } else {
        // They stand in the middle, unless the names need that.
        const double width = canvas.figure.held.parametersWidth;
        const double names =
            canvas.lettering.widthOf(titleInHeader(scene, canvas.figure) +
                                         nameOfScheme(scene, canvas.figure, &SchemeType::title),
                                     styleOfName());
        right =
            std::min(right - gapInHeader - width, std::max(area.center().x() - width / 2,
                                                           area.left() + names + 3 * gapInHeader));
        writeAll(canvas, {right, y}, shownParameters(canvas, scene));
    }
    drawNames(canvas, scene, {area.left(), y - line / 2, right - gapInHeader - area.left(), line});
}

} // namespace cutcell
