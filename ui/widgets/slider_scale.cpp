#include "ui/widgets/slider_scale.h"

#include <algorithm>
#include <cmath>

namespace cutcell {

double SliderScale::positionOf(double value) const {
    if (left == right) {
        return 0;
    }
    const double inside = std::clamp(value, std::min(left, right), std::max(left, right));
    return isLogarithmic ? std::log(inside / left) / std::log(right / left)
                         : (inside - left) / (right - left);
}

double SliderScale::valueAt(double position, double snapDistance) const {
    if (position <= 0 || position >= 1) {
        return position <= 0 ? left : right;
    }
    const Notch* nearest = nullptr;
    for (const Notch& notch : notches) {
        const double distance = std::abs(positionOf(notch.value) - position);
        if (notch.snap == Snap::Yes && distance < snapDistance) {
            snapDistance = distance;
            nearest = &notch;
        }
    }
    if (nearest != nullptr) {
        return nearest->value;
    }
    const double exact =
        isLogarithmic ? left * std::pow(right / left, position) : std::lerp(left, right, position);
    // Going through text gives 0.35, where 35 · 0.01 is 0.35000000000000003.
    const double multiple = std::round(exact / resolution) * resolution;
    return QString::number(multiple, 'g', isLogarithmic ? 2 : 12).toDouble() + 0.0;
}

double SliderScale::stepped(double value, int presses) const {
    if (left == right) {
        return value;
    }
    const double direction = right > left ? presses : -presses;
    for (int stride = 1; stride < 100; ++stride) { // rounding may swallow a single step
        const double from =
            std::round((isLogarithmic ? std::log10(std::max(value, left)) : value) / keyStep);
        const double to = (from + stride * direction) * keyStep;
        const double next = valueAt(positionOf(isLogarithmic ? std::pow(10, to) : to));
        if ((next - value) * direction > 0) {
            return next;
        }
    }
    return value;
}

} // namespace cutcell
