#pragma once

#include "core/input/input_error.h"

#include <QString>

#include <optional>

namespace beplan {

/// What is expected, which decides how “1,500” and “1.500” are read.
enum class Magnitude {
    Small, ///< with decimals, and hardly ever in the thousands
    Large  ///< a price or a count
};

/// A number with a decimal point or comma, and with its digits in groups or not. One mark before three digits is read
/// as BEplan prints it in the current language if that suits the magnitude; otherwise this throws InputError(field),
/// which asks. None if it is no number.
std::optional<double> parseNumber(const QString& text, Magnitude magnitude, Field field);

} // namespace beplan
