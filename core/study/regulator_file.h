#pragma once
// A user's own regulator as a file: the record that a study file holds, on its own.

#include "core/catalogue/regulator.h"

#include <QString>

namespace beplan {

/// A record whose rules are not the catalogue's gets an id of its own. Throws InputError(Field::Regulator), which
/// names the field that is wrong.
Regulator loadRegulator(const QString& path);
/// Atomic. Throws InputError.
void saveRegulator(const Regulator& regulator, const QString& path);

} // namespace beplan
