#pragma once

#include "solver/run/model.h"

#include <set>

namespace cutcell {

/// A panel's name, as in a file. The text is that of the table of panels.
using Panel = std::string_view;
using Panels = std::set<Panel>;

enum class Layout { Overlay, Grid };
inline const Names layoutNames{"overlay", "grid"};

/// What can be left out of a figure.
enum class FigurePart {
    Header, ///< the title, the parameters and the time
    Legend, ///< the table of runs
    Titles, ///< of the panels
    Labels, ///< words and numbers inside a plot; the axes keep theirs
    Cut,    ///< α, the small cell's column in the table, and its marks in the whole domain
    Bounds, ///< the lines max and min
    Verdicts,
};
using FigureParts = std::set<FigurePart>;

inline const Names& figurePartNames() {
    static const Names names{"header", "legend", "titles", "labels", "cut", "bounds", "verdicts"};
    return names;
}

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

/// A key of the view that takes one of a few words.
struct AnyChoice {
    std::string_view key;
    Names words;
    int usual = 0;
    bool (*isOffered)(int index, const Model&) = nullptr; ///< if some model lacks a word

    [[nodiscard]] bool offers(int index, const Model& model) const {
        return isOffered == nullptr || isOffered(index, model);
    }
};

/// `Value` is bool, or an enumeration in the order of the words.
template <typename Value>
struct Choice : AnyChoice {};

enum class MatrixForm { Weights, B, Symbols };
enum class HistoryQuantity { Extremes, SmallCell, Variation, MassDrift, L1Error, LinfError };
enum class ErrorNorm { L1, L2, Linf };

enum class SweptQuantity {
    SmallCell,
    SmallCellError,
    Overshoot,
    Variation,
    L1Error,
    L2Error,
    LinfError,
    SpectralRadius,
    StableLambda,
    Kappa
};

inline bool sweptQuantityApplies(int index, const Model& model) {
    return model.isPeriodic || static_cast<SweptQuantity>(index) != SweptQuantity::Variation;
}

inline bool historyApplies(int index, const Model& model) {
    const auto quantity = static_cast<HistoryQuantity>(index);
    return model.isPeriodic ||
           (quantity != HistoryQuantity::Variation && quantity != HistoryQuantity::MassDrift);
}

namespace choice {
/// The close-up does not widen k₁.
inline const Choice<bool> trueScale{{"true-scale", {"false", "true"}}};
/// Of the polynomial of k−1 into k₁.
inline const Choice<bool> continuation{{"continuation", {"false", "true"}}};
inline const Choice<MatrixForm> matrix{{"matrix", {"weights", "b", "symbols"}}};
inline const Choice<HistoryQuantity> history{
    {.key = "history",
     .words = {"extremes", "small-cell", "total-variation", "mass-drift", "l1", "linf"},
     .isOffered = historyApplies}};
inline const Choice<ErrorNorm> norm{{.key = "norm", .words = {"l1", "l2", "linf"}, .usual = 1}};
inline const Choice<SweptQuantity> sweepOf{
    {.key = "sweep-of",
     .words = {"small-cell", "small-cell-error", "overshoot", "total-variation", "l1", "l2", "linf",
               "spectral-radius", "largest-stable-lambda", "kappa"},
     .isOffered = sweptQuantityApplies}};
/// Keys of a run, and parameters. Where the scene lacks the chosen one, the first that it has
/// stands in.
inline const AnyChoice sweepAgainst{.key = "sweep-against",
                                    .words = {"kappa", "eta", "eta2", "gamma-m", "gamma-a", "alpha",
                                              "lambda", "angle", "lambda-c", "theta"}};
} // namespace choice

/// What is shown of a scene, and how. What the model does not have is not set.
struct View {
    Panels panels{};
    Layout layout = Layout::Overlay;
    int selectedRun = 0;
    int selectedCell = 1; ///< its offset from the small cell, along the flow
    /// The column and the row of any cell of a field, in place of `selectedCell`.
    std::optional<std::pair<int, int>> pickedCell{};
    std::optional<Interval> xZoom{};
    std::optional<Interval> yZoom{};
    std::optional<Interval> uZoom{};
    std::optional<double> point{};      ///< the x whose domains of dependence are on show
    std::optional<double> slowMotion{}; ///< how far the selected run is on its way to the next step
    bool playsOnClick = false; ///< the remote's next click plays this slide, rather than leaving it
    FigureParts hidden{};
    std::map<const AnyChoice*, int> choices{}; ///< those that are not as usual

    [[nodiscard]] int indexOf(const AnyChoice& choice) const {
        return choices.contains(&choice) ? choices.at(&choice) : choice.usual;
    }
    void setIndex(const AnyChoice& choice, int index) {
        choices.erase(&choice);
        if (index != choice.usual) {
            choices[&choice] = index;
        }
    }
    template <typename Value>
    [[nodiscard]] Value get(const Choice<Value>& choice) const {
        return static_cast<Value>(indexOf(choice));
    }
    template <typename Value>
    void set(const Choice<Value>& choice, Value value) {
        setIndex(choice, static_cast<int>(value));
    }

    [[nodiscard]] bool isZoomed() const { return xZoom || yZoom || uZoom; }
    void resetZoom() {
        yZoom.reset();
        xZoom.reset();
        uZoom.reset();
    }
    bool operator==(const View&) const = default;
};

} // namespace cutcell
