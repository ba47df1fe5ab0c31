#include "core/trial/secondary_metrics.h"

#include "core/analysis/study_evaluation.h"
#include "core/data/metric_names.h"

namespace beplan {

DescribedMetric describeMetric(const QString& name, const analysis::SubjectData& data, analysis::ModelOptions model) {
    using analysis::Treatment;
    constexpr double kAlpha = 0.05;
    DescribedMetric described{name};
    try {
        const std::vector<analysis::Subject> subjects = analysis::selectEvaluable(data.subjects, {}).subjects;
        described.test = analysis::describe(subjects, Treatment::Test);
        described.reference = analysis::describe(subjects, Treatment::Reference);
        described.shift = analysis::hodgesLehmann(subjects, kAlpha);
        if (analysis::isSamplingTime(data.metric) || !described.test || !described.reference ||
            std::min(described.test->minimum, described.reference->minimum) <= 0)
            return described;
        // What does not decide needs no model of a regulator's.
        model.model = model.incomplete == analysis::Incomplete::Keep ? model.model : IntervalModel::FixedSubjects;
        const StageResult result = analysis::selectEvaluable(data.subjects, model).fit(model).result;
        described.ratio = analysis::ratioEstimate(result, kAlpha);
        described.df = result.df;
    } catch (const InputError& error) {
        described.problem = error.message();
    }
    return described;
}

} // namespace beplan
