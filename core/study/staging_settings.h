#pragma once
// The part of designSettings() that is about stages and alphas.

#include "core/study/study.h"

namespace beplan {

using DesignTable = Settings<Candidate>;
using DesignScope = Setting<Candidate>::Scope;

DesignScope oneStage();
DesignScope twoStages();

void declareStagesAndLevels(DesignTable& table);

} // namespace beplan
