#include "app/command.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// A term, and beside it a text that wraps at 80 columns.
std::string entry(std::string_view term, std::string_view text, int indent = 2) {
    constexpr int textColumn = 26;
    QString lines;
    QString line = QString(indent, ' ') + toQString(term);
    if (line.size() >= textColumn - 1) { // a long term has a line of its own
        lines = line + '\n';
        line.clear();
    }
    for (const QString& word : toQString(text).split(' ')) {
        if (line.size() + word.size() >= 80) {
            lines += line + '\n';
            line.clear();
        }
        line = line.leftJustified(textColumn - 1) + ' ' + word;
    }
    return (lines + line + '\n').toStdString();
}

std::string optionsSection(const std::string& heading, const std::vector<Option>& options) {
    std::string text = options.empty() ? "" : "\n" + heading + ":\n";
    for (const Option& option : options) {
        text += entry("--" + option.name + (option.valueName.empty() ? "" : " ") + option.valueName,
                      option.help);
    }
    return text;
}

std::string schemesSection(const Model& model) {
    std::string text = "\nSchemes on the " + std::string(model.name) + ", and their keys:\n";
    for (const SchemeType* const type : model.schemeTypes) {
        text += entry(type->name, type->description);
        for (const Key& key : type->keys) {
            const bool replacesKappa =
                key.setsEta != EtaRule::None && key.setsEta != EtaRule::Kappa;
            const bool hasDefault = key.fallbackFor == nullptr && !replacesKappa;
            const std::string restriction(replacesKappa ? "in place of kappa" : key.restriction);
            text += entry(key.name,
                          std::string(key.meaning) + "; " + key.describeValues() +
                              (hasDefault ? " (" + key.format(key.fallback) + ")" : "") +
                              (restriction.empty() ? "" : ", " + restriction),
                          4);
        }
    }
    return text;
}

} // namespace

std::string helpText(const Command& command, const std::vector<Command>& all) {
    const bool isForAll = command.name.empty();
    const std::vector<Command> shown = isForAll ? all : std::vector{command};
    std::string text =
        "Cut Cell Lab shows the small cell problem of linear advection, and its cures.\n\nUsage:\n";
    for (const Command& one : shown) {
        text += entry("cutcell-lab " + joined({one.name, one.usage}, " "), one.summary);
    }
    text += optionsSection("Options of the scene (default in brackets)", sharedOptions());
    for (const Command& one : shown) {
        text += optionsSection(
            "Options of " + std::string(one.name.empty() ? "the window" : one.name), one.options);
    }
    text += optionsSection("General options",
                           {{"help", "", "Show this text"}, {"version", "", "Show the version"}});
    for (const Model* const model : models()) {
        text += schemesSection(*model);
    }
    return text + "\nNumbers may be written as 0.001, 0,001, 1e-6 or 1/3.\n"
                  "Exit status: 0 for success, 2 for bad input, 1 for any other failure.\n";
}

} // namespace cutcell
