#pragma once

#include "solver/ramp/ramp_model.h"
#include "ui/compute/picture_solver.h"
#include "ui/figure/page/figure.h"
#include "ui/options/scene_options.h"
#include "ui/panels/line/parts/line_picture.h"

#include <QImage>
#include <QRegularExpression>

namespace cutcell {

using namespace line;

inline Scene sceneWith(const std::vector<const char*>& schemes, int step = 1) {
    Scene scene;
    scene.runs.clear();
    for (const char* scheme : schemes) {
        scene.addRun({lineScheme(scheme)});
    }
    scene.step = step;
    return scene;
}

inline Scene rampWith(const std::vector<const char*>& schemes, int step = 1) {
    Scene scene = sceneWith(schemes, step);
    switchModel(scene, ramp::model());
    return scene;
}

inline std::vector<Drawing::Mark> marksOf(const Drawing& drawing, Panel panel,
                                          Drawing::Mark::Kind kind) {
    std::vector<Drawing::Mark> marks;
    std::ranges::copy_if(drawing.marks, std::back_inserter(marks), [&](const Drawing::Mark& mark) {
        return mark.panel == panel && mark.kind == kind;
    });
    return marks;
}

inline PlotArea plotOf(const Drawing& drawing, Panel panel) {
    return drawing.plots.at(std::ranges::find(drawing.plots, panel, &PlotArea::panel) -
                            drawing.plots.begin());
}

/// All the text in a drawing, each label between bars.
inline QString textOf(const Drawing& drawing) {
    QString text = "|";
    for (const Drawing::Label& label : drawing.labels) {
        text += label.text + "|";
    }
    return text;
}

/// A number as the figure writes it: "≈ −1.5×10⁻³". NaN if it is none.
inline double numberOnFigure(const QString& text) {
    static const QRegularExpression form(
        "^(?:≈ ?)?(-?)(?:([0-9.]+)|(?:([0-9.]+)×)?10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))$");
    const auto match = form.match(QString(text).replace("−", "-"));
    const QString exponent =
        match.captured(4).normalized(QString::NormalizationForm_KC).replace("−", "-");
    const QString factor = match.captured(2) + match.captured(3);
    return match.hasMatch() ? (match.captured(1) + (factor.isEmpty() ? "1" : factor) + "e" +
                               QString::number(exponent.toInt()))
                                  .toDouble()
                            : qQNaN();
}

/// The value in each row of the table of runs, with spaces between.
inline QString valuesInTable(const Drawing& drawing) {
    QStringList values;
    for (const auto& [run, row] : drawing.runTargets) {
        const auto value =
            std::ranges::find_if(drawing.labels, [area = row](const Drawing::Label& label) {
                return area.contains(label.rect.center()) &&
                       (!std::isnan(numberOnFigure(label.text)) || label.text.startsWith("max + "));
            });
        values << (value != drawing.labels.end() ? value->text : "none");
    }
    return values.join(' ');
}

/// The first two labels that overlap, or one that leaves the figure; empty if there are none.
inline QString collision(const Drawing& drawing, QSizeF logicalSize) {
    for (auto label = drawing.labels.begin(); label != drawing.labels.end(); ++label) {
        const QRectF ink = label->rect.adjusted(0.5, 2, -0.5, -2);
        if (!QRectF({}, logicalSize).contains(ink)) {
            return label->text + " leaves the figure";
        }
        for (auto other = drawing.labels.begin(); other != label; ++other) {
            if (other->rect.adjusted(0, 2, 0, -2).intersects(ink)) {
                return label->text + " meets " + other->text;
            }
        }
    }
    return {};
}

inline int countPixels(const QImage& image, const QColor& colour, const QRect& area) {
    int count = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            const QColor found = image.pixelColor(x, y);
            count += std::abs(found.red() - colour.red()) +
                                 std::abs(found.green() - colour.green()) +
                                 std::abs(found.blue() - colour.blue()) <
                             10
                         ? 1
                         : 0;
        }
    }
    return count;
}

} // namespace cutcell
