#include "ui/text/text.h"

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

/// It is Latin-1 but for 32 bytes. Qt has it only where it was built with ICU.
QString fromWindows1252(const QByteArray& bytes) {
    constexpr char16_t firstOwn = 0x80;
    constexpr std::u16string_view own = u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6"
                                        u"\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
                                        u"\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC"
                                        u"\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= firstOwn && character.unicode() < firstOwn + own.size()) {
            character = own[character.unicode() - firstOwn];
        }
    }
    return text;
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
    return fromWindows1252(bytes);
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
