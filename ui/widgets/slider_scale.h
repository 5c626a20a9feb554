#pragma once

#include <QString>

#include <vector>

namespace cutcell {

enum class Snap { No, Yes };

/// A labelled value on a slider's track.
struct Notch {
    double value;
    QString label;
    Snap snap = Snap::Yes;
};

/// How a slider's position, from 0 at the left to 1, stands for a value.
struct SliderScale {
    double left = 0;
    double right = 1;
    double resolution = 0.01; ///< dragged values are multiples of this
    double keyStep = 0.01;    ///< of an arrow key; in decades on a logarithmic scale
    bool isLogarithmic = false;
    std::vector<Notch> notches{};

    [[nodiscard]] double positionOf(double value) const;
    /// A round value, or a notch's that lies within `snapDistance` of the position.
    [[nodiscard]] double valueAt(double position, double snapDistance = 0) const;
    /// The value after `presses` of the right arrow key, or of the left if negative.
    [[nodiscard]] double stepped(double value, int presses) const;
};

} // namespace cutcell
