#pragma once

#include "solver/input/number.h"
#include "solver/input/words.h"

#include <QSize>

#include <array>
#include <optional>

namespace cutcell {

inline constexpr Range pixelRange{64, 8192, Range::Kind::Whole};
inline constexpr double millimetresPerInch = 25.4;

struct NamedSize {
    std::string_view name;
    QSizeF millimetres;
};

inline constexpr std::array sizePresets{NamedSize{"one-column", {85, 75}},
                                        NamedSize{"two-columns", {175, 100}},
                                        NamedSize{"beamer", {140, 70}}};
inline constexpr std::array papers{NamedSize{"a4", {210, 297}},
                                   NamedSize{"letter", {215.9, 279.4}}};

/// A size in pixels, or a physical one.
struct ExportSize {
    QSize pixels{1920, 1080};
    std::optional<QSizeF> millimetres{}; ///< in place of the pixels

    /// From WxH, with mm, cm or in behind it if it is physical; or from the name of a preset.
    static ExportSize parse(std::string_view text);
    [[nodiscard]] std::string text() const;
};

} // namespace cutcell
