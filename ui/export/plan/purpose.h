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

/// What the first choices of the dialog come to.
struct ExportKind {
    const ExportPurpose& purpose;
    ExportContent content;
    QString suffix;

    [[nodiscard]] bool isLecture() const { return content == ExportContent::Lecture; }
    [[nodiscard]] bool isOnPaper() const { return isLecture() && purpose.isPhysical; }
    [[nodiscard]] bool hasPictures() const { return suffix != ".csv"; }
    [[nodiscard]] bool writesFolder() const {
        return suffix == ".png" && content != ExportContent::CurrentFrame;
    }
};

} // namespace cutcell
