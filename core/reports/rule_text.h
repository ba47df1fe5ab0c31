#pragma once
// Decision rules and models in the words of a protocol.

#include "core/planning/results.h"

#include "core/catalogue/applied_rules.h"

namespace beplan {

/// How one metric of a single-stage study is judged.
QString acceptanceText(const Plan& plan, double alpha);
/// The steps of a two-stage study, in order.
QStringList schemeSteps(const Plan& plan);
QString hypothesesText(const Plan& plan);
QString modelText(const Plan& plan);
/// How a crossover's model treats the subjects.
QString intervalModelText(IntervalModel model);
QString roundingText(int decimals);
/// How the metrics and regulators of a two-stage study come to one decision and one n2.
QString wholeStageText(const Staging& staging);

/// What several test products, or several references, mean for success and for α.
QString productsSentence(const RuleChoice& rule);

} // namespace beplan
