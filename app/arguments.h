#pragma once

#include "ui/options/command_line.h"

#include <QCommandLineParser>

namespace cutcell {

/// A command's part of the command line.
class Arguments {
public:
    /// An InputError for an unknown option, a missing value or more than one FILE.
    Arguments(const QStringList& words, const std::vector<Option>& options);

    [[nodiscard]] bool has(const std::string& option) const {
        return m_parser.isSet(QString::fromStdString(option));
    }
    /// All but --help and --version. A switch has an empty value.
    [[nodiscard]] const GivenOptions& given() const { return m_given; }
    [[nodiscard]] std::optional<QString> file() const;

    /// Calls `use` with each value given for the option, and names the option in any InputError.
    template <typename Use>
    void read(const std::string& option, const Use& use) const {
        for (const GivenOption& one : m_given) {
            if (one.first == option) {
                readAt("--" + option, [&] { use(one.second); });
            }
        }
    }

private:
    QCommandLineParser m_parser;
    GivenOptions m_given;
};

} // namespace cutcell
