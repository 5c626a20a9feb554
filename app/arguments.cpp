#include "app/arguments.h"

namespace cutcell {

Arguments::Arguments(const QStringList& words, const std::vector<Option>& options) {
    for (const Option& option : options) {
        m_parser.addOption(
            {QString::fromStdString(option.name), {}, QString::fromStdString(option.valueName)});
    }
    m_parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    m_parser.addOption({{"h", "help"}, QString()});
    m_parser.addOption({{"v", "version"}, QString()});

    if (!m_parser.parse(QStringList("cutcell-lab") + words)) {
        for (const QString& unknown : m_parser.unknownOptionNames()) {
            // It throws, and suggests the nearest.
            findNamed(unknown.toStdString(), options, &Option::name, "option");
        }
        throw InputError(m_parser.errorText().toStdString());
    }
    if (const QStringList files = m_parser.positionalArguments(); files.size() > 1) {
        throw InputError("unexpected " + inQuotes(files[1].toStdString()) + " after " +
                         inQuotes(files[0].toStdString()) +
                         "; give one FILE, and the command first");
    }
    for (const Option& option : options) {
        const QString name = QString::fromStdString(option.name);
        const bool isSwitchOn = option.valueName.empty() && m_parser.isSet(name);
        for (const QString& value : isSwitchOn ? QStringList{""} : m_parser.values(name)) {
            m_given.emplace_back(option.name, value.toStdString());
        }
    }
}

std::optional<QString> Arguments::file() const {
    const QStringList files = m_parser.positionalArguments();
    return files.isEmpty() ? std::nullopt : std::optional(files.front());
}

} // namespace cutcell
