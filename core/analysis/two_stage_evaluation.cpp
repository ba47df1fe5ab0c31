#include "core/analysis/two_stage_evaluation.h"

namespace beplan::analysis {
namespace {

EvaluatedStage evaluateStage(const EvaluableSubjects& stage, Groups groups, const ModelOptions& options) {
    StageSizes sizes;
    for (const Subject& subject : stage.subjects)
        ++(subject.sequence.starts_with('T') ? sizes.first : sizes.second);
    const ModelFit model = stage.fit(options);
    return {{sizes, model.result, sizes.varianceFactor(groups)}, model};
}

} // namespace

std::vector<Message> TwoStageEvaluation::warnings() const {
    std::vector<Message> all = interim.warnings;
    if (conclusion)
        for (const Message& warning : conclusion->warnings)
            if (std::ranges::none_of(all, [&](const Message& known) { return known.english() == warning.english(); }))
                all.push_back(warning);
    return all;
}

TwoStageEvaluation evaluateTwoStage(const SubjectData& data, Plan plan, const ModelOptions& options, double dropout) {
    plan.test = options.test.value_or(plan.test);
    ModelOptions model = options;
    model.test = plan.test;
    model.paired = false;
    const EvaluableSubjects evaluable = selectEvaluable(data.subjects, model);
    const bool parallel = evaluable.kind == StudyKind::Parallel;
    for (const std::string& sequence : sequencesOf(evaluable.subjects))
        if (!parallel && sequence != "TR" && sequence != "RT")
            throw InputError(Field::Method, Message::tr("A two-stage method needs a 2x2 crossover or parallel groups, "
                                                        "but the data have the sequence %1. Choose another method.")
                                                .with(sequence));
    plan.layout = parallel ? Layout::parallelGroups() : Layout{};

    TwoStageEvaluation study{evaluable.kind, evaluable.sizes(), evaluable.exclusions};
    study.stages.push_back(evaluateStage(evaluable.ofStage(0), plan.groups(), model));
    const StageSummary first = study.stages[0].summary;
    if (first.sizes.total() < 4)
        throw InputError(
            Field::DataFile,
            Message::tr("Stage 1 has %1 evaluable subjects; it needs at least 4.").with(first.sizes.total()));
    study.interim = decideInterim(plan, first, dropout);
    study.interim.warnings.insert(study.interim.warnings.end(), evaluable.warnings.begin(), evaluable.warnings.end());
    const EvaluableSubjects second = evaluable.ofStage(1);
    if (second.subjects.empty()) {
        if (hasSecondStage(data.subjects))
            study.interim.warnings.push_back(
                Message::tr("No subject of stage 2 is evaluable, so this is the interim analysis of stage 1."));
        return study;
    }

    const bool combined = plan.staging->combines();
    try {
        study.stages.push_back(evaluateStage(second, plan.groups(), model));
    } catch (const InputError& error) {
        // A pooled model does not need stage 2 to stand alone.
        if (combined)
            throw InputError(error.field(),
                             Message::tr("The combination test analyses stage 2 alone, but its %1 evaluable subjects "
                                         "give no estimate with a variance. Check that the data are complete.")
                                 .with(static_cast<int>(second.subjects.size())));
    }
    if (combined) {
        study.conclusion = decideCombined(plan, first, study.stages[1].summary);
    } else {
        study.pooled = evaluable.fit(model);
        study.conclusion = decidePooled(plan, first, static_cast<int>(second.subjects.size()), study.pooled->result);
    }
    return study;
}

} // namespace beplan::analysis
