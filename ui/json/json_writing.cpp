#include "ui/json/json_writing.h"

#include "ui/json/json_reading.h"

#include <QJsonDocument>

#include <map>

namespace cutcell::json {
namespace {

QString enclosed(const QString& open, const QStringList& items, const QString& close) {
    const QString line = items.join(", ");
    if (!line.contains('\n') && (line.size() < 90 || !(line.contains('"') || line.contains('[')))) {
        return open + line + close;
    }
    return open + QString("\n" + items.join(",\n")).replace("\n", "\n  ") + "\n" + close;
}

} // namespace

QString text(const QString& value) {
    QString json =
        QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact))
            .mid(1)
            .chopped(1);
    if (!value.contains('$')) {
        return json;
    }
    // Between dollars, a new line before a u would be read back as TeX's \nu.
    const std::map<QChar, QString> codes{
        {'b', "u0008"}, {'f', "u000c"}, {'n', "u000a"}, {'r', "u000d"}, {'t', "u0009"}};
    for (qsizetype at = json.indexOf('\\'); at >= 0; at = json.indexOf('\\', at + 2)) {
        if (startsTexCommand(QStringView(json).sliced(at + 1))) {
            json.replace(at + 1, 1, codes.at(json[at + 1]));
        }
    }
    return json;
}

QString word(std::string_view value) {
    return text(QString::fromStdString(std::string(value)));
}

QString number(double value) {
    return std::isfinite(value) ? QString::fromStdString(formatNumber(value)) : "null";
}

QString numberOrWord(const std::string& typed) {
    bool isNumber = false;
    const double value = QString::fromStdString(typed).toDouble(&isNumber);
    return isNumber ? number(value) : word(typed);
}

QString onOff(bool value) {
    return value ? "true" : "false";
}

QString pair(double first, double second) {
    return list({number(first), number(second)});
}

QString list(const QStringList& items) {
    return enclosed("[", items, "]");
}

QString object(const Members& members) {
    QStringList items;
    for (const auto& [key, value] : members) {
        items << word(key) + ": " + value;
    }
    return enclosed("{", items, "}");
}

} // namespace cutcell::json
