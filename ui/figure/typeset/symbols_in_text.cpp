#include "ui/figure/typeset/symbols_in_text.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

const QString subscripts = "₀₁₂₃₄₅₆₇₈₉ₘₐ";
const QString superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ∞";
const QString operators = "−+=≈≤≥<>·×";

/// The letters that are symbols here, alone or as a product with a Greek one, and in no word.
const QString symbolPattern = R"((?<![\p{Ll}\p{Lu}\p{Lo}_'’\\*^]))"
                              R"((?:λc|λmax|w?[αβγηθκλμντ]{1,3}[htw]?|[hktuwxBLMNPT]))"
                              R"((?![\p{Ll}\p{Lu}\p{Lo}_*^0-9]|['’](?!s\b)))";

QString texOf(QString formula) {
    static const QRegularExpression spaceBetweenTerms(
        QString("(?<![%1])[ \u00A0](?![%1])").arg(operators));
    static const QRegularExpression operatorWithoutSpace("(?<=[^ \u00A0])([−+×])(?![ \u00A0])");
    // A power of ten keeps its raised digits, so that it is still one when it is copied from a PDF.
    static const QRegularExpression exponent(QString("(?<=10)([%1]+)").arg(superscripts));
    formula.replace(operatorWithoutSpace, "{\\1}").replace(spaceBetweenTerms, "~");
    formula.replace("λc", "λ_c").replace("λmax", "λ_{\\max}").replace(exponent, "\\text{\\1}");
    QString source;
    bool isInExponent = false;
    for (const QChar character : formula) {
        const qsizetype below = subscripts.indexOf(character);
        const qsizetype above = superscripts.indexOf(character);
        isInExponent = source.endsWith("\\text{") || (isInExponent && above >= 0);
        if (below >= 0) {
            source += '_' + QString("0123456789ma").sliced(below, 1);
        } else if (above >= 0 && !isInExponent) {
            source += '^' + QString("0123456789+−n∞").sliced(above, 1); // scripts in a row join
        } else {
            source += character;
        }
    }
    return source;
}

} // namespace

std::vector<PlainFormula> formulasIn(const QString& text) {
    static const QString part =
        QString(R"((?:%1[%2]*+|(?<!\w)[0-9½]++(?:\.[0-9]++)?[%2°]*+|[%3/()|]))")
            .arg(symbolPattern, subscripts + superscripts, operators);
    static const QRegularExpression chain(QString("%1(?:,?[ \u00A0]?%1)*+").arg(part));
    static const QRegularExpression symbolOrEquation(symbolPattern + "|=");
    static const QRegularExpression wordOfAnotherLanguage("^[0-9., ]*[kuw][0-9., ]*$");

    std::vector<PlainFormula> formulas;
    for (const auto& match : chain.globalMatch(text)) {
        QString formula = match.captured();
        qsizetype begin = match.capturedStart();
        // A bracket round words belongs to the words.
        if (formula.startsWith('(') && !formula.contains(')')) {
            formula.remove(0, 1);
            ++begin;
        }
        while (formula.endsWith('(') || formula.endsWith(' ') ||
               (formula.endsWith(')') && !formula.contains('('))) {
            formula.chop(1);
        }
        if (formula.contains(symbolOrEquation) && formula != "=" &&
            (formula == text || !formula.contains(wordOfAnotherLanguage))) {
            formulas.push_back({begin, begin + formula.size(), texOf(formula)});
        }
    }
    return formulas;
}

} // namespace cutcell
