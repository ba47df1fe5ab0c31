#pragma once
// A comparison in words.

#include "core/planning/break_even.h"

namespace beplan {

/// The designs' names for where their sizes vary. Two that would bear one name are numbered.
QStringList unsizedNames(const Study& study);

/// Which design leads at the assumed CV once all are sized anew, and from which CV that changes.
QString leadSentence(const Study& study, const BreakEven& breakEven);
/// The same along the CV of the study's hardest metric; empty for a single design. Throws InputError.
QString breakEvenSentence(const Study& study, const Control& control = {});

/// Why the design does not win where it is the cheapest, or what it risks where it wins. Empty if neither holds at any
/// of the points.
QString reservationAbout(const Study& study, std::size_t design, std::span<const ComparedPoint> points);

/// "Cannot reach 80% within 150 subjects"
QString shortfallNote(const Study& study, const Design& design);

/// Which metric a varied CV and ratio belong to, and what the others are; empty for a study of one metric.
QString otherMetricsSentence(const Study& study);

} // namespace beplan
