#include "ui/panels/line/parts/bar_values.h"

#include "solver/line/mesh/mesh.h"
#include "ui/panels/averages/averages_plot.h"
#include "ui/text/text.h"

namespace cutcell::line {
namespace {

constexpr double gapOverBar = 7.5; // clears a marker
constexpr double narrowestBar = 11;
constexpr double widestUprightBar = 60;

struct ValueForm {
    QString text;
    TextStyle style;
    bool isUpright;

    [[nodiscard]] QSizeF size(const Lettering& lettering) const {
        const QSizeF level = lettering.sizeOf(text, style);
        return isUpright ? level.transposed() : level;
    }
};

/// From the fullest to the shortest. A value out of bounds shows that it is: 1.00002 is not 1.
QStringList numbersOf(const Extremes& values, const Bounds& bounds) {
    if (!bounds.areLeftBy(values)) {
        return {sharedNumber(values, 4), sharedNumber(values, 3), sharedNumber(values, 2)};
    }
    const double bound = std::clamp(values.least, bounds.least, bounds.greatest);
    return {sharedNumber(values, digitsApartFrom(bound, values.least)), sharedNumber(values)};
}

/// From the best to the smallest.
std::vector<ValueForm> formsOf(const Lettering& lettering, const BarValue& bar, double width,
                               const Bounds& bounds) {
    std::vector<ValueForm> forms;
    TextStyle smaller = bar.style;
    smaller.size = 13;
    // A number may be wider than its bar if it is plain whose it is: that of a whole cell, or of a
    // bar that towers over the rest.
    const bool isOut = bounds.areLeftBy(bar.values);
    for (const QString& text : numbersOf(bar.values, bounds)) {
        const double forNarrowBar = text.size() <= 3 ? 13 : -3;
        const double room = width + (isOut || bar.runs.empty() ? 30 : forNarrowBar);
        for (const TextStyle& style : {bar.style, smaller}) {
            if (lettering.widthOf(text, style) <= room) {
                forms.push_back({text, style, false});
            }
        }
    }
    smaller.size = std::min(14, static_cast<int>(width / 1.2));
    if (smaller.size >= (lettering.mayShrink ? narrowestBar : letteringInPrint.sizeOfAll - 2) &&
        width < widestUprightBar && sharedNumber(bar.values).size() > 2) {
        forms.push_back({sharedNumber(bar.values, isOut ? 4 : 3), smaller, true});
    }
    return forms;
}

void writeValue(const Canvas& canvas, const ValueForm& form, const QRectF& rect,
                std::optional<double> rimOfPaper) {
    if (rimOfPaper) {
        canvas.sheet.inFront().polygon(QPolygonF(rect.adjusted(-*rimOfPaper, 0, *rimOfPaper, 0)),
                                       canvas.theme.paper);
    }
    if (form.isUpright) {
        canvas.uprightText(rect.center(), Qt::AlignCenter, form.text, form.style);
    } else {
        canvas.text(rect.center(), Qt::AlignCenter, form.text, form.style);
    }
}

/// Over the middle of the bar, or if it is the wider, flush with one of the bar's sides.
std::optional<QRectF> freePlace(const QRectF& centred, double barWidth, const LabelPlacer& labels) {
    const double overhang = std::max(0.0, centred.width() - barWidth) / 2;
    for (const double shift : {0.0, -overhang - 1, overhang + 1}) {
        if (labels.hasRoomFor(centred.translated(shift, 0))) {
            return centred.translated(shift, 0);
        }
    }
    return std::nullopt;
}

/// `gap` counts in gaps over a bar: upward from its top, or if positive downward from its bottom.
std::optional<QRectF> placeAtBar(const QRectF& body, QSizeF size, double gap,
                                 const LabelPlacer& labels) {
    const QPointF anchor(body.center().x(),
                         (gap > 0 ? body.bottom() : body.top()) + gap * gapOverBar);
    return freePlace(alignedRect(anchor, gap > 0 ? Qt::AlignTop : Qt::AlignBottom, size),
                     body.width(), labels);
}

/// Beyond the end of the bar, or over one that hangs. Returns where; none if there is no room.
std::optional<QRectF> writeAtBar(const Canvas& canvas, const Plot& plot, const BarValue& bar,
                                 const Bounds& bounds, LabelPlacer& labels) {
    const double base = baseOfBars(bounds);
    const QRectF body = rectOfBar(plot, {bar.x.low, bar.x.high, base, bar.values.least});
    std::vector<double> gaps{-1, -2, -3, -5};
    if (bar.values.least < base && body.height() > gapOverBar) {
        gaps.insert(gaps.begin(), {1, 2, 3, 5});
    }
    // A whole cell's number moves away before it shrinks. That of a split cell must stay close.
    std::vector<std::pair<ValueForm, double>> choices;
    for (const ValueForm& form : formsOf(canvas.lettering, bar, body.width(), bounds)) {
        // A wide number that floats over a split cell would seem to be its neighbour's.
        const bool mayFloat =
            bar.runs.empty() || form.size(canvas.lettering).width() <= body.width() + 2;
        for (const double gap : gaps) {
            if (mayFloat || std::abs(gap) == 1) {
                choices.emplace_back(form, gap);
            }
        }
    }
    if (!bar.runs.empty()) {
        std::ranges::stable_sort(choices, {}, [&](const auto& choice) {
            return std::ranges::find(gaps, choice.second);
        });
    }
    for (const auto& [form, gap] : choices) {
        if (const auto rect = placeAtBar(body, form.size(canvas.lettering), gap, labels)) {
            const auto crosses = [&](double bound) {
                return plot.pixelY(bound) > rect->top() && plot.pixelY(bound) < rect->bottom();
            };
            const double rim = bar.runs.empty() ? 3 : -0.5; // a split cell has none to spare
            writeValue(canvas, form, *rect,
                       crosses(bounds.least) || crosses(bounds.greatest) ? std::optional(rim)
                                                                         : std::nullopt);
            labels.keepClear(*rect);
            // Two numbers in one line must not run together.
            labels.keepClear(form.isUpright ? *rect : rect->adjusted(-4, 5, 4, -5));
            return rect;
        }
    }
    return std::nullopt;
}

bool isInView(const PlotArea& plot, const BarValue& bar) {
    return bar.values.least >= plot.y.low && bar.values.least <= plot.y.high;
}

std::vector<BarValue> withEqualNeighboursJoined(const PlotArea& plot,
                                                const std::vector<BarValue>& bars) {
    constexpr double widestJoined = 34;
    std::vector<BarValue> joined;
    for (const BarValue& bar : bars) {
        const bool joins = !joined.empty() && joined.back().column == bar.column &&
                           plot.pixelX(bar.x.high) - plot.pixelX(bar.x.low) < widestJoined &&
                           joined.back().style.colour == bar.style.colour &&
                           shortNumber(joined.back().values.least) == shortNumber(bar.values.least);
        if (joins) {
            joined.back().x.high = bar.x.high;
            joined.back().values.include(bar.values);
            joined.back().runs.push_back(bar.runs.front());
        } else {
            joined.push_back(bar);
        }
    }
    return joined;
}

/// A bar that leaves the plot has its value inside, near the edge.
void writeInBar(const Canvas& canvas, const Plot& plot, const BarValue& bar, const Bounds& bounds) {
    constexpr double roomForArrow = 20;
    const QRectF body = rectOfBar(plot, {bar.x.low, bar.x.high, 0, 0});
    const bool isAbove = bar.values.least > plot.y.high;
    const QPointF anchor(body.center().x(), isAbove ? plot.rect.top() + roomForArrow
                                                    : plot.rect.bottom() - roomForArrow);
    for (const ValueForm& form : formsOf(canvas.lettering, bar, body.width(), bounds)) {
        const QRectF rect = alignedRect(anchor, isAbove ? Qt::AlignTop : Qt::AlignBottom,
                                        form.size(canvas.lettering));
        if (LabelPlacer(canvas, plot.rect).hasRoomFor(rect)) {
            writeValue(canvas, form, rect, 0);
            return;
        }
    }
}

} // namespace

QString sharedNumber(const Extremes& values, int digits) {
    if (shortNumber(values.least, digits) == shortNumber(values.greatest, digits)) {
        return shortNumber(values.least, digits);
    }
    const double lastPlace = std::pow(10, std::ceil(std::log10(values.greatest - values.least)));
    return "≈ " +
           shortNumber(roundedTo((values.least + values.greatest) / 2, lastPlace) + 0.0, digits);
}

void writeBarValues(const Canvas& canvas, const Plot& plot, const std::vector<BarValue>& bars,
                    const Bounds& bounds, LabelPlacer& labels) {
    constexpr double elbowRoom = 12;
    std::vector<BarValue> homeless;
    std::vector<QRectF> written;
    for (const BarValue& bar : withEqualNeighboursJoined(plot, bars)) {
        if (!isInView(plot, bar)) {
            continue;
        }
        if (const auto rect = writeAtBar(canvas, plot, bar, bounds, labels)) {
            written.push_back(*rect);
        } else {
            homeless.push_back(bar);
        }
    }
    for (const QRectF& rect : written) { // a label right beside a value would read as a part of it
        labels.keepClear(rect.adjusted(-elbowRoom, 0, elbowRoom, 0));
    }
    // Away from its bar a value must say whose it is, and only k₁ is worth that.
    for (const BarValue& bar : homeless) {
        if (bar.column == offset::cut - offset::farLeft) {
            labels.place(plot.pixel(bar.x.low, bar.values.least),
                         {"k₁: " + sharedNumber(bar.values)}, bar.style, bar.runs);
        }
    }
}

void writeValuesOffScale(const Canvas& canvas, const Plot& plot, const std::vector<BarValue>& bars,
                         const Bounds& bounds, const std::vector<Drawing::Mark>& named) {
    for (const BarValue& bar : bars) {
        if (!isInView(plot, bar) &&
            std::ranges::count(named, bar.values.least, &Drawing::Mark::value) == 0) {
            writeInBar(canvas, plot, bar, bounds);
        }
    }
}

} // namespace cutcell::line
