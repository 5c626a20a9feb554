#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

inline constexpr int mostFrames = 100'000;

/// A parameter that moves from frame to frame, while the step stands still.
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
    /// With enough digits to tell it from its neighbours.
    [[nodiscard]] QString textAt(int index) const;
    /// As parse() reads it.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Scene applied(Scene scene, int index) const;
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
