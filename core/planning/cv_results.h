#pragma once
// What earlier studies say about the CVs and ratios, and what that means for a study's designs.

#include "core/document/table.h"
#include "core/planning/results.h"

namespace beplan {

/// What earlier studies report, for each of a study's metrics.
using StudyEvidence = std::vector<std::vector<EarlierResult>>;

/// The study with this evidence in place of its own. A metric that has any takes from it what `informing` says, in
/// place of a range. Throws InputError, placed in its metric.
Study withEvidence(Study study, const StudyEvidence& evidence, Informing informing);

/// Each CV that rests on evidence becomes a value: its upper limit at this one-sided confidence, to four decimals, with
/// a source that says so. Throws InputError.
Study withUpperCvLimits(Study study, double confidence);

struct EvidenceFindings {
    Table estimates; ///< a row for each metric with evidence
    Table designs;   ///< a row for each: its power and its chance of success, and the size for each
    QString conclusion;
};

/// `designs` are those of the study as they were planned before. Throws InputError.
EvidenceFindings examineEvidence(Study study, std::span<const DesignResult> designs, double confidence,
                                 const Control& control = {});

/// What no size can exceed; empty where only CVs are uncertain.
QString ceilingSentence(const DesignResult& design);

} // namespace beplan
