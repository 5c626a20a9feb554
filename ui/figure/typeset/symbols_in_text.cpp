#include "ui/figure/typeset/symbols_in_text.h"
#include "solver/input/formula_parts.h"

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

/// What only a rule for η has: a function before its bracket, a root, a power with a bracket, and
/// π.
QString partsOfRules() {
    QStringList names;
    for (const FormulaFunction& function : formulaFunctions()) {
        names << QRegularExpression::escape(
            QString::fromStdString(std::string(function.spellings.front())));
    }
    return QString(
               R"((?<!\w)(?:%1)(?=\()|√(?=\()|(?:(?<![\p{L}_])(?:[αλνπe]|[0-9.]++)|\))\^(?=\()|(?<=[αλνπ0-9)])π|π(?![\p{L}]))")
        .arg(names.join('|'));
}

/// Turns the round brackets behind each `sign` into the braces of `command`.
QString withBracesBehind(const QString& sign, const QString& command, QString formula) {
    for (qsizetype start = 0; (start = formula.indexOf(sign + '(', start)) >= 0; ++start) {
        int depth = 0;
        for (qsizetype end = start + 1; end < formula.size(); ++end) {
            depth += (formula[end] == '(' ? 1 : 0) - (formula[end] == ')' ? 1 : 0);
            if (depth == 0) {
                formula.replace(end, 1, '}').replace(start, 2, command + '{');
                break;
            }
        }
    }
    return formula;
}

QString texOf(QString formula) {
    static const QRegularExpression function(R"(([a-z][a-z0-9]+)\()");
    static const QRegularExpression spaceBetweenTerms(
        QString("(?<![%1])[ \u00A0](?![%1])").arg(operators));
    static const QRegularExpression operatorWithoutSpace("(?<=[^ \u00A0])([−+×])(?![ \u00A0])");
    // A power of ten keeps its raised digits, so that it is still one when it is copied from a PDF.
    static const QRegularExpression exponent(QString("(?<=10)([%1]+)").arg(superscripts));
    formula.replace(operatorWithoutSpace, "{\\1}").replace(spaceBetweenTerms, "~");
    formula = withBracesBehind("√", "\\sqrt", withBracesBehind("^", "^", formula));
    formula.replace(function, "\\operatorname{\\1}(");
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
        QString(
            R"((?:(?:%4)[%2]*+|%1[%2]*+|\)[%2]++|(?<!\w)[0-9½]++(?:\.[0-9]++)?[%2°]*+|[%3/()|]))")
            .arg(symbolPattern, subscripts + superscripts, operators, partsOfRules());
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
