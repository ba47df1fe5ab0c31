#pragma once
// A regulator's record as settings: for the study file, a regulator's own file, and the form that shows it.

#include "core/catalogue/regulator.h"
#include "core/input/setting.h"

#include <QStringList>

namespace beplan {

const Settings<Regulator>& regulatorSettings();

/// Throws InputError(Field::Regulator), whose message names the regulator and the setting.
void check(const Regulator& regulator);

/// The labels of the rules in which the catalogue's record of this id differs today. Empty if there are none.
QStringList changesInCatalogue(const Regulator& saved);

/// The same rules as a record of the user's, with an id that none of `others` has.
Regulator ownCopyOf(const Regulator& regulator, std::span<const Regulator> others);

} // namespace beplan
