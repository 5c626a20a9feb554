#pragma once

#include "solver/studies/sweep_table.h"
#include "ui/scene/scene.h"

namespace cutcell {

inline constexpr int mostFrames = 100'000;

/// A parameter that moves, from frame to frame or from row to row, while the step stands still.
struct Sweep {
    std::string key;
    double from = 0;
    double to = 0;
    int count = 1;
    QString symbol{};
    bool isLogarithmic = false; ///< it moves by equal factors, and not by equal steps

    /// From KEY=FROM:TO:COUNT. The key is one of usualSweeps(), or of the selected run.
    static Sweep parse(std::string_view text, const Scene& scene);

    [[nodiscard]] double valueAt(int index) const;
    [[nodiscard]] std::vector<double> values() const;
    /// With enough digits to tell it from its neighbours.
    [[nodiscard]] QString textAt(int index) const;
    /// As parse() reads it.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Scene applied(Scene scene, int index) const;
    /// Every run for a parameter of the problem, and the selected run for a key. An InputError for
    /// slow motion, which moves no number.
    [[nodiscard]] SweepTableRequest tableOf(const Scene& scene, bool findsStableLambda) const;

    bool operator==(const Sweep&) const = default;
};

/// Something that can be swept.
struct SweepChoice {
    std::string_view key;
    QString symbol;
    std::string_view usualValues; ///< FROM:TO:COUNT
    Range range;
};

/// Those that the dialog offers.
std::vector<SweepChoice> usualSweeps(const Model& model);

} // namespace cutcell
