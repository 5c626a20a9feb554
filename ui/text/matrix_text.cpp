#include "ui/text/matrix_text.h"

#include "solver/schemes/discretization.h"
#include "ui/text/names.h"
#include "ui/text/text.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

using SymbolTable = std::map<std::pair<int, int>, const char*>;

/// Where the paper's matrices differ from the unstabilized one; null for a scheme that it lacks.
const SymbolTable* symbolsOf(const Scheme& scheme) {
    using namespace offset;
    static const std::map<std::string_view, SymbolTable> tables{
        {"none", {{{cut, cut}, "αh−τ"}, {{right, right}, "(1−α)h−τ"}}},
        {"dod",
         {{{cut, left}, "τ(1−η)"},
          {{cut, cut}, "αh−τ(1−η)"},
          {{right, left}, "τη"},
          {{right, cut}, "τ(1−η)"},
          {{right, right}, "(1−α)h−τ"}}},
        {"ghost",
         {{{left, left}, "h−τ(1−η₁)"},
          {{left, cut}, "−τη₁"},
          {{cut, left}, "τ(1−η₁)"},
          {{cut, cut}, "αh−τ+τη₁+τη₂"},
          {{cut, right}, "−τη₂"},
          {{right, cut}, "τ(1−η₂)"},
          {{right, right}, "(1−α)h−τ(1−η₂)"}}}};
    const auto table = tables.find(scheme.name());
    return table != tables.end() && isPapersSetting(scheme) ? &table->second : nullptr;
}

QString symbolAt(const SymbolTable& symbols, const Mesh& mesh, int row, int column) {
    if (const auto special = symbols.find({row, column}); special != symbols.end()) {
        return special->second;
    }
    if (row == column) {
        return "h−τ";
    }
    return mesh.wrap(row - column) == 1 ? "τ" : "0";
}

QString inLatex(QString text) {
    static const QRegularExpression exponent("e(-?[0-9]+)$");
    for (const auto& [from, to] : {std::pair{"−", "-"},
                                   {"α", "\\alpha "},
                                   {"τ", "\\tau "},
                                   {"η", "\\eta "},
                                   {"₁", "_1"},
                                   {"₂", "_2"},
                                   {" _", "_"}}) {
        text.replace(from, to);
    }
    return text.replace(exponent, R"(\cdot 10^{\1})").trimmed();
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
            return shortNumber(value, digits).replace("−", "-").toDouble();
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

MatrixForm shownForm(const Picture& picture) {
    const MatrixForm form = picture.scene.view.matrixForm;
    return form == MatrixForm::Symbols && symbolsOf(picture.scene.selectedRun().scheme) == nullptr
               ? MatrixForm::B
               : form;
}

QString matrixTitle(MatrixForm form) {
    return QStringList{Text::tr("Weights M⁻¹B"), Text::tr("Matrix B"), Text::tr("B in symbols")}.at(
        static_cast<int>(form));
}

double matrixValue(const Picture& picture, const Weights& weights, int row, int column) {
    const Mesh& mesh = picture.frame->mesh;
    return weights.nearCut(row, column) *
           (shownForm(picture) == MatrixForm::B ? mesh.width(mesh.cellAtOffset(row)) : 1);
}

QString matrixEntry(const Picture& picture, const Weights& weights, int row, int column) {
    const Mesh& mesh = picture.frame->mesh;
    const MatrixForm form = shownForm(picture);
    if (form == MatrixForm::Symbols) {
        return symbolAt(*symbolsOf(picture.scene.selectedRun().scheme), mesh, row, column);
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
    const auto valueOf = [&](int cell) {
        return (*picture.selectedRun().state)(picture.frame->mesh.cellAtOffset(cell), 0);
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
    QString formula = Text::tr("next") + " u(" + cellName(target) + ") = " + inSymbols + rest;
    if (picture.selectedRun().blewUpAt) {
        return formula;
    }
    const QString worked = digits ? "= " + inNumbers + rest + " " : QString();
    return formula + "\n" + worked + "=\u00A0" + shortNumber(result);
}

} // namespace cutcell
