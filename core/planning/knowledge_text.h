#pragma once
// What is known of a study's metrics, in words.

#include "core/study/study.h"

#include <QStringList>

namespace beplan {

/// "Power" or "Chance of success": what is to reach the target.
QString aimName(const Study& study);
/// "a power of 80%"
QString targetPhrase(const Study& study);

/// The central 90% of what is known; none for a value.
std::optional<Interval> likelyCvs(const Metric& metric);
std::optional<Interval> likelyRatios(const Metric& metric);

/// "CV 23% (17–37%), true ratio 96% (82–112%)"; without brackets where it is a value.
QString knowledgePhrase(const Metric& metric);

/// "the 90% confidence interval 82–112% in 12 subjects (TR|RT; Pilot P-01)"
QString evidencePhrase(std::span<const EarlierResult> evidence);

/// Where its CV and ratio come from, for a protocol; nothing for a value without a source.
QStringList sourceSentences(const Metric& metric);

/// Where earlier studies measured another kind of CV than this design needs.
QStringList evidenceWarnings(const Study& study, const Protocol& protocol);

/// Which reference products serve the study's regions; empty if it has only one.
QString referencesSentence(const Study& study, const Design& design);

/// What a second attempt does to the type I error; empty unless the study is one.
QString repeatSentence(const Study& study, double nominalAlpha);

} // namespace beplan
