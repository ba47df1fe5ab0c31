#pragma once
// The comparison in words.

#include "core/planning/results.h"

namespace beplan {

bool reachesTarget(const Study& study, const DesignResult& design);

/// The cheapest of the designs that reach the target power as they stand. One whose type I error is known to be
/// inflated is chosen only if there is no other.
std::optional<std::size_t> preferredDesign(const StudyResult& result);

/// Which of the designs as they stand, in one sentence.
QString headlineOf(const StudyResult& result);

/// Whether it keeps the type I error, in lay words; empty if it has none, or before that is assessed.
QString riskSentence(const DesignResult& design);

struct Verdict {
    QString summary;
    QStringList designs; ///< what each costs and risks
};

Verdict verdictOf(const StudyResult& result);

/// "Cmax: CV 30%, true ratio 95%. AUC: … Filed with EMA."
QString assumptionsPhrase(const Study& study);
/// The user's title, or a general one.
QString titleOf(const Study& study);

} // namespace beplan
