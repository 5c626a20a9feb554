#pragma once

#include "ui/scene/view.h"
#include "ui/text/notes.h"

#include <QList>
#include <QString>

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

/// A step, or a point in slow motion on the way to the next.
struct Instant {
    int step;
    std::optional<double> slowMotion;

    bool operator==(const Instant&) const = default;
};

/// Everything that decides a picture, as a plain value. It starts as the paper's experiment.
struct Scene {
    /// It is defined with the table of models.
    Scene();

    QString title;
    QString notes;
    QString macros;               ///< the definitions of its lecture, once it is taken out of that
    std::optional<bool> question; ///< none: the word "Predict" in the notes decides
    const Model* model;
    Problem problem;
    std::optional<int> steps; ///< none: one period
    int step = 1;             ///< may lie past the last step, so that it outlasts a drag of λ or N
    std::vector<Run> runs;    ///< one to mostRuns
    View view;
    std::optional<Instant> start; ///< where it stood before it was played; no file holds this

    [[nodiscard]] UserText notesText() const { return {notes, Markup::Notes, macros}; }
    [[nodiscard]] UserText titleText() const {
        return {title, Markup::Title, macros + "\n\n" + notes};
    }
    [[nodiscard]] Instant instant() const { return {step, view.slowMotion}; }
    /// Call before playback moves the step.
    void setOff() { start = start.value_or(instant()); }
    /// As a slide keeps it: one that plays goes back to its start.
    [[nodiscard]] Scene atRest() const;
    /// The remote's next click plays it.
    [[nodiscard]] bool awaitsPlay() const { return view.playsOnClick && !start; }
    [[nodiscard]] bool isQuestion() const;
    /// It is a question, and has not yet begun to move.
    [[nodiscard]] bool awaitsAnswer() const;
    [[nodiscard]] bool keepsVerdictsBack() const {
        return awaitsAnswer() || view.hidden.contains(FigurePart::Verdicts);
    }

    [[nodiscard]] int lastStep() const { return steps.value_or(problem.stepsPerPeriod()); }
    [[nodiscard]] int cellCount() const { return model->cellCount(problem); }
    [[nodiscard]] SmallCell smallCell() const { return model->smallCellOf(problem); }
    [[nodiscard]] int shownStep() const { return std::min(step, lastStep()); }
    [[nodiscard]] const Run& selectedRun() const { return runs[view.selectedRun]; }
    [[nodiscard]] Run& selectedRun() { return runs[view.selectedRun]; }
    [[nodiscard]] std::vector<Scheme> schemes() const;
    [[nodiscard]] std::vector<Scheme> visibleSchemes() const;
    /// How far a study of whole runs of these schemes goes.
    [[nodiscard]] int horizonOf(const std::vector<Scheme>& studied) const {
        return studyHorizon(cellCount(), studied, shownStep(), lastStep());
    }
    /// From `NAME[:key=value]…`, among the model's schemes.
    [[nodiscard]] Scheme parseScheme(std::string_view text) const;
    /// The indices of the runs that are not hidden.
    [[nodiscard]] std::vector<int> visibleRuns() const;

    /// Goes to the nearest step that there is, and leaves slow motion.
    void showStep(int wanted) {
        step = std::clamp(wanted, 0, lastStep());
        view.slowMotion.reset();
    }

    void showTime(double time) {
        showStep(qRound(std::min(time / problem.timeStep(), stepRange.high)));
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

/// The first is that of a new scene. It is defined in ui/models, the one folder that names them.
const std::vector<const Model*>& models();

/// An InputError that says what `model` does not have, unless it `applies`.
void requireOnModel(bool applies, std::string_view what, const Model& model);

/// Null if the model has none of exactly this name.
const SchemeType* findOnModel(std::string_view name, const Model& model);
/// It refuses by name what belongs to another model.
const SchemeType& schemeTypeNamed(std::string_view name, const Model& model);
/// The keys that a scheme of this name has only on another model.
Names foreignKeysOf(const SchemeType& type);

} // namespace cutcell
