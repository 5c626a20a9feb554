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

} // namespace cutcell
