#include "ui/scene/scene_format.h"

#include "solver/input/input_error.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace cutcell {
namespace {

/// Western text has its accents among plain letters. A whole word of high bytes is another code
/// page, and Ã or Î before a sign is a piece of UTF-8.
void refuseUnlessWestern(const QByteArray& bytes) {
    static const QRegularExpression foreign(R"([\x80-\xFF]{4}|[\xC3\xCE][\x80-\xBF])");
    if (const qsizetype at = QString::fromLatin1(bytes).indexOf(foreign); at >= 0) {
        throw InputError(
            "line " + std::to_string(bytes.left(at).count('\n') + 1) +
            ": the text is neither Unicode throughout nor Windows-1252; save the file as UTF-8");
    }
}

QString decodeBytes(const QByteArray& bytes) {
    // JSON starts with an ASCII character, so its zero bytes give a wide encoding away.
    for (const char16_t first : {u'{', u' ', u'\t', u'\r', u'\n'}) {
        if (const auto encoding = QStringConverter::encodingForData(bytes, first)) {
            return QStringDecoder(*encoding).decode(bytes);
        }
    }
    QStringDecoder utf8(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
    QString text = utf8.decode(bytes);
    if (!utf8.hasError()) {
        return text;
    }
    refuseUnlessWestern(bytes);
    QStringDecoder western("windows-1252"); // Qt has it wherever it was built with ICU
    return western.isValid() ? western.decode(bytes) : QString::fromLatin1(bytes);
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    QString text = decodeBytes(bytes);
    while (text.startsWith(QChar::ByteOrderMark)) {
        text.remove(0, 1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

} // namespace cutcell
