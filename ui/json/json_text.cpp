#include "ui/json/json_reading.h"

#include "ui/json/math_spans.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QSet>

namespace cutcell::json {
namespace {

/// The string whose opening quote is at `start`, with its quotes.
QStringView stringAt(QStringView text, qsizetype start) {
    qsizetype end = start + 1;
    while (end < text.size() && text[end] != '"') {
        end += text[end] == '\\' ? 2 : 1;
    }
    return text.mid(start, end + 1 - start);
}

std::string lineOf(QStringView text, qsizetype position) {
    return "line " + std::to_string(text.left(position).count('\n') + 1);
}

QStringView leadingLetters(QStringView text) {
    const auto* const end = std::ranges::find_if_not(
        text, [](QChar letter) { return letter.unicode() < 128 && letter.isLetter(); });
    return text.left(end - text.begin());
}

/// For the text behind a backslash.
bool isJsonEscape(QStringView text) {
    static const QRegularExpression escape(R"(^(["\\/bfnrt]|u[0-9a-fA-F]{4}))");
    return escape.match(text.left(5).toString()).hasMatch();
}

/// Where the escapes of a string start, each as the position behind its backslash.
std::vector<qsizetype> escapesIn(QStringView string) {
    std::vector<qsizetype> starts;
    for (qsizetype at = string.indexOf('\\'); at >= 0 && at + 1 < string.size();
         at = string.indexOf('\\', at + 2)) {
        starts.push_back(at + 1);
    }
    return starts;
}

/// \nu and \ne could also be a new line that starts with u or e, which is common in mathematics.
bool couldBeNewLine(QStringView escape) {
    return leadingLetters(escape) == u"nu" || leadingLetters(escape) == u"ne";
}

/// Decides, for one string, which backslashes are TeX's.
class Backslashes {
public:
    Backslashes(QStringView string, bool isInSavedFile)
        : m_string(string), m_isInSavedFile(isInSavedFile) {
        for (const qsizetype start : escapesIn(string)) {
            const QStringView escape = string.sliced(start);
            m_hasDoubled = m_hasDoubled || escape.startsWith('\\');
            m_hasSingle = m_hasSingle || !isJsonEscape(escape) ||
                          (startsTexCommand(escape) && !couldBeNewLine(escape));
        }
    }

    /// `start` is the position behind the backslash.
    [[nodiscard]] bool isLiteral(qsizetype start, const MathSpan* span) const {
        const QStringView escape = m_string.sliced(start);
        if (!isJsonEscape(escape)) {
            if (span == nullptr && (escape.startsWith('(') || escape.startsWith('['))) {
                InputWarnings::add(R"(\( and \[ are read as plain brackets; for a formula, use )"
                                   "dollars, or write each of its backslashes twice");
            }
            return span != nullptr || escape.front().isLetter();
        }
        if (!startsTexCommand(escape)) {
            return false;
        }
        const std::string command = "\\" + leadingLetters(escape).toString().toStdString();
        if (span == nullptr) {
            if (!escape.startsWith('n')) {
                InputWarnings::add(command + " is read as a control character and letters; for the "
                                             "symbol, put it between dollars");
            }
            return false;
        }
        if (!couldBeNewLine(escape)) {
            return true;
        }
        // Dollars on a line of their own at the end have a line of their own at the start too.
        const bool isBlock = span->isDisplayed && m_string.first(span->end).endsWith(u"\\n$$");
        if ((isBlock && start == span->begin + 3) || (m_hasDoubled && !m_hasSingle)) {
            return false;
        }
        if (m_isInSavedFile && !m_hasSingle) {
            InputWarnings::add(command +
                               " is read as a new line and a letter; for the symbol, write \\" +
                               command);
            return false;
        }
        return true;
    }

private:
    QStringView m_string;
    bool m_isInSavedFile;
    bool m_hasDoubled = false;
    bool m_hasSingle = false; ///< a backslash that no program would have written so
};

} // namespace

bool startsTexCommand(QStringView text) {
    static const QStringList commands =
        QString("backslash bar begin beta bf big bigg biggl biggr bigl bigr binom bm bmod "
                "boldsymbol bot boxed bullet forall frac nabla ne neg neq ngeq nleq not notin nu "
                "rangle rbrace rceil rfloor rho right rightarrow rm rrbracket rvert tag tan tanh "
                "tau text textbf textit textrm textstyle texttt tfrac therefore theta tilde times "
                "to top triangle")
            .split(' ');
    return commands.contains(leadingLetters(text));
}

std::vector<qsizetype> literalBackslashes(const QString& text) {
    // Version 1.0 saved a new line as \n wherever it stood, and its files must keep their text.
    const bool isSavedFile =
        text.startsWith("{\n  \"format\": 1,\n") && text.contains("\"slow-motion\": ");
    std::vector<qsizetype> positions;
    for (qsizetype quote = text.indexOf('"'); quote >= 0;) {
        const QStringView string = stringAt(text, quote);
        const Backslashes backslashes(string, isSavedFile);
        const std::vector<MathSpan> spans = mathSpans(string);
        auto span = spans.begin();
        for (const qsizetype start : escapesIn(string)) {
            while (span != spans.end() && span->end <= start) {
                ++span;
            }
            const bool isInMath = span != spans.end() && span->begin < start;
            if (backslashes.isLiteral(start, isInMath ? &*span : nullptr)) {
                positions.push_back(quote + start - 1);
            }
        }
        quote = text.indexOf('"', quote + string.size());
    }
    return positions;
}

void refuseRepeatedKeys(const QString& text) {
    std::vector<QSet<QString>> keysOfOpenObjects;
    QStringView lastString;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at] == '"') {
            lastString = stringAt(text, at);
            at += lastString.size() - 1;
        } else if (text[at] == '{') {
            keysOfOpenObjects.emplace_back();
        } else if (text[at] == '}') {
            keysOfOpenObjects.pop_back();
        } else if (text[at] == ':') {
            const QString key =
                QJsonDocument::fromJson('[' + lastString.toUtf8() + ']').array().at(0).toString();
            if (keysOfOpenObjects.back().contains(key)) {
                throw InputError(lineOf(text, at) + ": the key " + inQuotes(key.toStdString()) +
                                 " is given twice");
            }
            keysOfOpenObjects.back().insert(key);
        }
    }
}

} // namespace cutcell::json
