#pragma once

// The sections that make up a study, in file formats 2 and 3. The readers throw InputError.

#include "core/study/json_fields.h"
#include "core/study/study.h"

namespace beplan {

QJsonObject toJson(const Study& study);

/// What a section leaves out is as in `start`.
Study readStudy(const JsonFields& section, Study start, const std::function<Regulator(const JsonFields&)>& regulatorOf);

/// A record that gives no more than a catalogue's id is that record. Any other id needs rules of its own.
Regulator readRegulator(const JsonFields& item);
/// The same, where the id stands for `known`.
Regulator readRegulatorAs(const JsonFields& item, const Regulator* known);

} // namespace beplan
