#pragma once
// The fields that several commands share.

#include "app/cli/output.h"
#include "core/planning/results.h"
#include "core/search/evaluator.h"

namespace beplan::cli {

/// The id of its framework or criterion; "custom" if it has none.
std::string methodFieldOf(const Plan& plan);
/// `method`, `design`, and `n` or `n1`. `method` is the name that was asked for, if any.
void addPlan(Record& record, const Plan& plan, const std::string& method);
/// `administrations`, and with a budget `cost` and `weeks`, each with its 95th percentile.
void addOutlay(Record& record, const Outlay& outlay);
/// `cv`, `cv_test` and `ratio`.
void addScenario(Record& record, const Scenario& scenario);
/// `alpha` or `alpha1` and `alpha2`, and the limits that apply at this CV.
void addLevels(Record& record, const Evaluator& evaluator, double cv);
/// `p_pass` with its engine, and for two stages the branches and sizes.
void addCharacteristics(Record& record, const Characteristics& result, const std::optional<Staging>& staging,
                        bool withDistribution);
/// Its id as part of a field's name: hc_2018.
std::string fieldKeyOf(const Regulator& regulator);
/// All results of one design of a study.
Record recordOf(const Study& study, const DesignResult& design, bool withDistribution);

} // namespace beplan::cli
