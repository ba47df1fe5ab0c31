#pragma once

// What an amendment changes, in words.

#include "core/study/trial.h"

#include <QStringList>

namespace beplan {

/// A line for each thing that a verdict rests on: its label, and its value.
std::vector<std::pair<QString, QString>> summaryOf(const TrialRules& rules);

/// "Regulators: EMA → EMA and FDA", for each difference. Not empty if the rules differ at all.
QStringList changesBetween(const TrialRules& before, const TrialRules& after);

/// One for each MetricUse.
QStringList useNames();

} // namespace beplan
