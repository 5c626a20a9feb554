#include "ui/scene/text_decoding.h"

#include <QStringDecoder>

namespace cutcell {
namespace {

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
