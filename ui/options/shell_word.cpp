#include "ui/options/command_line.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

QString quotedForPosix(QString word) {
    return '\'' + word.replace('\'', R"('\'')") + '\'';
}

QString quotedForCommandPrompt(QString word) {
    // Backslashes count double before a quotation mark.
    static const QRegularExpression backslashes(R"((\\+)(?=["%$`]|\z))");
    // These act even between quotes: % in Command Prompt, and $ and ` if the line is pasted into
    // PowerShell. So they stand outside, behind a caret.
    static const QRegularExpression active("([%$`])");
    word.replace(backslashes, R"(\1\1)");
    word.replace('"', R"("\^"")");
    word.replace(active, R"("^\1")");
    return '"' + word + '"';
}

} // namespace

QString shellWord(const QString& word, Shell shell) {
    static const QRegularExpression harmless(
        QRegularExpression::anchoredPattern("[A-Za-z0-9_.,:=+/-]+"));
    if (harmless.match(word).hasMatch()) {
        return word;
    }
    return shell == Shell::Posix ? quotedForPosix(word) : quotedForCommandPrompt(word);
}

} // namespace cutcell
