#pragma once

#include "app/cli/output.h"
#include "core/planning/results.h"

// The fields that several commands share.
namespace beplan::cli {

/// `method` if that names one, and else the id of the plan's framework or criterion, or "custom".
std::string methodFieldOf(const Plan& plan, const std::string& method = {});

/// `method`, `design`, and `n` or `n1`. `method` is the name that was asked for, if any.
void addPlan(Record& record, const Plan& plan, const std::string& method);

/// `administrations`, and with a budget `cost` and `weeks`, each with its 95th percentile.
void addOutlay(Record& record, const Outlay& outlay);

/// `cv`, `cv_test` and `ratio`.
void addScenario(Record& record, const Scenario& scenario);

/// How much of a two-stage design's sizes is given.
enum class Sizes { Summary, Distribution };

/// `p_pass` with its engine, and for two stages the branches and sizes.
void addCharacteristics(Record& record, const Characteristics& result, const std::optional<Staging>& staging,
                        Sizes detail);

/// All results of one design of a study. The first fields are those of the regulator `lead`.
void addDesign(Record& record, const Study& study, const DesignResult& design, const RegulatorResult& lead,
               const std::string& method, Sizes sizes);

/// A search that cannot succeed: `flag` is false, with the reason, which is a warning too.
void addFailure(Output& output, Record& record, const char* flag, const NotReachable& failure);

} // namespace beplan::cli
