#pragma once

#include "ui/export/plan/purpose.h"
#include "ui/options/command_line.h"

namespace cutcell {

/// An option of an export. The command line, `--help`, the dialog and "Copy command" all work from
/// this.
struct ExportOption {
    using Typed = std::optional<std::string>;

    Option flag;
    int placeInHelp = std::numeric_limits<int>::max(); ///< the most used come first
    std::function<void(ExportPlan&, std::string_view)> parse;
    /// What to type for it; none if the plan does not give it.
    std::function<Typed(const ExportPlan&)> text;

    /// Of its row in the dialog, if it has one.
    std::string_view label{};
    std::function<bool(const ExportKind&)> isOffered = [](const ExportKind&) { return true; };
    /// For a drop-down list in place of a field: the titles that it offers.
    std::function<QStringList(const ExportPurpose&)> titles{};
    /// What each title stands for. With none, a title is the text itself, and can be edited.
    Names words{};
};

/// In the order of the dialog and of a copied command.
const std::vector<ExportOption>& exportOptions();

/// Those in which `plan` differs from the usual one.
GivenOptions optionsOf(const ExportPlan& plan);

} // namespace cutcell
