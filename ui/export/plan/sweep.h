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

    /// From KEY=FROM:TO:COUNT. The keys are alpha, lambda, slow-motion and the selected run's own.
    static Sweep parse(std::string_view text, const Scene& scene);

    /// α moves by equal factors, the others by equal steps.
    [[nodiscard]] double valueAt(int index) const;
    /// With enough digits to tell it from its neighbours.
    [[nodiscard]] QString textAt(int index) const;
    [[nodiscard]] QString symbol(const Scene& scene) const;
    /// As parse() reads it.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Scene applied(Scene scene, int index) const;
};

/// False for what belongs to another model.
bool canBeSwept(std::string_view key, const Model& model);

} // namespace cutcell
