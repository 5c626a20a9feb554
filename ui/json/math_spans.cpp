#include "ui/json/math_spans.h"

namespace cutcell {
namespace {

qsizetype nextDollar(QStringView text, qsizetype from) {
    qsizetype at = text.indexOf('$', from);
    while (at > 0 && text[at - 1] == '\\') {
        at = text.indexOf('$', at + 1);
    }
    return at;
}

} // namespace

std::vector<MathSpan> mathSpans(QStringView text) {
    std::vector<MathSpan> spans;
    qsizetype open = nextDollar(text, 0);
    while (open >= 0) {
        const bool isDisplayed = text.sliced(open).startsWith(u"$$");
        const qsizetype close = nextDollar(text, open + (isDisplayed ? 2 : 1));
        if (close < 0) {
            break;
        }
        const QStringView behind = text.sliced(close + 1);
        const bool isPair = isDisplayed ? behind.startsWith('$')
                                        : !text[open + 1].isSpace() && !text[close - 1].isSpace() &&
                                              (behind.isEmpty() || !behind.front().isDigit());
        if (isPair) {
            spans.push_back({open, close + (isDisplayed ? 2 : 1), isDisplayed});
        }
        open = isPair ? nextDollar(text, spans.back().end) : close;
    }
    return spans;
}

} // namespace cutcell
