#pragma once
// Designs, costs and risks in the words of a manager.

#include "core/planning/results.h"

namespace beplan {

/// "two stages", "wider limits"
QString plainName(const Protocol& protocol);
/// With the technical name after it.
QString plainName(const Protocol& protocol, const QString& technical);
/// The result with each design called by the user's name, or else by its plain one. Those that would bear one name
/// keep their technical one in brackets.
StudyResult inPlainWords(StudyResult result);

/// Its money if there are prices, and else its doses; "on average" for two stages.
QString costPhrase(const Study& study, const DesignResult& design);
/// By how much the first takes less than the second: "8 subjects", or an amount of what the study compares by.
QString savingPhrase(const Study& study, const DesignResult& cheaper, const DesignResult& dearer);
/// Its worst type I error: "8.0%". Empty if it has none, or before that is assessed.
QString riskText(const DesignResult& design);
/// The dropouts and the prices, in a sentence each. Empty if there are none.
QString termsPhrase(const Study& study);

} // namespace beplan
