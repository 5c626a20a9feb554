#include "ui/figure/page/header.h"

#include "ui/panels/averages/comparison.h"
#include "ui/panels/panel.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

constexpr double legendLineHeight = 18;
constexpr double markerWidth = 20;
constexpr double strokeWidth = 30;
constexpr double entryGap = 14;
constexpr double entryGapInPrint = 10; // a column must not lose a row to the widths of one typeface
constexpr double gapBeforeVerdict = 8;
constexpr int verdictTextSize = 14;

struct LegendEntry {
    enum class Kind { Run, Agreement, Exact, Illustration };

    Kind kind;
    QString text;
    int run = 0;
    QRectF name{};
    QRectF verdict{};
    QRectF growth{}; ///< on a model that measures it
};

LegendKeys legendKeysOf(const Scene& scene) {
    LegendKeys keys;
    for (const PanelType* const type : panelsOnShow(scene)) {
        const LegendKeys own = type->legendKeys != nullptr ? type->legendKeys(scene) : LegendKeys();
        keys = {keys.hasLines || own.hasLines, keys.hasBars || own.hasBars,
                keys.hasExact || own.hasExact};
    }
    return keys;
}

/// For a lone run there is room to say in how many steps.
QString growthText(const Growth& growth, const Scene& scene) {
    const QString text =
        Text::tr("grows %1×").arg(shortNumber(growth.factor, growth.factor < 1e4 ? 3 : 1));
    return scene.visibleRuns().size() > 1 ? text
                                          : Text::tr("%1 by step %2").arg(text).arg(growth.steps);
}

std::vector<LegendEntry> entriesOf(const Scene& scene) {
    using Kind = LegendEntry::Kind;
    const LegendKeys keys = legendKeysOf(scene);
    std::vector<LegendEntry> entries;
    for (const int run : scene.visibleRuns()) {
        entries.push_back({Kind::Run, runLabel(scene.runs[run], scene), run});
    }
    if (entries.size() > 1 && (keys.hasBars || keys.hasLines)) {
        entries.push_back({Kind::Agreement, Text::tr("runs agree")});
    }
    if (scene.view.slowMotion) {
        entries.push_back({Kind::Illustration, Text::tr("exact advection (illustration)")});
    } else if (keys.hasExact) {
        entries.push_back({Kind::Exact, Text::tr("exact")});
    }
    return entries;
}

/// What stands before a run's name: its marker, and in a grey theme its dashes and its hatching.
struct RunKey {
    RunKey(const Scene& scene, const Theme& theme) {
        if (!theme.isGrey || scene.visibleRuns().size() == 1) {
            return;
        }
        const bool hasPolynomials = std::ranges::any_of(
            scene.visibleSchemes(), [](const Scheme& scheme) { return degreeOf(scheme) > 0; });
        const LegendKeys keys = legendKeysOf(scene);
        line = keys.hasLines || (keys.hasBars && hasPolynomials) ? 24 : 0;
        swatch = keys.hasBars ? 14 : 0;
    }

    [[nodiscard]] double width() const { return markerWidth + line + swatch; }

    double line = 0;
    double swatch = 0;
};

class LegendLayout {
public:
    LegendLayout(const Scene& scene, const FigureStyle& style, double width)
        : m_scene(scene), m_lettering(style.lettering()), m_key(scene, *style.theme),
          m_entries(entriesOf(scene)) {
        if (scene.visibleRuns().size() > 2 || layOutInOneLine() > width) {
            layOutInRows(width);
        }
    }

    [[nodiscard]] const std::vector<LegendEntry>& entries() const { return m_entries; }

private:
    [[nodiscard]] double widthOfName(const LegendEntry& entry) const {
        return (entry.kind == LegendEntry::Kind::Run ? m_key.width() : strokeWidth) +
               m_lettering.widthOf(entry.text, {}) + 1;
    }

    /// As wide as any verdict would be, so that the legend holds still under a slider.
    [[nodiscard]] double widthOfVerdict(const LegendEntry& entry) const {
        double width = m_lettering.widthOf(Text::tr("pending…"), {{}, verdictTextSize});
        for (const Verdict verdict : {Verdict::Stable, Verdict::Unstable}) {
            const QString badge = verdictBadge(verdict, m_scene.runs[entry.run].scheme);
            width = std::max(width, m_lettering.widthOf(badge, {{}, verdictTextSize, true}));
        }
        return width + 1;
    }

    [[nodiscard]] double widthOfGrowth() const {
        const bool isShown = m_scene.model->measuresGrowth;
        return isShown ? gapBeforeVerdict +
                             m_lettering.widthOf(growthText({1e44, m_scene.lastStep()}, m_scene),
                                                 {{}, verdictTextSize})
                       : 0;
    }

    /// Each verdict beside its run. Returns the width taken.
    double layOutInOneLine() {
        double x = 0;
        for (LegendEntry& entry : m_entries) {
            entry.name = {x, 0, widthOfName(entry), legendLineHeight};
            if (entry.kind == LegendEntry::Kind::Run) {
                entry.verdict = {entry.name.right() + gapBeforeVerdict, 0, widthOfVerdict(entry),
                                 legendLineHeight};
                entry.growth = {entry.verdict.topRight(),
                                QSizeF(widthOfGrowth(), legendLineHeight)};
            }
            x = (entry.name | entry.verdict | entry.growth).right() + 1.5 * entryGap;
        }
        return x - 1.5 * entryGap;
    }

    /// Each verdict under its run. The lines that are no run share the last place, or stand
    /// side by side when they have a row to themselves.
    void layOutInRows(double width) {
        QPointF next;
        const auto takePlace = [&](double needed) {
            if (next.x() > 0 && next.x() + needed > width) {
                next = {0, next.y() + 2 * legendLineHeight + 3};
            }
            const QRectF place(next, QSizeF(needed, legendLineHeight));
            next.rx() += needed + (m_lettering.isCompact ? entryGapInPrint : entryGap);
            return place;
        };
        const double widest = m_lettering.mayShrink ? (width - entryGap) / 2 : width;
        std::optional<QRectF> firstLine;
        for (LegendEntry& entry : m_entries) {
            if (entry.kind == LegendEntry::Kind::Run) {
                const double indent =
                    m_lettering.isCompact || m_key.width() > markerWidth ? 0 : markerWidth;
                entry.name = takePlace(std::min(
                    std::max(widthOfName(entry) + widthOfGrowth(), indent + widthOfVerdict(entry)),
                    widest));
                entry.verdict =
                    entry.name.adjusted(indent, 0, 0, 0).translated(0, legendLineHeight);
                entry.growth = entry.name;
                entry.name.setWidth(
                    std::min(widthOfName(entry), entry.name.width() - widthOfGrowth()));
                entry.growth.setLeft(entry.name.right());
            } else if (firstLine) {
                const double needed = widthOfName(entry);
                const bool fitsBeside = firstLine->left() == 0 && next.x() + needed <= width;
                entry.name =
                    fitsBeside ? takePlace(needed) : firstLine->translated(0, legendLineHeight);
            } else {
                entry.name = takePlace(widthOfName(entry));
                firstLine = entry.name;
            }
        }
    }

    const Scene& m_scene;
    Lettering m_lettering;
    RunKey m_key;
    std::vector<LegendEntry> m_entries;
};

/// Returns where it stands.
QRectF drawVerdict(const Canvas& canvas, const Picture& picture, int run, const QRectF& rect) {
    const Scheme& scheme = picture.scene.runs[run].scheme;
    const auto verdict = picture.frame->runs[run].verdict;
    QString text = Text::tr("pending…");
    TextStyle style{canvas.theme.faintInk, verdictTextSize};
    if (const RunFrame& frame = picture.frame->runs[run]; frame.failure) {
        text = failureBadge(frame);
        style = {canvas.theme.alarm, verdictTextSize, true};
    } else if (awaitsPrediction(picture.scene)) {
        text = Text::tr("? predict");
    } else if (verdict) {
        text = verdictBadge(*verdict, scheme);
        if (verdict == Verdict::Unstable || (verdict == Verdict::Stable && degreeOf(scheme) == 0)) {
            style = {canvas.theme.alarm, verdictTextSize, true};
        }
    }
    return canvas.text({rect.left(), rect.center().y()}, Qt::AlignLeft, text, style, rect.width());
}

/// Where the data leave, a run that is called stable can still grow a great deal.
void drawGrowth(const Canvas& canvas, const Picture& picture, int run, const QRectF& rect) {
    const auto& growth = picture.frame->runs[run].growth;
    if (growth && growth->isWorthSaying() && !awaitsPrediction(picture.scene)) {
        canvas.text({rect.left() + gapBeforeVerdict, rect.center().y()}, Qt::AlignLeft,
                    growthText(*growth, picture.scene), {canvas.theme.alarm, verdictTextSize},
                    rect.width());
    }
}

void drawRunEntry(const Canvas& canvas, const Scene& scene, const LegendEntry& entry,
                  const QRectF& rect) {
    const Run& run = scene.runs[entry.run];
    const RunKey key(scene, canvas.theme);
    const double y = rect.center().y();
    double x = rect.left();
    if (key.swatch > 0) {
        canvas.sheet.barsOfRun({{x, x + key.swatch - 3, y + 7, y - 7}}, run);
        x += key.swatch;
    }
    if (key.line > 0) {
        canvas.sheet.segment({x, y}, {x + key.line, y}, canvas.theme.penOf(run, thinLineWidth));
        x += key.line;
    }
    canvas.sheet.marker({x + 8, y}, run, canvas.lettering.isCompact ? 5.5 : 6.5);
    canvas.text({x + markerWidth, y}, Qt::AlignLeft, entry.text, {canvas.theme.ink},
                rect.width() - key.width());
}

void drawLineEntry(const Canvas& canvas, const LegendEntry& entry, const QRectF& rect) {
    const Theme& theme = canvas.theme;
    QPen pen(theme.illustration, entry.kind == LegendEntry::Kind::Exact ? 1.2 : 3);
    if (entry.kind == LegendEntry::Kind::Agreement) {
        pen = QPen(theme.ink, mainLineWidth);
    }
    const QPointF start(rect.left(), rect.center().y());
    canvas.sheet.segment(start, start + QPointF(strokeWidth - 7, 0), pen);
    canvas.text(start + QPointF(strokeWidth, 0), Qt::AlignLeft, entry.text, {theme.ink});
}

} // namespace

double legendHeight(const Scene& scene, const FigureStyle& style, double width) {
    const LegendLayout layout(scene, style, width);
    double height = 0;
    for (const LegendEntry& entry : layout.entries()) {
        height = std::max({height, entry.name.bottom(), entry.verdict.bottom()});
    }
    return height + 3;
}

void drawLegend(const Canvas& canvas, const Picture& picture, const QRectF& area) {
    const LegendLayout layout(picture.scene, canvas.figure, area.width());
    for (const LegendEntry& entry : layout.entries()) {
        const QRectF name = entry.name.translated(area.topLeft());
        if (entry.kind == LegendEntry::Kind::Run) {
            drawRunEntry(canvas, picture.scene, entry, name);
            const QRectF verdict =
                drawVerdict(canvas, picture, entry.run, entry.verdict.translated(area.topLeft()));
            QRectF growth = entry.growth.translated(area.topLeft());
            if (entry.growth.top() == entry.verdict.top()) {
                growth.moveLeft(verdict.right());
            }
            drawGrowth(canvas, picture, entry.run, growth);
        } else {
            drawLineEntry(canvas, entry, name);
        }
    }
}

} // namespace cutcell
