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
    for (const int digits : {4, 3, 2}) {
        const QString text = sharedNumber(bar.values, digits);
        // An overshoot must not be rounded back to its bound.
        const bool hidesExcess = digits < 4 && bounds.areLeftBy(bar.values) &&
                                 (text == shortNumber(bounds.least, digits) ||
                                  text == shortNumber(bounds.greatest, digits));
        for (const TextStyle& style : {bar.style, smaller}) {
            if (!hidesExcess &&
                Canvas::textSize(text, style).width() <= width + (text.size() <= 3 ? 12 : -3)) {
                forms.push_back({text, style, false});
            }
        }
    }
    smaller.size = std::min(14, static_cast<int>(width / 1.2));
    if (smaller.size >= narrowestBar && width < widestUprightBar) {
        forms.push_back({sharedNumber(bar.values, 3), smaller, true});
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

/// Beyond the end of the bar, or over one that hangs. False if there is no room.
bool writeAtBar(const Canvas& canvas, const Plot& plot, const BarValue& bar, const Bounds& bounds,
                LabelPlacer& labels) {
    const double base = baseOfBars(bounds);
    const QRectF body = rectOfBar(plot, {bar.x.low, bar.x.high, base, bar.values.least});
    const bool hangs = bar.values.least < base && body.height() > gapOverBar;
    for (const bool isBelow : {hangs, false}) {
        for (const double gap : {gapOverBar, 2 * gapOverBar, 3 * gapOverBar, 5 * gapOverBar}) {
            const QPointF anchor(body.center().x(),
                                 isBelow ? body.bottom() + gap : body.top() - gap);
            for (const ValueForm& form : formsOf(bar, body.width(), bounds)) {
                const QRectF rect =
                    alignedRect(anchor, isBelow ? Qt::AlignTop : Qt::AlignBottom, form.size());
                if (labels.hasRoomFor(rect)) {
                    const auto crosses = [&](double bound) {
                        return std::abs(plot.pixelY(bound) - rect.center().y()) < rect.height() / 2;
                    };
                    writeValue(canvas, form, rect,
                               crosses(bounds.least) || crosses(bounds.greatest));
                    labels.keepClear(rect);
                    return true;
                }
            }
        }
    }
    return false;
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
        if (isInView && !writeAtBar(canvas, plot, bar, bounds, labels)) {
            homeless.push_back(bar);
        }
    }
    // Away from its bar a value needs its run's marker, and only k₁ is worth that.
    for (const BarValue& bar : homeless) {
        if (bar.x.low >= 0 && bar.x.high < 0.5) {
            labels.place(plot.pixel(bar.x.low, bar.values.least), {sharedNumber(bar.values)},
                         bar.style, bar.run);
        }
    }
}

} // namespace cutcell
