#include "ui/panels/line/parts/matrix_text.h"

#include "ui/panels/run_names.h"
#include "ui/text/text.h"

#include <QRegularExpression>

namespace cutcell::line {
namespace {

std::optional<Symbols> symbolsOf(const Scene& scene) {
    const Scheme& scheme = scene.selectedRun().scheme;
    const auto symbols = lineSchemeOf(scheme).symbols;
    return symbols != nullptr && isPapersSetting(scheme) ? std::optional(symbols(scheme))
                                                         : std::nullopt;
}

QString inLatex(QString text) {
    static const QRegularExpression power("10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)$");
    if (const auto match = power.match(text); match.hasMatch()) {
        const QString exponent = match.captured(1).normalized(QString::NormalizationForm_KC);
        text = text.left(match.capturedStart()).replace("×", "\\cdot ") + "10^{" + exponent + '}';
    }
    for (const auto& [from, to] : {std::pair{"−", "-"},
                                   {"α", "\\alpha "},
                                   {"τ", "\\tau "},
                                   {"η", "\\eta "},
                                   {"λ", "\\lambda "},
                                   {"μ", "\\mu "},
                                   {"γ", "\\gamma "},
                                   {"ₘ", "_M"},
                                   {"ₐ", "_A"},
                                   {"₁", "_1"},
                                   {"₂", "_2"},
                                   {" _", "_"}}) {
        text.replace(from, to);
    }
    return text.trimmed();
}

/// Adds `factor · rest` to a sum, with its sign as the operator.
void addTerm(QString& sum, double factor, const QString& rest, int digits = 4) {
    if (sum.isEmpty()) {
        sum = shortNumber(factor, digits) + rest;
    } else {
        sum +=
            (factor < 0 ? " −\u00A0" : " +\u00A0") + shortNumber(std::abs(factor), digits) + rest;
    }
}

struct Term {
    double weight;
    double value;
};

/// The fewest digits with which the terms, as printed, add up to their sum as printed. None if
/// they cancel too far for a line of text.
std::optional<int> digitsThatAddUp(const std::vector<Term>& terms) {
    for (int digits = 4; digits <= 9; ++digits) {
        const auto printed = [digits](double value) {
            return std::abs(value) >= std::pow(10, digits) && std::abs(value) < 1e6
                       ? std::round(value)
                       : roundedToDigits(value, digits);
        };
        double exact = 0;
        double fromPrinted = 0;
        for (const auto [weight, value] : terms) {
            exact += weight * value;
            fromPrinted += printed(weight) * printed(value);
        }
        if (std::abs(fromPrinted - exact) <= 5e-4 * std::abs(exact) ||
            std::abs(fromPrinted) + std::abs(exact) < 1e-14) {
            return digits;
        }
    }
    return std::nullopt;
}

} // namespace

MatrixForm shownForm(const Scene& scene) {
    const MatrixForm form = scene.view.get(choice::matrix);
    return form == MatrixForm::Symbols && !symbolsOf(scene) ? MatrixForm::B : form;
}

QStringList matrixTitles() {
    return {Text::tr("Weights M⁻¹B"), Text::tr("Matrix B"), Text::tr("B in symbols")};
}

QString matrixTitle(const Picture& picture) {
    const MatrixForm form = shownForm(picture.scene);
    if (form == MatrixForm::Weights || !symbolsOf(picture.scene).value_or(Symbols()).areOfWeights) {
        return matrixTitles().at(static_cast<int>(form));
    }
    return form == MatrixForm::B ? Text::tr("Widths × weights") : Text::tr("M⁻¹B in symbols");
}

double matrixValue(const Picture& picture, const Weights& weights, int row, int column) {
    const Mesh& mesh = detailsOf(picture).mesh;
    return weights.nearCut(row, column) *
           (shownForm(picture.scene) == MatrixForm::B ? mesh.width(mesh.cellAtOffset(row)) : 1);
}

QString matrixSymbols(const Scene& scene, int row, int column) {
    const Symbols symbols = symbolsOf(scene).value_or(Symbols());
    if (symbols.nearCut.contains({row, column})) {
        return toQString(symbols.nearCut.at({row, column}));
    }
    if (row == column) {
        return symbols.areOfWeights ? "1−λ" : "h−τ";
    }
    if (Mesh(scene.problem).wrap(row - column) == 1) {
        return symbols.areOfWeights ? "λ" : "τ";
    }
    return "0";
}

QString matrixEntry(const Picture& picture, const Weights& weights, int row, int column) {
    if (shownForm(picture.scene) == MatrixForm::Symbols) {
        return matrixSymbols(picture.scene, row, column);
    }
    const double value = matrixValue(picture, weights, row, column);
    // An implicit step fills the matrix with tiny entries, whose digits would not fit.
    return shortNumber(
        value,
        std::abs(value) < 1e-4 && !isPapersSetting(picture.scene.selectedRun().scheme) ? 1 : 4);
}

QString matrixAsLatex(const Picture& picture, const Weights& weights) {
    QStringList names{""};
    QStringList rows;
    for (int row = offset::farLeft; row <= offset::farRight; ++row) {
        names << inLatex(cellName(row));
        QStringList entries{names.back()};
        for (int column = offset::farLeft; column <= offset::farRight; ++column) {
            const QString entry = inLatex(matrixEntry(picture, weights, row, column));
            entries << (weights.nearCut(row, column) < 0 ? "\\boxed{" + entry + "}" : entry);
        }
        rows << "  " + entries.join(" & ");
    }
    return "\\begin{array}{c|ccccc}\n  " + names.join(" & ") + " \\\\ \\hline\n" +
           rows.join(" \\\\\n") + "\n\\end{array}\n";
}

QString updateText(const Picture& picture, const Weights& weights) {
    const int target = picture.scene.view.selectedCell;
    // The sum is the one that made the value on show. Step 0 has none, so there it is the next.
    const RunFrame& run = selectedRun(picture);
    const bool looksAhead = selectedDetails(picture).earlierAverages.empty();
    const auto shownValue = [&](int cell) {
        return (*run.state)(detailsOf(picture).mesh.cellAtOffset(cell), 0);
    };
    const auto valueOf = [&](int cell) {
        return looksAhead ? shownValue(cell) : selectedDetails(picture).earlierAverages.at(cell);
    };
    std::vector<int> sources;
    double result = valueOf(target);
    for (int i = 0; i < weights.mesh().size(); ++i) {
        const int source = target + 2 - i; // all but two cells count as upwind
        if (const double weight = weights.nearCut(target, source); weight != 0) {
            sources.push_back(source);
            result += weight * (valueOf(source) - valueOf(target));
        }
    }
    constexpr std::size_t mostTerms = 4;
    const QString rest = sources.size() > mostTerms ? " + …" : "";
    std::ranges::stable_sort(sources, std::greater(),
                             [&](int source) { return std::abs(weights.nearCut(target, source)); });
    sources.resize(std::min(sources.size(), mostTerms));
    std::ranges::sort(sources);

    std::vector<Term> terms;
    terms.reserve(sources.size());
    for (const int source : sources) {
        terms.push_back({weights.nearCut(target, source), valueOf(source)});
    }
    const std::optional<int> digits = digitsThatAddUp(terms);
    QString inSymbols;
    QString inNumbers;
    for (const int source : sources) {
        const QString value = shortNumber(valueOf(source), digits.value_or(4));
        addTerm(inSymbols, weights.nearCut(target, source), "\u00A0u(" + cellName(source) + ")");
        addTerm(inNumbers, weights.nearCut(target, source),
                "·" + (valueOf(source) < 0 ? "(" + value + ")" : value), digits.value_or(4));
    }
    QString formula = (looksAhead ? Text::tr("next") : Text::tr("new")) + " u(" + cellName(target) +
                      ") = " + inSymbols + rest;
    if (run.blewUpAt) {
        return formula;
    }
    const QString worked = digits ? "= " + inNumbers + rest + " " : QString();
    return formula + "\n" + worked + "=\u00A0" +
           shortNumber(looksAhead ? result : shownValue(target));
}

} // namespace cutcell::line
