#include "ui/figure/typeset/lettering.h"

#include "ui/figure/typeset/font_cache.h"
#include "ui/figure/typeset/symbols_in_text.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

MathBox lineOf(const QString& text, int size, bool isBold) {
    MathBox line;
    qsizetype done = 0;
    const auto appendWordsUpTo = [&](qsizetype end) {
        if (end > done) {
            line.append(MathBox::ofText(text.sliced(done, end - done),
                                        isBold ? MathBox::Face::BoldText : MathBox::Face::Text,
                                        size));
        }
    };
    for (const PlainFormula& formula : formulasIn(text)) {
        if (const auto box = typesetMath(formula.source, mathToText * size, false, isBold)) {
            appendWordsUpTo(formula.begin);
            line.append(*box);
            done = formula.end;
        }
    }
    appendWordsUpTo(text.size());
    return line;
}

} // namespace

std::shared_ptr<const MathBox> Lettering::typeset(const QString& text,
                                                  const TextStyle& style) const {
    // Most labels are the same from one picture to the next.
    const int size = sizeOf(style);
    return keptWithFonts<1500>(std::pair(text, style.isBold ? -size : size),
                               [&] { return lineOf(text, size, style.isBold); });
}

QString Lettering::elided(const QString& text, const TextStyle& style, double room) const {
    const double width = widthOf(text, style);
    if (width <= room) {
        return text;
    }
    QString start =
        text.left(qRound(static_cast<double>(text.size()) * std::max(room, 0.0) / width));
    while (!start.isEmpty() &&
           (start.back().isHighSurrogate() || widthOf(start + "…", style) > room)) {
        start.chop(1);
    }
    return start.isEmpty() ? start : start + "…";
}

QStringList Lettering::linesOf(const QString& text, const TextStyle& style, double room) const {
    QStringList lines;
    for (QString rest : text.split('\n')) {
        while (!rest.isEmpty()) {
            // The search starts a little past where the line would end if all letters were alike.
            const double share = std::min(1.0, 1.15 * room / widthOf(rest, style));
            const qsizetype space =
                rest.indexOf(' ', qRound(share * static_cast<double>(rest.size())));
            QString line = space > 0 ? rest.left(space) : rest;
            while (widthOf(line, style) > room && line.lastIndexOf(' ') > 0) {
                line.truncate(line.lastIndexOf(' '));
            }
            lines << line;
            rest = rest.mid(line.size() + 1);
        }
    }
    return lines;
}

QString Lettering::fittedNumber(double value, const TextStyle& style, double room) const {
    int digits = 4;
    while (digits > 1 && widthOf(shortNumber(value, digits), style) > room) {
        --digits;
    }
    return shortNumber(value, digits);
}

} // namespace cutcell
