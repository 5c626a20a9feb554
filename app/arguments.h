#pragma once

#include "solver/input/input_error.h"

#include <QCommandLineParser>

#include <optional>
#include <string>
#include <vector>

namespace cutcell {

struct Option {
    std::string name;
    std::string valueName; ///< empty for a switch
    std::string help;
};

/// A command's part of the command line.
class Arguments {
public:
    /// An InputError for an unknown option, a missing value or more than one FILE.
    Arguments(const QStringList& words, const std::vector<Option>& options);

    [[nodiscard]] bool has(const std::string& option) const {
        return m_parser.isSet(QString::fromStdString(option));
    }
    [[nodiscard]] std::vector<std::string> values(const std::string& option) const;
    [[nodiscard]] std::optional<QString> file() const;

    /// Calls `use` with each value given for the option, and names the option in any InputError.
    template <typename Use>
    void read(const std::string& option, const Use& use) const {
        for (const std::string& value : values(option)) {
            readAt("--" + option, [&] { use(value); });
        }
    }

private:
    QCommandLineParser m_parser;
};

} // namespace cutcell
