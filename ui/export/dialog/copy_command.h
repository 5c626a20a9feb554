#pragma once

#include "ui/document/document.h"
#include "ui/export/plan/plan.h"

namespace cutcell {

struct ExportCommandLine {
    QString text; ///< for the usual shell
    /// False if the scene has what no option can give and no file holds, such as a label or a zoom.
    bool isComplete;
};

/// The command that carries out `plan`, starting from the document's lesson or saved file if it has
/// one.
ExportCommandLine exportCommandLineOf(const ExportPlan& plan, const Document& document);

} // namespace cutcell
