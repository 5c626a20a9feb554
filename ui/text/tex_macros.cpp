#include "ui/text/tex_macros.h"

#include <QStringList>

namespace cutcell {
namespace {

bool isTexLetter(QChar character) {
    return character.unicode() < 128 && character.isLetter();
}

void skipTexSpaces(QStringView text, qsizetype& position) {
    while (position < text.size() && text[position].isSpace()) {
        ++position;
    }
}

/// What stands between `open` and its partner. The position stays unless both are there.
std::optional<QString> takeBetween(QChar open, QChar close, QStringView text, qsizetype& position) {
    qsizetype start = position;
    skipTexSpaces(text, start);
    if (!text.mid(start).startsWith(open)) {
        return std::nullopt;
    }
    int depth = 0;
    for (qsizetype end = start + 1; end < text.size(); end += text[end] == '\\' ? 2 : 1) {
        if (text[end] == close && depth == 0) {
            position = end + 1;
            return text.sliced(start + 1, end - start - 1).toString();
        }
        depth += (text[end] == '{' ? 1 : 0) - (text[end] == '}' ? 1 : 0);
    }
    return std::nullopt;
}

/// A group without its braces, a command, or one character.
QString takeArgument(QStringView text, qsizetype& position) {
    if (const auto group = takeBetween('{', '}', text, position)) {
        return *group;
    }
    skipTexSpaces(text, position);
    const bool isCommand = text.mid(position).startsWith('\\');
    const QStringView token =
        text.mid(position, 1 + (isCommand ? commandNameAt(text, position).size() : 0));
    position += token.size();
    return token.toString();
}

/// \cdot and x must not become \cdotx.
void appendTex(QString& tex, QStringView more) {
    qsizetype start = tex.size();
    while (start > 0 && isTexLetter(tex[start - 1])) {
        --start;
    }
    const bool endsInCommand = start > 0 && start < tex.size() && tex[start - 1] == '\\';
    tex.append(endsInCommand && !more.isEmpty() && isTexLetter(more.front()) ? " " : "")
        .append(more);
}

/// The body with the arguments that stand at `position`. It stops a little past the limit.
QString takeCall(const TexMacro& macro, QStringView text, qsizetype& position) {
    QStringList arguments;
    if (macro.fallback) {
        arguments << takeBetween('[', ']', text, position).value_or(*macro.fallback);
    }
    while (arguments.size() < macro.arguments) {
        arguments << takeArgument(text, position);
    }
    const QStringList parts = macro.body.split('#');
    QString call = parts.front();
    for (qsizetype i = 1; i < parts.size() && call.size() <= mostExpandedCharacters; ++i) {
        const int number = parts[i].isEmpty() ? 0 : parts[i].front().digitValue();
        const bool isArgument =
            number >= 1 && number <= arguments.size() && !parts[i - 1].endsWith('\\');
        appendTex(call, isArgument ? arguments[number - 1] : QString('#'));
        appendTex(call, QStringView(parts[i]).mid(isArgument ? 1 : 0));
    }
    return call;
}

} // namespace

QStringView commandNameAt(QStringView text, qsizetype position) {
    qsizetype end = position + 1;
    while (end < text.size() && isTexLetter(text[end])) {
        ++end;
    }
    return text.mid(position + 1, std::max<qsizetype>(1, end - position - 1));
}

std::optional<TexMacro> takeDefinition(QStringView text, qsizetype& position) {
    static const QStringList definers{"newcommand", "renewcommand", "providecommand",
                                      "DeclareMathOperator", "def"};
    const QStringView definer = commandNameAt(text, position);
    if (!definers.contains(definer)) {
        return std::nullopt;
    }
    qsizetype at = position + 1 + definer.size();
    const bool hasStar = text.mid(at).startsWith('*');
    at += hasStar ? 1 : 0;
    const QString command = takeArgument(text, at).trimmed();
    TexMacro macro{command.mid(1)};
    macro.arguments = takeBetween('[', ']', text, at).value_or("0").toInt();
    macro.fallback = takeBetween('[', ']', text, at);
    for (; text.mid(at).startsWith('#'); at += 2) { // of \def
        ++macro.arguments;
    }
    const auto body = takeBetween('{', '}', text, at);
    if (!body || !command.startsWith('\\') || macro.name.isEmpty() || macro.arguments > 9) {
        return std::nullopt;
    }
    const QString asOperator =
        QString(hasStar ? "\\operatorname*{" : "\\operatorname{") + *body + '}';
    macro.body = definer == u"DeclareMathOperator" ? asOperator : *body;
    position = at;
    return macro;
}

std::optional<QString> TexMacros::expanded(QString source) {
    for (qsizetype at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at)) {
        const QString name = commandNameAt(source, at).toString();
        qsizetype end = at;
        if (const auto definition = takeDefinition(source, end)) {
            define(*definition);
            source.remove(at, end - at);
        } else if (m_macros.contains(name)) {
            end = at + 1 + name.size();
            const QString call = takeCall(m_macros[name], source, end);
            m_spent += call.size() + 1;
            if (m_spent > mostExpandedCharacters) {
                return std::nullopt;
            }
            QString joined = source.left(at);
            appendTex(joined, call);
            appendTex(joined, QStringView(source).mid(end));
            source = joined;
        } else {
            at += 1 + name.size();
        }
    }
    return source;
}

} // namespace cutcell
