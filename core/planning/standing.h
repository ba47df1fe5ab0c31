#pragma once
// What stands behind a design: a guideline, a paper, or only the computation in its own protocol.

#include "core/catalogue/frameworks.h"
#include "core/protocol/protocol.h"
#include "core/study/names.h"

#include <QString>

namespace beplan {

enum class DesignStanding {
    Guideline, ///< the regulators' own rule, as it is written
    Published, ///< a publication covers these settings, by simulation or by proof
    Custom,    ///< of a kind that is described, with other settings
    New        ///< of a kind that no guideline or paper describes
};

template <>
inline const Names<DesignStanding> kNames<DesignStanding>{{DesignStanding::Guideline, "guideline"},
                                                          {DesignStanding::Published, "published"},
                                                          {DesignStanding::Custom, "custom"},
                                                          {DesignStanding::New, "new"}};

/// At its size and its assumed CVs.
DesignStanding standingOf(const Protocol& protocol);
QString standingName(DesignStanding standing);
/// What that means for a filing, in a sentence.
QString standingText(DesignStanding standing);

/// Whether every regulator provides its rule.
bool isProvided(const Protocol& protocol);

bool isValidatedFor(const Framework& framework, int n1, double cv);
/// The combination test keeps its proof under any edit that leaves its levels valid, as long as each stage's t tests
/// are exact: in a replicate layout and in parallel groups they are so for equal variances only.
bool keepsProof(const Plan& plan, const Scenario& scenario);
/// Whether a two-stage design was edited, or is used outside the range for which it was validated.
bool isCustom(const Plan& plan, const Scenario& scenario);

} // namespace beplan
