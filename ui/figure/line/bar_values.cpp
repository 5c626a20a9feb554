#include "ui/figure/line/bar_values.h"

#include "ui/figure/line/bounds_lines.h"
#include "ui/figure/text.h"
#include "ui/figure/zoom.h"

namespace cutcell {
namespace {

constexpr double gapOverBar = 7.5; // clears a marker
constexpr double narrowestBar = 11;
constexpr double widestUprightBar = 60;

struct ValueForm {
    QString text;
    TextStyle style;
    bool isUpright;

    [[nodiscard]] QSizeF size() const {
        const QSizeF level = Canvas::textSize(text, style);
        return isUpright ? level.transposed() : level;
    }
};

/// From the best to the smallest.
std::vector<ValueForm> formsOf(const BarValue& bar, double width, const Bounds& bounds) {
    std::vector<ValueForm> forms;
    TextStyle smaller = bar.style;
    smaller.size = 13;
    // A value out of bounds keeps its digits, and may be wider than its bar: it towers over the
    // rest.
    const bool isOut = bounds.areLeftBy(bar.values);
    for (int digits = 4; digits >= (isOut ? 4 : 2); --digits) {
        const QString text = sharedNumber(bar.values, digits);
        const double overhang = isOut ? 30 : 16;
        for (const TextStyle& style : {bar.style, smaller}) {
            if (Canvas::textSize(text, style).width() <=
                width + (isOut || text.size() <= 3 ? overhang : -3)) {
                forms.push_back({text, style, false});
            }
        }
    }
    smaller.size = std::min(14, static_cast<int>(width / 1.2));
    if (smaller.size >= narrowestBar && width < widestUprightBar) {
        forms.push_back({sharedNumber(bar.values, isOut ? 4 : 3), smaller, true});
    }
    return forms;
}

void writeValue(const Canvas& canvas, const ValueForm& form, const QRectF& rect, bool needsPaper) {
    if (needsPaper) {
        canvas.sheet.inFront().polygon(QPolygonF(rect), canvas.theme.paper);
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

/// Beyond the end of the bar, or over one that hangs. False if there is no room.
bool writeAtBar(const Canvas& canvas, const Plot& plot, const BarValue& bar, const Bounds& bounds,
                LabelPlacer& labels) {
    const double base = baseOfBars(bounds);
    const QRectF body = rectOfBar(plot, {bar.x.low, bar.x.high, base, bar.values.least});
    std::vector<double> gaps{-1, -2, -3, -5};
    if (bar.values.least < base && body.height() > gapOverBar) {
        gaps.insert(gaps.begin(), {1, 2, 3, 5});
    }
    const std::vector<ValueForm> forms = formsOf(bar, body.width(), bounds);
    for (const double gap : gaps) {
        const QPointF anchor(body.center().x(),
                             (gap > 0 ? body.bottom() : body.top()) + gap * gapOverBar);
        for (const ValueForm& form : forms) {
            const QRectF centred =
                alignedRect(anchor, gap > 0 ? Qt::AlignTop : Qt::AlignBottom, form.size());
            if (const auto rect = freePlace(centred, body.width(), labels)) {
                const auto crosses = [&](double bound) {
                    return std::abs(plot.pixelY(bound) - centred.center().y()) <
                           centred.height() / 2;
                };
                writeValue(canvas, form, *rect, crosses(bounds.least) || crosses(bounds.greatest));
                labels.keepClear(*rect);
                return true;
            }
        }
    }
    return false;
}

/// A bar that leaves the plot has its value inside, near the edge.
void writeInBar(const Canvas& canvas, const Plot& plot, const BarValue& bar, const Bounds& bounds,
                LabelPlacer& labels) {
    constexpr double roomForArrow = 20;
    const QRectF body = rectOfBar(plot, {bar.x.low, bar.x.high, 0, 0});
    const bool isAbove = bar.values.least > plot.y.high;
    const QPointF anchor(body.center().x(), isAbove ? plot.rect.top() + roomForArrow
                                                    : plot.rect.bottom() - roomForArrow);
    for (const ValueForm& form : formsOf(bar, body.width(), bounds)) {
        const QRectF rect =
            alignedRect(anchor, isAbove ? Qt::AlignTop : Qt::AlignBottom, form.size());
        if (LabelPlacer(canvas, plot.rect).hasRoomFor(rect)) {
            writeValue(canvas, form, rect, true);
            labels.keepClear(rect);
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
    std::vector<BarValue> homeless;
    for (const BarValue& bar : bars) {
        const bool isInView = bar.values.least >= plot.y.low && bar.values.least <= plot.y.high;
        if (!isInView) {
            writeInBar(canvas, plot, bar, bounds, labels);
        } else if (!writeAtBar(canvas, plot, bar, bounds, labels)) {
            homeless.push_back(bar);
        }
    }
    std::set<QString> written;
    // Away from its bar a value needs its run's marker, and only k₁ is worth that.
    for (const BarValue& bar : homeless) {
        if (bar.x.low >= 0 && bar.x.high < 0.5 && written.insert(sharedNumber(bar.values)).second) {
            labels.place(plot.pixel(bar.x.low, bar.values.least), {sharedNumber(bar.values)},
                         bar.style, bar.run);
        }
    }
}

} // namespace cutcell
