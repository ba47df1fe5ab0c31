#pragma once
// An evaluated study as the evidence for the next.

#include "core/study/programme.h"
#include "core/trial/trial_decision.h"

namespace beplan {

/// What the evaluation found of each metric, under its first regulator, goes into the study's metric of that name or
/// kind. It joins the evidence that is there, and takes the place of ranges. If there are subject data of all its
/// metrics, it takes their correlations too.
Study informedBy(Study study, const StudyAnalysis& analysed, const QString& name);

/// Informs the study that follows the evaluated one, and returns its place. A pivotal study that has failed is followed
/// by its repeat; any other by the next that has no protocol yet, or by a new one. Throws InputError.
std::size_t planNextStudy(Programme& programme, std::size_t evaluated, const StudyAnalysis& analysed);

} // namespace beplan
