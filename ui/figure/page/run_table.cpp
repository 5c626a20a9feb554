#include "ui/figure/page/run_table.h"

#include "ui/figure/page/run_rows.h"
#include "ui/panels/averages/comparison.h"
#include "ui/panels/model_look.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr double gapInTable = 12;
constexpr double footnoteHeight = 18;
constexpr double markerRoom = 24;

/// The widths of the columns, and the height of a row.
struct TableRoom {
    TableRoom(const Scene& scene, const FigureStyle& style)
        : keys(legendKeysOf(scene)), name(style.held.nameWidth), value(style.held.valueWidth),
          verdict(style.lettering().widthOf(verdictSign(Verdict::Stable, 0) +
                                                verdictWords(Verdict::Stable, 0),
                                            {{}, smallText, style.theme->isGrey}) +
                  4),
          row(style.isForPrint() ? 16 : 20) {
        // Without colours, a run's hatching and its dashes stand before its marker.
        if (style.theme->isGrey && scene.visibleRuns().size() > 1) {
            swatch = keys.hasBars ? 13 : 0;
            dashes = keys.hasLines ? 22 : 0;
        }
    }

    [[nodiscard]] double key() const { return swatch + dashes + markerRoom; }
    [[nodiscard]] double width() const { return key() + name + value + verdict + gapInTable; }

    LegendKeys keys;
    double name;
    double value;
    double verdict;
    double row;
    double swatch = 0;
    double dashes = 0;
};

QString headingOfValues(const Canvas& canvas, const Scene& scene) {
    return !showsValuesOfRuns(canvas, scene)
               ? QString()
               : Text::tr("in %1").arg(lookOf(*scene.model).smallCell);
}

void drawRunKey(const Canvas& canvas, const TableRoom& room, const Run& run, QPointF start) {
    if (room.swatch > 0) {
        canvas.sheet.barsOfRun(
            {{start.x() + 2, start.x() + room.swatch - 1, start.y() + 6, start.y() - 6}}, run);
    }
    start.rx() += room.swatch;
    canvas.sheet.segment(start, start + QPointF(room.dashes, 0),
                         canvas.theme.penOf(run, thinLineWidth));
    canvas.sheet.marker(start + QPointF(room.dashes + 11, 0), run,
                        canvas.figure.isForPrint() ? 5 : 6);
}

/// The line that stands for the exact solution, if a panel has it, and its name.
QRectF nameExact(const Canvas& canvas, const Picture& picture, const TableRoom& room,
                 QPointF start) {
    const Scene& scene = picture.scene;
    const QPointF end = start + QPointF(room.key(), 0);
    const bool hasLine = room.keys.hasExact || scene.view.slowMotion;
    if (hasLine) {
        canvas.sheet.segment(end - QPointF(markerRoom - 4, 0), end - QPointF(6, 0),
                             QPen(canvas.theme.illustration, scene.view.slowMotion ? 3 : 1.2));
    }
    const QString name = scene.view.slowMotion ? lookOf(*scene.model).captionOfSlowMotion(picture)
                                               : Text::tr("exact");
    return canvas.text(end, Qt::AlignLeft,
                       hasLine || showsValuesOfRuns(canvas, scene) ? name : QString(),
                       {canvas.theme.faintInk, smallText});
}

void drawFootnotes(const Canvas& canvas, const Picture& picture, QPointF corner) {
    for (const Footnote& note : footnotesOf(canvas, picture)) {
        if (note.run != nullptr) {
            canvas.sheet.marker(corner + QPointF(11, footnoteHeight / 2), *note.run, 5);
        }
        canvas.text(corner + QPointF(markerRoom, footnoteHeight / 2), Qt::AlignLeft,
                    note.words.text, note.words.style);
        corner.ry() += footnoteHeight;
    }
}

void drawRow(const Canvas& canvas, const Scene& scene, const TableRoom& room, const RunTexts& texts,
             const QRectF& row) {
    const double y = row.center().y();
    const double ofVerdict = row.right() - room.verdict;
    drawRunKey(canvas, room, scene.runs[texts.run], {row.left(), y});
    // What has become of a run without a value may take the room of that too.
    const double verdictWidth = canvas.lettering.widthOf(texts.verdict.text, texts.verdict.style);
    const QRectF verdict = canvas.text({std::min(ofVerdict, row.right() - verdictWidth), y},
                                       Qt::AlignLeft, texts.verdict.text, texts.verdict.style);
    const QRectF value = canvas.text({verdict.left() - gapInTable, y}, Qt::AlignRight,
                                     texts.value.text, texts.value.style);
    const double left = row.left() + room.key();
    canvas.text({left, y}, Qt::AlignLeft, texts.name, {canvas.theme.ink}, value.left() - left - 6);
}

} // namespace

void holdRunTable(HeldRoom& held, const Scene& scene, const Lettering& lettering,
                  const NumberColumn& values) {
    // They grow in steps, so that a slider moves nothing else.
    constexpr double step = 30;
    const auto inSteps = [&](double width, double usual) {
        return lettering.isUniform
                   ? width
                   : usual + step * std::max(0.0, std::ceil((width - usual) / step));
    };
    for (const int run : scene.visibleRuns()) {
        const double name = lettering.widthOf(runLabel(scene.runs[run], scene), {}) + 7;
        held.nameWidth = std::max(held.nameWidth, std::min(inSteps(name, 125), 335.0));
    }
    const double widest = std::max(lettering.widthOf(values.widestText(), {{}, 16, true}),
                                   lettering.widthOf("−8.88×10⁸⁸", {{}, 16, true}));
    held.valueWidth = std::max(held.valueWidth, inSteps(widest, 92));
}

Block runTableBlock(const Scene& scene, const FigureStyle& style) {
    constexpr double leastForLongNames = 185;
    const TableRoom room(scene, style);
    const auto rows = static_cast<double>(scene.visibleRuns().size() + 2);
    const double footnotes = footnoteHeight * mostFootnotes(scene) + 4;
    const double forFootnotes = mostFootnotes(scene) > 0 || scene.view.slowMotion ? 310 : 0;
    return {
        .name = runTableName,
        .least = {std::max(room.width() - std::max(0.0, room.name - leastForLongNames),
                           forFootnotes),
                  rows * room.row + footnotes},
        .comfortable = {std::max(room.width(), forFootnotes), rows * (room.row + 2) + footnotes}};
}

Block runLineBlock(const Scene& scene, const FigureStyle& style) {
    constexpr double headingAndExact = 175;
    const TableRoom room(scene, style);
    return {runLineName,
            {room.width() + headingAndExact + room.value,
             room.row + 4 + footnoteHeight * mostFootnotes(scene)}};
}

void drawRunTable(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    constexpr double mostExtraWidth = 24;
    const Theme& theme = canvas.theme;
    const Scene& scene = picture.scene;
    const TableRoom room(scene, canvas.figure);
    const std::vector<RunTexts> runs = textsOfRuns(canvas, picture);
    const double forRows = area.height() - footnoteHeight * mostFootnotes(scene) - 4;
    QRectF row(area.topLeft(),
               QSizeF(std::min(area.width(), room.width() + mostExtraWidth),
                      std::min(forRows / static_cast<double>(runs.size() + 2), room.row + 4)));
    const auto endOfValue = [&] {
        return QPointF(row.right() - room.verdict - gapInTable, row.center().y());
    };

    canvas.text(endOfValue(), Qt::AlignRight, headingOfValues(canvas, scene),
                {theme.faintInk, smallText});
    canvas.fill({row.left(), row.bottom() + 0.5, row.width(), 1}, theme.rule);
    row.translate(0, 3);
    for (const RunTexts& texts : runs) {
        row.translate(0, row.height());
        if (texts.run == scene.view.selectedRun && runs.size() > 1) {
            canvas.box(row, theme.lens);
        }
        canvas.drawing.runTargets.emplace_back(texts.run, row);
        drawRow(canvas, scene, room, texts, row);
    }
    row.translate(0, row.height());
    nameExact(canvas, picture, room, {row.left(), row.center().y()});
    canvas.text(endOfValue(), Qt::AlignRight, exactValueText(canvas, picture),
                {theme.faintInk, 16});
    if (drawnRuns(picture).size() > 1 && room.keys.hasLines) {
        const QRectF name = canvas.text({row.right(), row.center().y()}, Qt::AlignRight,
                                        Text::tr("runs agree"), {theme.faintInk, smallText});
        canvas.sheet.segment({name.left() - 19, row.center().y()},
                             {name.left() - 7, row.center().y()}, QPen(theme.ink, mainLineWidth));
    }
    drawFootnotes(canvas, picture, row.bottomLeft());
}

void drawRunLine(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const Theme& theme = canvas.theme;
    const Scene& scene = picture.scene;
    const TableRoom room(scene, canvas.figure);
    const RunTexts texts = textsOfRuns(canvas, picture).front();
    QPointF next(area.left(), area.top() + room.row / 2);
    const auto write = [&](const QString& text, const TextStyle& style, double width) {
        canvas.text(next, Qt::AlignLeft, text, style, width);
        next.rx() += width;
    };
    canvas.drawing.runTargets.emplace_back(texts.run, area);
    drawRunKey(canvas, room, scene.runs[texts.run], next - QPointF(3, 0));
    next.rx() += room.key() - 3;
    write(texts.name, {theme.ink}, room.name + gapInTable);
    write(texts.verdict.text, texts.verdict.style,
          room.verdict + (texts.value.text.isEmpty() ? 70 : 20));
    if (!texts.value.text.isEmpty()) {
        write(headingOfValues(canvas, scene), {theme.faintInk, smallText}, 42);
        write(texts.value.text, texts.value.style, room.value + 30);
    }
    next.setX(nameExact(canvas, picture, room, next).right() + 8);
    canvas.text(next, Qt::AlignLeft, exactValueText(canvas, picture), {theme.faintInk, 16});
    drawFootnotes(canvas, picture, area.topLeft() + QPointF(-3, room.row));
}

} // namespace cutcell
