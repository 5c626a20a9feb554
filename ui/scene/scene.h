#pragma once

#include "solver/run/model.h"

#include <QList>
#include <QString>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <vector>

namespace cutcell {

inline constexpr int mostRuns = 6;
inline constexpr int longestLabel = 200;
inline constexpr int longestNotes = 10'000;

struct Run {
    Scheme scheme;
    QString label{}; ///< empty: named after its scheme
    int style = 0;   ///< its colour and marker, which stay when other runs come and go
    bool hidden = false;

    bool operator==(const Run&) const = default;
};

/// The names that a scene file may give. What each shows is in the figure's table of panels.
const Names& panelNames();

class Panel {
public:
    /// An InputError for a name that is not among panelNames().
    explicit Panel(std::string_view name) : m_index(findName(name, panelNames(), "panel")) {}

    [[nodiscard]] std::string_view name() const { return panelNames()[m_index]; }
    auto operator<=>(const Panel&) const = default;

private:
    int m_index;
};

using Panels = std::set<Panel>;

enum class Layout { Overlay, Grid };
const Names& layoutNames();

enum class MatrixForm { Weights, B, Symbols };
enum class HistoryQuantity { Extremes, SmallCell, Variation, MassDrift, L1Error, LinfError };

inline bool appliesTo(HistoryQuantity quantity, const Model& model) {
    return model.isPeriodic ||
           (quantity != HistoryQuantity::Variation && quantity != HistoryQuantity::MassDrift);
}

enum class ErrorNorm { L1, L2, Linf };

inline constexpr Range slowMotionRange{0, 1};

struct Interval {
    double low = 0;
    double high = 1;

    [[nodiscard]] double length() const { return high - low; }
    /// Wide enough for an axis to tell its ticks apart, and not absurdly large.
    [[nodiscard]] bool isDrawable() const {
        const double size = std::max(std::abs(low), std::abs(high));
        return length() > std::max(2e-6 * size, 1e-100) && size < 1e101;
    }
    bool operator==(const Interval&) const = default;
};

/// What is shown of a scene, and how.
struct View {
    Panels panels{Panel("solution"), Panel("closeup"), Panel("characteristics")};
    Layout layout = Layout::Overlay;
    bool trueScale = false; ///< the close-up does not widen k₁
    int selectedRun = 0;
    int selectedCell = 1; ///< its offset from the small cell; on the ramp L is −1 and P is 1
    std::optional<Interval> xZoom;
    std::optional<Interval> uZoom;
    std::optional<double> point{}; ///< the x whose domains of dependence the space-time panel shows
    bool showsContinuation = false; ///< of the polynomial of k−1 into k₁
    MatrixForm matrixForm = MatrixForm::Weights;
    HistoryQuantity history = HistoryQuantity::Extremes;
    ErrorNorm errorNorm = ErrorNorm::L2;
    std::optional<double> slowMotion; ///< how far the selected run is on its way to the next step
    bool playsOnClick = false; ///< the remote's next click plays this slide, rather than leaving it

    std::optional<Interval> yZoom{}; ///< on the ramp
    /// The column and the row of any cell of the ramp, in place of `selectedCell`.
    std::optional<std::pair<int, int>> pickedCell{};

    [[nodiscard]] bool isZoomed() const { return xZoom || yZoom || uZoom; }
    void resetZoom() {
        yZoom.reset();
        xZoom.reset();
        uZoom.reset();
    }
    bool operator==(const View&) const = default;
};

/// Everything that decides a picture, as a plain value. It starts as the paper's experiment.
struct Scene {
    Scene();

    QString title;
    QString notes;
    const Model* model;
    Problem problem;
    std::optional<int> steps; ///< none: one period
    int step = 1;             ///< may lie past the last step, so that it outlasts a drag of λ or N
    std::vector<Run> runs;    ///< one to mostRuns
    View view;

    [[nodiscard]] int lastStep() const { return steps.value_or(problem.stepsPerPeriod()); }
    [[nodiscard]] int cellCount() const { return model->cellCount(problem); }
    [[nodiscard]] SmallCell smallCell() const { return model->smallCellOf(problem); }
    [[nodiscard]] int shownStep() const { return std::min(step, lastStep()); }
    [[nodiscard]] const Run& selectedRun() const { return runs[view.selectedRun]; }
    [[nodiscard]] Run& selectedRun() { return runs[view.selectedRun]; }
    [[nodiscard]] std::vector<Scheme> schemes() const;
    [[nodiscard]] std::vector<Scheme> visibleSchemes() const;
    /// From `NAME[:key=value]…`, among the model's schemes.
    [[nodiscard]] Scheme parseScheme(std::string_view text) const;
    /// The indices of the runs that are not hidden.
    [[nodiscard]] std::vector<int> visibleRuns() const;

    /// Goes to the nearest step that there is, and leaves slow motion.
    void showStep(int wanted) {
        step = std::clamp(wanted, 0, lastStep());
        view.slowMotion.reset();
    }

    /// Adds a run in a style that is free, and selects it. An InputError beyond mostRuns.
    void addRun(Run run);
    /// The last run cannot be removed.
    void removeSelectedRun();

    bool operator==(const Scene&) const = default;
};

/// A count of steps, or nothing for the word "period".
std::optional<int> parseSteps(std::string_view text);
std::string formatSteps(std::optional<int> steps);

inline constexpr int mostSlides = 500;

struct Lecture {
    QString title;
    QList<Scene> slides; ///< copies share them, so a copy costs the same for any lecture

    bool operator==(const Lecture&) const = default;
};

/// What a file or a window holds: a scene, or a lecture and a working copy of one of its slides.
struct Contents {
    Scene scene{};
    Lecture lecture{};
    int slide = 0;

    [[nodiscard]] bool isLecture() const { return !lecture.slides.empty(); }
    [[nodiscard]] int slideCount() const { return static_cast<int>(lecture.slides.size()); }

    [[nodiscard]] QList<Scene> slidesOrScene() const {
        return isLecture() ? lecture.slides : QList{scene};
    }

    /// Shows a slide as it was written.
    void goToSlide(int index) {
        slide = index;
        scene = lecture.slides.at(index);
    }

    bool operator==(const Contents&) const = default;
};

} // namespace cutcell
