#pragma once

#include "solver/input/input_error.h"

#include <QCoreApplication>
#include <QString>

namespace cutcell {

/// The translation context of code outside a QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A title or a description from the solver's tables, in the user's language.
QString translated(std::string_view text);

double roundedToDigits(double value, int digits);
/// The nearest multiple, as the decimal that it stands for: 0.35, where 35 · 0.01 is
/// 0.35000000000000003.
double roundedTo(double value, double resolution);

/// A number for the eye: 0.3994, −2, 1.6×10⁶⁵. Files use formatNumber, which keeps all.
QString shortNumber(double value, int digits = 4);

/// The digits with which `value` shows its distance from `landmark` to `digits` digits: a κ of
/// 1.00002 must not read as 1.
int digitsApartFrom(double landmark, double value, int digits = 1);

/// shortNumber() with as many more digits as tell it from 1.
QString numberNearOne(double value);

/// All digits of a number that someone could have typed, and a few of one that was computed.
int digitsToShow(double value);

/// "η = 0.9975", or "η ≈ 0.9975062" if digits are left out.
QString equation(const QString& symbol, double value);

/// A sentence for each of the first few warnings; empty if there are none.
QString warningText(const InputWarnings& warnings);

/// What went wrong, without a full stop.
QString causeOf(const std::exception& error);

/// 10⁻¹².
QString powerOfTen(int exponent);

/// For a tooltip, which would otherwise take the user's text for HTML.
QString plainTooltip(const QString& text);

/// The text in a file as editors save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order
/// mark, and otherwise Windows-1252. Every line ends in \n. An InputError if it looks like none of
/// them.
QString decodeText(const QByteArray& bytes);

} // namespace cutcell
