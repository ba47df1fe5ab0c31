#pragma once

#include "core/trial/trial_evaluation.h"
// The outcome of an evaluated study in sentences. Only the study's own say that bioequivalence is concluded.

namespace beplan {

/// "94.12%" and "80.11–102.45%", rounded as the decision rounds them.
QString roundedPercent(double ratio, int decimals = 2);
QString roundedRange(double lower, double upper, int decimals = 2);

/// The study's decision, and the parts on which it rests.
QString studyConclusion(const StudyAnalysis& study);
/// The same, after a word on the stored verdict if that is another.
QString trialConclusion(const TrialAnalysis& trial);
/// "concluded", "no conclusion"
QString decisionPhrase(analysis::Decision decision);
/// Why a part stands where it does.
QString partReason(const PartAnalysis& part);
/// "Cmax meets the criteria.", with the reason. `name` is that of the metric, with any regulators.
QString partSentence(const PartAnalysis& part, const QString& name);
/// "met", "needs stage 2"
QString standingPhrase(const PartAnalysis& part);

/// A metric under the regulators who judge it alike.
struct DistinctPart {
    const PartAnalysis* part = nullptr;
    QString name;       ///< "Cmax", or "Cmax (EMA and WHO)" if others judge it differently
    QString regulators; ///< empty if all do
};

/// They point into `study`.
std::vector<DistinctPart> distinctParts(const StudyAnalysis& study);

} // namespace beplan
