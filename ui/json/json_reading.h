#pragma once

#include "solver/input/input_error.h"
#include "solver/input/number.h"
#include "solver/input/words.h"

#include <QJsonArray>
#include <QJsonObject>

#include <QString>

// Reads JSON that was written by hand. Every mistake is an InputError that says where it is.

namespace cutcell::json {

using Value = const QJsonValue&;

/// A syntax error gives its line and column, and a key that stands twice its line.
QJsonObject parseObject(const QString& text);

/// A number or a word, as the text that would be typed for it: 0.5 and "0,5" both end up with the
/// one reader of numbers.
std::string asTyped(const QJsonValue& value);
QString asText(const QJsonValue& value, int longest);
bool asSwitch(const QJsonValue& value);
QJsonObject asObject(const QJsonValue& value);

/// Calls `read` for each item of a list of `fewest` to `most`. Errors name the item, from 1.
void readList(const QJsonValue& value, int fewest, int most,
              const std::function<void(const QJsonValue&)>& read);

/// A list of two numbers.
std::pair<double, double> readPair(const QJsonValue& value, Range allowed);

struct Field {
    std::string_view key;
    std::function<void(const QJsonValue&)> read;
};

/// Reads the fields that the object has, in the order given. Keys may be in any letter case, and
/// null counts as left out. Any other key is refused.
void readFields(const QJsonValue& value, const std::vector<Field>& fields);

/// The value of a key in any letter case; undefined if it is not there.
QJsonValue valueOf(const QJsonObject& object, const QString& key);

/// An InputError for a key that stands twice in one object. The text must be valid JSON.
void refuseRepeatedKeys(const QString& text);

/// Where a single backslash stands for itself, as in "$\beta$", and is no escape of JSON's.
std::vector<qsizetype> literalBackslashes(const QString& text);

/// Whether `text`, which follows a backslash, starts a command of TeX that looks like an escape.
bool startsTexCommand(QStringView text);

} // namespace cutcell::json
