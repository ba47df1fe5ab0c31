#pragma once

#include "core/input/input_error.h"

#include <QString>

namespace beplan {

/// In lower case, without the dot.
QString suffixOf(const QString& path);

/// Replaces the file as a whole or not at all. Throws InputError(Field::OutputFile).
void writeAtomically(const QString& path, const QByteArray& content);

[[noreturn]] void refuseOutput(Message message);

} // namespace beplan
