#pragma once

#include <QString>

namespace cutcell {

/// The text in a file as editors save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order
/// mark, and otherwise Windows-1252. Every line ends in \n. An InputError if it looks like none of
/// them.
QString decodeText(const QByteArray& bytes);

} // namespace cutcell
