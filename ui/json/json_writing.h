#pragma once

#include <QStringList>

// Writes JSON for people to read and edit. QJsonDocument would sort the keys, and give every
// number in a list a line of its own.

namespace cutcell::json {

using Members = std::vector<std::pair<std::string_view, QString>>;

QString text(const QString& value);
QString word(std::string_view value);
QString number(double value);
QString numberOrWord(const std::string& typed);
QString onOff(bool value);
QString pair(double first, double second);

/// These take finished JSON. They stay on one line while that is short, or holds only numbers.
QString list(const QStringList& items);
QString object(const Members& members);

} // namespace cutcell::json
