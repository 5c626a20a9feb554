#pragma once

#include "tests/support/scenes.h"
#include "ui/figure/page/page_layout.h"
#include "ui/panels/averages/averages_plot.h"
#include "ui/panels/line/parts/close_up.h"
#include "ui/panels/ramp/parts/field.h"

#include <QVector3D>

namespace cutcell {

/// Draws a scene, and looks at the pixels and at the record of what was drawn.
class Inspection {
public:
    Inspection(Figure& figure, const Scene& scene, const FigureStyle& style, QSize size)
        : m_picture(PictureSolver().solve(scene)), m_style(style),
          m_image(size, QImage::Format_RGB32) {
        figure.paint(m_image, size, m_picture, style);
        m_drawing = figure.drawing();
        m_scale = figure.scale();
    }

    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] const QImage& image() const { return m_image; }

    /// Empty if the picture is sound.
    [[nodiscard]] QStringList faults() const {
        QStringList found{collision(m_drawing, QSizeF(m_image.size()) / m_scale)};
        for (const Drawing::Label& label : m_drawing.labels) {
            found << faultOfPlace(label) << faultOfExcursion(label);
        }
        for (const Drawing::Mark& mark : m_drawing.marks) {
            found << faultOfMark(mark);
        }
        for (const int run : m_picture.scene.visibleRuns()) {
            found << faultOfRow(run);
        }
        for (const PanelType* const type : panelsOnShow(m_picture.scene)) {
            const bool isDrawn = std::ranges::count(m_drawing.panels, type->panel,
                                                    [](const auto& one) { return one.first; }) > 0;
            if (!isDrawn && type->canShow({asDrawn(m_picture.scene), m_picture.frame}) &&
                !saysItLacksRoom()) {
                found << toQString(type->panel) + " is missing";
            }
        }
        found.removeAll(QString());
        return found;
    }

private:
    using Kind = Drawing::Mark::Kind;

    [[nodiscard]] bool saysItLacksRoom() const {
        return m_style.isOnScreen && textOf(m_drawing).contains("|No room for");
    }

    /// To half a unit of its last digit.
    static bool readsAs(const QString& text, double value) {
        const QString digits = text.section("×", 0, 0).remove(QRegularExpression("[^0-9.]"));
        const double decimals = static_cast<double>(digits.section('.', 1).size());
        const double power = text.contains("×") ? numberOnFigure(text.section("×", 1)) : 1;
        const double unit = text.contains(QRegularExpression("^[^×]*10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]"))
                                ? std::abs(value)
                                : power * std::pow(10, -decimals);
        return text.contains(QRegularExpression("max \\+|min −")) ||
               std::abs(numberOnFigure(text) - value) <= 0.5001 * unit;
    }

    /// Whether each pixel of the rectangle is a mixture of two colours: the text and its ground.
    [[nodiscard]] bool hasPlainGround(const QRectF& rect) const {
        const QRect pixels =
            QRectF(m_scale * rect.topLeft(), m_scale * rect.size()).toRect() & m_image.rect();
        std::vector<QVector3D> colours;
        for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
            for (int x = pixels.left(); x <= pixels.right(); ++x) {
                const QColor colour = m_image.pixelColor(x, y);
                colours.emplace_back(colour.redF(), colour.greenF(), colour.blueF());
            }
        }
        const auto farthestFrom = [&](QVector3D from) {
            return std::ranges::max(
                colours, {}, [from](QVector3D colour) { return colour.distanceToPoint(from); });
        };
        const QVector3D one = farthestFrom(colours.at(0));
        const QVector3D direction = (farthestFrom(one) - one).normalized();
        return std::ranges::all_of(colours, [&](QVector3D colour) {
            return colour.distanceToLine(one, direction) < 0.12;
        });
    }

    [[nodiscard]] bool isOnData(const PlotArea& plot, const QRectF& ink) const {
        const QRectF inPlot = ink & plot.rect;
        const auto crosses = [&](QPointF from, QPointF to) {
            return QRectF(from, to).normalized().adjusted(-0.5, -0.5, 0.5, 0.5).intersects(inPlot);
        };
        for (const Drawing::Trace& trace : m_drawing.traces) {
            for (qsizetype i = 1; i < trace.points.size(); ++i) {
                if (plot.rect.adjusted(-1, -21, 1, 21).contains(trace.points[i]) &&
                    trace.panel == plot.panel && crosses(trace.points[i - 1], trace.points[i])) {
                    return true;
                }
            }
        }
        const auto touches = [&](const Drawing::Mark& mark) {
            return squareAt(mark.position, 3).intersects(ink);
        };
        return std::ranges::any_of(m_drawing.marks, touches) || !hasPlainGround(ink);
    }

    [[nodiscard]] QString faultOfPlace(const Drawing::Label& label) const {
        const double margin = figureMargin(m_style) - 1;
        const QRectF ink = label.rect.adjusted(0.5, 2, -0.5, -2);
        if (!QRectF({}, QSizeF(m_image.size()) / m_scale)
                 .adjusted(margin, margin, -margin, -margin)
                 .contains(ink)) {
            return label.text + " is in the margin";
        }
        if (m_style.isOnScreen && label.size * m_scale < 10.999) {
            return label.text + " is too small";
        }
        const auto liesUnder = [&](const PlotArea& plot) {
            return plot.rect.intersects(ink) && isOnData(plot, ink);
        };
        return std::ranges::any_of(m_drawing.plots, liesUnder) ? label.text + " is on data"
                                                               : QString();
    }

    /// "▲ 1.95" must stand over a mark of that value, and "▼" under one.
    [[nodiscard]] QString faultOfExcursion(const Drawing::Label& label) const {
        static const QRegularExpression form("^([▲▼]) (?:\\w+shoot to )?([−0-9].*)$");
        const auto match = form.match(label.text);
        const auto isAtPlot = [&](const PlotArea& plot) {
            return hasValueAxis(plot) &&
                   plot.rect.adjusted(0, -20, 0, 20).contains(label.rect.center());
        };
        if (!match.hasMatch() || std::ranges::none_of(m_drawing.plots, isAtPlot)) {
            return {};
        }
        const double slack =
            textOf(m_drawing).contains("/10") ? 120 : 4; // for the name of the axis
        const auto isNamed = [&](const Drawing::Mark& mark) {
            return (mark.position.y() > label.rect.center().y()) == (match.captured(1) == "▲") &&
                   std::abs(mark.position.x() - label.rect.center().x()) <=
                       label.rect.width() / 2 + slack &&
                   readsAs(match.captured(2), mark.value);
        };
        return std::ranges::any_of(m_drawing.marks, isNamed) ? QString()
                                                             : label.text + " is at no such bar";
    }

    [[nodiscard]] bool isOnLine() const { return m_picture.scene.model == &line::model(); }
    [[nodiscard]] bool hasValueAxis(const PlotArea& plot) const {
        return !plot.runs.empty() && (isOnLine() || plot.panel == "along");
    }

    /// The rows of the state that lie at a point of a plot, to within a pixel or two.
    [[nodiscard]] std::vector<int> cellsAt(const PlotArea& plot, QPointF point) const {
        std::vector<int> cells;
        const Interval x{plot.valueAt(point - QPointF(2, 0)).x(),
                         plot.valueAt(point + QPointF(2, 0)).x()};
        if (!isOnLine()) {
            const ramp::MeshWindow window = ramp::windowOf(m_picture, plot);
            for (const QPointF shift :
                 {QPointF(), QPointF(0.01, 0.01)}) { // a tiny T lies on a node
                const ramp::Cell cell = window.cellAt(window.placeAt(point + shift));
                cells.push_back(window.mesh().isWet(cell) ? window.mesh().indexOf(cell) : 0);
            }
        } else if (const Mesh& mesh = detailsOf(m_picture).mesh; plot.panel == "solution") {
            for (int cell = mesh.cellAt(std::max(x.low, 0.0));
                 cell <= mesh.cellAt(std::min(x.high, 1.0)) && cell < mesh.size(); ++cell) {
                cells.push_back(cell);
            }
        } else {
            for (const CellColumn& column : CloseUp(m_picture.scene).cells(mesh)) {
                if (column.left <= x.high && x.low <= column.right) {
                    cells.push_back(column.firstCell);
                }
            }
        }
        return cells;
    }

    [[nodiscard]] QString faultOfMark(const Drawing::Mark& mark) const {
        const auto plot = std::ranges::find_if(m_drawing.plots, [&](const PlotArea& one) {
            return one.panel == mark.panel &&
                   one.rect.adjusted(-1, -1, 1, 1).contains(mark.position);
        });
        if (plot == m_drawing.plots.end()) {
            return "a mark is outside " + toQString(mark.panel);
        }
        if (plot->runs.empty() || mark.panel == "along" || m_picture.scene.view.slowMotion) {
            return {};
        }
        const State& state = *m_picture.frame->runs[mark.run].state;
        const bool isOnCell = std::ranges::any_of(
            cellsAt(*plot, mark.position), [&](int cell) { return state(cell, 0) == mark.value; });
        return isOnCell ? QString()
                        : QString("the mark of %1 in %2 is on another cell")
                              .arg(mark.value)
                              .arg(toQString(mark.panel));
    }

    [[nodiscard]] QString faultOfRow(int index) const {
        const Scene& scene = m_picture.scene;
        const RunFrame& run = m_picture.frame->runs[index];
        const auto triangle = isOnLine() ? std::nullopt : ramp::meshOf(m_picture).smallCell();
        if (!m_style.shows(FigurePart::Legend) || scene.view.hidden.contains(FigurePart::Cut) ||
            m_style.isSidebar || scene.view.slowMotion || (!isOnLine() && !triangle) ||
            (m_drawing.runTargets.empty() && saysItLacksRoom())) {
            return {};
        }
        const auto row =
            std::ranges::find(m_drawing.runTargets, index, &std::pair<int, QRectF>::first);
        const int cell =
            triangle ? ramp::meshOf(m_picture).indexOf(*triangle) : Mesh(scene.problem).smallCell();
        const auto givesIt = [&](const Drawing::Label& label) {
            return row != m_drawing.runTargets.end() && row->second.contains(label.rect.center()) &&
                   (run.failure || run.blewUpAt ? label.text.startsWith("✗")
                                                : readsAs(label.text, (*run.state)(cell, 0)));
        };
        return std::ranges::any_of(m_drawing.labels, givesIt)
                   ? QString()
                   : QString("run %1 has no value").arg(index + 1);
    }

    Picture m_picture;
    FigureStyle m_style;
    QImage m_image;
    Drawing m_drawing;
    double m_scale = 1;
};

} // namespace cutcell
