#pragma once

#include "ui/scene/scene.h"

namespace cutcell {

/// Words of a slide's text, and what makes them true.
struct Claim {
    const char* lesson;
    int slide;
    const char* words;
    bool (*holds)(const Scene&);
};

/// The condition reads the slide through `f`, which is of the type `Facts` in the scope of its use.
#define CLAIM(lesson, slide, words, condition)                                                     \
    Claim {                                                                                        \
        lesson, slide, words, [](const Scene& scene) {                                             \
            const Facts f{scene};                                                                  \
            return condition;                                                                      \
        }                                                                                          \
    }

inline bool isNear(double value, double claimed, double tolerance = 1e-9) {
    return std::abs(value - claimed) <= tolerance;
}

namespace line {
std::vector<Claim> claimsOnTheLine();
}

namespace ramp {
std::vector<Claim> claimsOnTheRamp();
}

} // namespace cutcell
