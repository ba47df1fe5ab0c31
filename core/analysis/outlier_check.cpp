#include "core/analysis/outlier_check.h"

#include "core/analysis/models/contrasts.h"
#include "core/analysis/models/parallel_model.h"

#include <set>

namespace beplan::analysis {

std::optional<VarianceEstimate> varianceOfTreatment(const EvaluableSubjects& evaluable, Treatment treatment,
                                                    Estimation estimation) {
    if (evaluable.kind == StudyKind::Parallel) {
        const GroupSums group = groupSums(evaluable.subjects, treatment);
        return group.n > 1 ? std::optional(VarianceEstimate{group.squares / (group.n - 1), group.n - 1}) : std::nullopt;
    }
    return estimation == Estimation::Contrasts ? withinVarianceByContrasts(evaluable.subjects, treatment)
                                               : withinVarianceByAnova(evaluable.subjects, treatment);
}

std::optional<OutlierCheck> checkOutliers(EvaluableSubjects evaluable, const Evidence& evidence, Estimation estimation,
                                          const AcceptanceRule& rule, double alpha) {
    const std::optional<OutlierSearch> search = findReferenceOutliers(evaluable.subjects);
    if (!search)
        return std::nullopt;
    std::set<std::string> outliers;
    for (const Outlier& outlier : search->outliers)
        outliers.insert(outlier.subject);
    std::erase_if(evaluable.subjects, [&](const Subject& subject) { return outliers.contains(subject.id); });
    const std::optional<VarianceEstimate> variance = varianceOfTreatment(evaluable, Treatment::Reference, estimation);
    if (!variance)
        return std::nullopt;
    return OutlierCheck{*search, *variance,
                        judge({evidence.result, evidence.contrast, variance, evidence.testVariance}, rule, alpha)};
}

} // namespace beplan::analysis
