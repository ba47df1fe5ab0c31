#pragma once

#include "core/analysis/conditions.h"
#include "core/analysis/models/contrasts.h"
#include "core/analysis/models/evaluable_subjects.h"
#include "core/analysis/models/within_variance.h"
#include "core/analysis/outlier_check.h"

namespace beplan::analysis {

struct StudyEvaluation : Evidence, Judgement {
    StudyKind kind = StudyKind::Crossover;
    std::vector<SequenceSize> sizes;
    std::vector<Exclusion> exclusions;
    ModelFit model;                            ///< from a summary, only its result and its residual variance
    Estimation estimation = Estimation::Anova; ///< of CVwR and CVwT
    bool resultByContrasts = false;            ///< or else `result` is the model's
    RatioEstimate estimate;                    ///< of `result`
    std::optional<OutlierCheck> outlierCheck;  ///< under a rule that scales for high variability
    std::optional<Interaction> interaction;    ///< in a full replicate; it decides nothing
    std::vector<Message> warnings;
};

/// Evaluates a study of one stage. A replicate study gets the rule's model, unless the options name one. Where Howe's
/// bound alone decides, the result is that of its contrasts, unless the options name a model. Throws InputError.
StudyEvaluation evaluateStudy(const SubjectData& data, const AcceptanceRule& rule, double alpha,
                              const ModelOptions& options = {});

} // namespace beplan::analysis
