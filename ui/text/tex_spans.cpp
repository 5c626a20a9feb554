#include "ui/text/tex_spans.h"

#include <QRegularExpression>
#include <QStringList>

namespace cutcell {
namespace {

bool startsBlankLine(QStringView text, qsizetype position) {
    qsizetype next = position + 1;
    while (text[position] == '\n' && next < text.size() &&
           (text[next] == ' ' || text[next] == '\t')) {
        ++next;
    }
    return text[position] == '\n' && text.mid(next).startsWith('\n');
}

qsizetype endOfBackticks(QStringView text, qsizetype position) {
    while (position < text.size() && text[position] == '`') {
        ++position;
    }
    return position;
}

/// The first in the paragraph that is in no braces, as that of \text{if $x<0$} is; or else the
/// first of all. −1 if there is none.
qsizetype closingDollar(QStringView text, qsizetype from) {
    qsizetype first = -1;
    int depth = 0;
    for (qsizetype at = from; at < text.size() && !startsBlankLine(text, at);
         at += text[at] == '\\' ? 2 : 1) {
        depth += (text[at] == '{' ? 1 : 0) - (text[at] == '}' ? 1 : 0);
        if (text[at] == '$' && depth <= 0) {
            return at;
        }
        first = text[at] == '$' && first < 0 ? at : first;
    }
    return first;
}

/// By Pandoc's rule no digit follows, and there is no space inside either dollar. LaTeX allows
/// those spaces, so they pass round what has a sign of mathematics, or letters but no word.
bool isBetweenDollarsOfMath(QStringView inner, QStringView behind) {
    static const QRegularExpression signOrNoWord(R"([\\^_=<>]|^(?!.*\p{L}\p{L}).*\p{L})",
                                                 QRegularExpression::DotMatchesEverythingOption);
    if (inner.isEmpty() || (!behind.isEmpty() && behind.front().isDigit())) {
        return false;
    }
    return inner.trimmed().size() == inner.size() || inner.toString().contains(signOrNoWord);
}

std::optional<TexSpan> spanUpTo(QStringView closing, bool isDisplayed, QStringView text,
                                qsizetype begin) {
    const qsizetype start = begin + closing.size();
    for (qsizetype at = start; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        if (text.sliced(at).startsWith(closing)) {
            return TexSpan{begin, at + closing.size(), isDisplayed,
                           text.sliced(start, at - start).toString()};
        }
    }
    return std::nullopt;
}

std::optional<TexSpan> environmentAt(QStringView text, qsizetype begin) {
    static const QRegularExpression ofMathematics(
        R"(^\\begin\{((?:equation|displaymath|math|(?:fl)?align(?:at|ed|edat)?|gather(?:ed)?|multline|)"
        R"(eqnarray|subequations|split|[dr]?cases|array|(?:small|[pbBvV])?matrix)\*?)\})");
    constexpr int longestOpening = 24;
    const auto opening = ofMathematics.match(text.mid(begin, longestOpening).toString());
    const QString closing = "\\end{" + opening.captured(1) + '}';
    const qsizetype at = opening.hasMatch() ? text.indexOf(closing, begin) : -1;
    if (at < 0) {
        return std::nullopt;
    }
    const qsizetype end = at + closing.size();
    return TexSpan{begin, end, opening.captured(1) != "math",
                   text.sliced(begin, end - begin).toString()};
}

/// It must not hold. Any other % is a sign for per cent.
std::optional<TexSpan> definitionInComment(QStringView text, qsizetype begin) {
    qsizetype at = begin + 1;
    while (at < text.size() && text[at] == ' ') {
        ++at;
    }
    if (!text.sliced(at).startsWith('\\') || !takeDefinition(text, at)) {
        return std::nullopt;
    }
    return TexSpan{begin, at};
}

std::optional<TexSpan> spanAt(QStringView text, qsizetype begin) {
    const QStringView rest = text.sliced(begin);
    if (rest.startsWith('%')) {
        return definitionInComment(text, begin);
    }
    if (rest.startsWith(u"$$")) {
        return spanUpTo(u"$$", true, text, begin);
    }
    if (rest.startsWith('$')) {
        const qsizetype close = closingDollar(text, begin + 1);
        const QStringView inner = rest.mid(1, std::max<qsizetype>(0, close - begin - 1));
        return isBetweenDollarsOfMath(inner, text.mid(close + 1))
                   ? std::optional(TexSpan{begin, close + 1, false, inner.toString()})
                   : std::nullopt;
    }
    if (rest.startsWith(u"\\(") || rest.startsWith(u"\\[")) {
        return spanUpTo(rest[1] == '[' ? u"\\]" : u"\\)", rest[1] == '[', text, begin);
    }
    qsizetype end = begin;
    if (const auto definition = takeDefinition(text, end)) {
        return TexSpan{.begin = begin, .end = end, .definition = definition};
    }
    return environmentAt(text, begin);
}

/// A formula that starts in a quote has the quote's > in front of each further line.
void removeQuoteMarks(TexSpan& span, QStringView text) {
    static const QRegularExpression marks("\n[ \t]*(?:>[ \t]?)+");
    if (span.source.contains('\n') &&
        text.sliced(text.first(span.begin).lastIndexOf('\n') + 1).trimmed().startsWith('>')) {
        span.source.replace(marks, "\n");
    }
}

} // namespace

qsizetype endOfCode(QStringView text, qsizetype begin) {
    constexpr int fence = 3;
    const qsizetype count = endOfBackticks(text, begin) - begin;
    for (qsizetype at = begin + count;
         at < text.size() && (count >= fence || !startsBlankLine(text, at));) {
        const qsizetype end = endOfBackticks(text, at);
        if (end - at == count) {
            return end;
        }
        at = std::max(end, at + 1);
    }
    return begin + count;
}

std::vector<TexSpan> texSpansIn(QStringView text) {
    std::vector<TexSpan> spans;
    for (qsizetype at = 0; at < text.size();) {
        auto span = QStringView(u"$\\%").contains(text[at]) ? spanAt(text, at) : std::nullopt;
        if (span) {
            removeQuoteMarks(*span, text);
            at = span->end;
            spans.push_back(std::move(*span));
        } else if (text[at] == '`') {
            at = endOfCode(text, at);
        } else {
            at += text[at] == '\\' ? 2 : 1;
        }
    }
    return spans;
}

QStringList definitionsIn(QStringView text) {
    QStringList definitions;
    if (!text.contains(u"command") && !text.contains(u"\\def") && !text.contains(u"\\Declare")) {
        return definitions; // as for most slides, which are all asked for each picture
    }
    for (const TexSpan& span : texSpansIn(text)) {
        if (text[span.begin] == '%') {
            continue;
        }
        for (qsizetype at = text.indexOf('\\', span.begin); at >= 0 && at < span.end;) {
            qsizetype end = at;
            if (takeDefinition(text.first(span.end), end)) {
                definitions << text.sliced(at, end - at).toString();
            }
            at = text.indexOf('\\', std::max(end, at + 2));
        }
    }
    return definitions;
}

} // namespace cutcell
