#pragma once

#include "ui/export/plan/plan.h"

namespace cutcell {

enum class ExportContent { CurrentFrame, Steps, Sweep, Lecture };

/// What an export is for. It decides what the dialog offers; the first of each list is the default.
struct ExportPurpose {
    QString key; ///< under which its last choices are kept
    QString title;
    QString hint;
    std::vector<std::pair<ExportContent, QString>> contents;
    std::vector<std::pair<QString, QString>> formats; ///< the ending and the name
    QStringList sizes{};                              ///< a remark may follow in brackets
    bool isPhysical = false;
};

const std::vector<ExportPurpose>& exportPurposes();

/// A parameter that the dialog offers to sweep, with its usual values.
struct SweepChoice {
    const char* symbol;
    const char* key;
    const char* values;
};

inline constexpr std::array sweepChoices{
    SweepChoice{"κ", "kappa", "0:2.5:51"},
    SweepChoice{"η", "eta", "0.99:1:41"},
    SweepChoice{"α", "alpha", "0.5:0.001:41"},
    SweepChoice{"λ", "lambda", "0.1:1.2:56"},
    SweepChoice{"γ", "angle", "10:45:71"},
    SweepChoice{"x₀", "ramp-start", "0.1:0.3:101"},
    SweepChoice{QT_TRANSLATE_NOOP("cutcell::ExportForm", "One step in slow motion"), "slow-motion",
                "0:1:61"}};

} // namespace cutcell
