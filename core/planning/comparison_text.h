#pragma once
// A comparison in words.

#include "core/planning/break_even.h"

namespace beplan {

/// The designs' names for where their sizes vary. Two that would bear one name are numbered.
QStringList unsizedNames(const Study& study);

/// Which design is the cheapest at the assumed CV, and from which CV that changes. A further sentence follows for each
/// design that it names and whose type I error is inflated where it leads.
QString verdictSentence(const Study& study, const BreakEven& breakEven);

/// The same along the CV of the study's hardest metric. Throws InputError.
QString breakEvenSentence(const Study& study, const Control& control = {});

/// That the design's type I error is inflated, and how far, at the worst of the points where it is the cheapest. Empty
/// if it is at none of them.
QString inflationSentence(const Study& study, std::size_t design, std::span<const ComparedPoint> points);

/// "Cannot reach 80% within 150 subjects"
QString shortfallNote(const Study& study, const Design& design);

/// Which metric a varied CV and ratio belong to, and what the others are; empty for a study of one metric.
QString otherMetricsSentence(const Study& study);

} // namespace beplan
