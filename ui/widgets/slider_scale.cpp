#include "ui/widgets/slider.h"

#include "ui/text/text.h"

namespace cutcell {

double positionOf(double value, const SliderScale& scale) {
    if (scale.left == scale.right) {
        return 0;
    }
    const double inside =
        std::clamp(value, std::min(scale.left, scale.right), std::max(scale.left, scale.right));
    return scale.isLogarithmic ? std::log(inside / scale.left) / std::log(scale.right / scale.left)
                               : (inside - scale.left) / (scale.right - scale.left);
}

double valueAt(double position, const SliderScale& scale, double snapDistance) {
    if (position <= 0 || position >= 1) {
        return position <= 0 ? scale.left : scale.right;
    }
    const Notch* nearest = nullptr;
    for (const Notch& notch : scale.notches) {
        const double distance = std::abs(positionOf(notch.value, scale) - position);
        if (notch.snap == Snap::Yes && distance < snapDistance) {
            snapDistance = distance;
            nearest = &notch;
        }
    }
    if (nearest != nullptr) {
        return nearest->value;
    }
    if (!scale.isLogarithmic) {
        return roundedTo(std::lerp(scale.left, scale.right, position), scale.resolution);
    }
    const double exact = scale.left * std::pow(scale.right / scale.left, position);
    return roundedToDigits(std::round(exact / scale.resolution) * scale.resolution, 2);
}

double steppedValue(double value, const SliderScale& scale, int presses) {
    if (scale.left == scale.right) {
        return value;
    }
    const double direction = scale.right > scale.left ? presses : -presses;
    const double evenly = scale.isLogarithmic ? std::log10(std::max(value, scale.left)) : value;
    const double from = std::round(evenly / scale.keyStep);
    for (int stride = 1; stride < 100; ++stride) { // rounding may swallow a single step
        const double to = (from + stride * direction) * scale.keyStep;
        const double next =
            valueAt(positionOf(scale.isLogarithmic ? std::pow(10, to) : to, scale), scale);
        if ((next - value) * direction > 0) {
            return next;
        }
    }
    return value;
}

} // namespace cutcell
