#include "ui/json/json_reading.h"

#include <QJsonDocument>

#include <map>

namespace cutcell::json {
namespace {

std::string expected(const std::string& wanted, const QJsonValue& value) {
    const std::map<QJsonValue::Type, std::string> kinds{{QJsonValue::Bool, "true or false"},
                                                        {QJsonValue::Double, "a number"},
                                                        {QJsonValue::String, "text"},
                                                        {QJsonValue::Array, "a list [ ]"},
                                                        {QJsonValue::Object, "an object { }"}};
    const auto kind = kinds.find(value.type());
    return "expected " + wanted + ", not " + (kind != kinds.end() ? kind->second : "null");
}

} // namespace

QJsonObject parseObject(const QString& text) {
    if (text.trimmed().isEmpty()) {
        throw InputError("the file is empty");
    }
    QString escaped;
    std::vector<qsizetype> added; // the places of the backslashes that the user did not type
    qsizetype copied = 0;
    for (const qsizetype backslash : literalBackslashes(text)) {
        escaped += text.sliced(copied, backslash - copied) + '\\';
        added.push_back(escaped.size() - 1);
        copied = backslash;
    }
    escaped += text.sliced(copied);

    const QByteArray bytes = escaped.toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        // Qt stands behind the character that it could not use.
        const bool isAtCause = error.error == QJsonParseError::GarbageAtEnd;
        const QString before =
            QString::fromUtf8(bytes.left(std::max(0, error.offset - (isAtCause ? 0 : 1))));
        const qsizetype lineStart = before.lastIndexOf('\n');
        const auto addedInLine = std::ranges::count_if(
            added, [&](qsizetype at) { return at > lineStart && at < before.size(); });
        const bool isComma = error.error == QJsonParseError::MissingObject;
        throw InputError(QString("line %1, column %2: not valid JSON (%3)")
                             .arg(before.count('\n') + 1)
                             .arg(before.size() - lineStart - addedInLine)
                             .arg(isComma ? "nothing follows the comma" : error.errorString())
                             .toStdString());
    }
    refuseRepeatedKeys(escaped);
    return document.isArray() ? asObject(document.array()) : document.object();
}

std::string asTyped(const QJsonValue& value) {
    if (!value.isDouble() && !value.isString()) {
        throw InputError(expected("a number or a word", value));
    }
    return value.isDouble() ? formatNumber(value.toDouble()) : value.toString().toStdString();
}

QString asText(const QJsonValue& value, int longest) {
    if (!value.isDouble() && !value.isString()) {
        throw InputError(expected("text", value));
    }
    QString text = QString::fromStdString(asTyped(value));
    if (text.size() > longest) {
        throw InputError("the text is too long; allowed: " + std::to_string(longest) +
                         " characters");
    }
    return text;
}

bool asSwitch(const QJsonValue& value) {
    if (value.isBool()) {
        return value.toBool();
    }
    const Names words{"false", "true", "0", "1"};
    const std::string_view word = words[findName(asTyped(value), words, "value")];
    return word == "true" || word == "1";
}

QJsonObject asObject(const QJsonValue& value) {
    if (!value.isObject()) {
        throw InputError(expected("an object { }", value));
    }
    return value.toObject();
}

void readList(const QJsonValue& value, int fewest, int most,
              const std::function<void(const QJsonValue&)>& read) {
    if (!value.isArray()) {
        throw InputError(expected("a list [ ]", value));
    }
    const QJsonArray items = value.toArray();
    if (items.size() < fewest || items.size() > most) {
        throw InputError(QString("the list has %1 items; allowed: %2 to %3")
                             .arg(items.size())
                             .arg(fewest)
                             .arg(most)
                             .toStdString());
    }
    for (qsizetype i = 0; i < items.size(); ++i) {
        readAt("item " + std::to_string(i + 1), [&] { read(items[i]); });
    }
}

std::pair<double, double> readPair(const QJsonValue& value, Range allowed) {
    std::vector<double> numbers;
    readList(value, 2, 2, [&](Value number) { numbers.push_back(allowed.parse(asTyped(number))); });
    return {numbers[0], numbers[1]};
}

void readFields(const QJsonValue& value, const std::vector<Field>& fields) {
    const Names keys = namesIn(fields, &Field::key);
    const QJsonObject object = asObject(value);
    std::map<int, QJsonValue> given;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const int index = findName(entry.key().toStdString(), keys, "key");
        if (!given.emplace(index, entry.value()).second) {
            throw InputError(std::string(keys[index]) + " is given twice");
        }
    }
    for (const auto& entry : given) {
        if (!entry.second.isNull()) {
            readAt(keys[entry.first], [&] { fields[entry.first].read(entry.second); });
        }
    }
}

QJsonValue valueOf(const QJsonObject& object, const QString& key) {
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        if (entry.key().trimmed().compare(key, Qt::CaseInsensitive) == 0 &&
            !entry.value().isNull()) {
            return entry.value();
        }
    }
    return QJsonValue::Undefined;
}

} // namespace cutcell::json
