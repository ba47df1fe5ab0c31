#pragma once

#include "core/input/input_error.h"

#include <QStringList>

namespace beplan {

/// In lower case, without the dot.
QString suffixOf(const QString& path);

/// `path` itself if it ends in one of the `known` suffixes, and otherwise with `suffix` added: the dot in "plan v1.2"
/// is part of the name.
QString withSuffix(const QString& path, const QStringList& known, const QString& suffix);

/// Replaces the file as a whole or not at all. Throws InputError(Field::OutputFile).
void writeAtomically(const QString& path, const QByteArray& content);

[[noreturn]] void refuseOutput(Message message);

} // namespace beplan
