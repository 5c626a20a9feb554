#include "ui/text/text.h"

#include "solver/input/number.h"

namespace cutcell {

QString translated(std::string_view text) {
    const std::string source(text);
    for (const char* const context :
         {"cutcell::line", "cutcell::ramp"}) { // lupdate goes by namespace
        if (QString own = QCoreApplication::translate(context, source.c_str());
            own != toQString(text)) {
            return own;
        }
    }
    return QCoreApplication::translate("cutcell", source.c_str());
}

double roundedToDigits(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

double roundedTo(double value, double resolution) {
    return roundedToDigits(std::round(value / resolution) * resolution, 12) + 0.0; // not −0
}

QString shortNumber(double value, int digits) {
    const double size = std::abs(value);
    const bool isWhole = size >= std::pow(10, digits) && size < 1e6;
    const QString text = QString::number(value + 0.0, isWhole ? 'f' : 'g', isWhole ? 0 : digits);
    QString factor = text.section('e', 0, 0).replace('-', "−");
    if (!text.contains('e')) {
        return factor;
    }
    const bool isOne = factor == "1" || factor == "−1";
    return (isOne ? factor.chopped(1) : factor + "×") + powerOfTen(text.section('e', 1).toInt());
}

int digitsApartFrom(double landmark, double value, int digits) {
    const double distance = std::abs(value - landmark);
    const double lost = distance > 0 && value != 0 ? std::log10(std::abs(value) / distance) : 0;
    return std::clamp(digits + static_cast<int>(std::ceil(lost)), std::max(digits, 4), 16);
}

QString numberNearOne(double value) {
    return shortNumber(value, digitsApartFrom(1, value));
}

int digitsToShow(double value) {
    constexpr std::size_t longestTyped = 12;
    return formatNumber(value).size() <= longestTyped ? 12 : digitsApartFrom(1, value, 4);
}

QString equation(const QString& symbol, double value) {
    const int digits = digitsToShow(value);
    const bool isExact = roundedToDigits(value, digits) == value;
    return symbol + (isExact ? " = " : " ≈ ") + shortNumber(value, digits);
}

QString warningText(const InputWarnings& warnings) {
    constexpr int mostShown = 5;
    QStringList sentences;
    for (const std::string& warning : warnings.messages()) {
        sentences << Text::tr("Warning: %1.").arg(toQString(warning));
    }
    if (sentences.size() > mostShown) {
        sentences[mostShown] = Text::tr("And %1 more.").arg(sentences.size() - mostShown);
    }
    return sentences.mid(0, mostShown + 1).join('\n');
}

QString causeOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr
               ? Text::tr("there is not enough memory")
               : QString::fromUtf8(error.what());
}

QString powerOfTen(int exponent) {
    QString raised = "10";
    for (const QChar sign : QString::number(exponent)) {
        raised += sign == '-' ? QChar(u'⁻') : QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(sign.digitValue());
    }
    return raised;
}

QString plainTooltip(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace cutcell
