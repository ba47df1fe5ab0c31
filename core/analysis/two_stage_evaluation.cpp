#include "core/analysis/two_stage_evaluation.h"

#include "core/analysis/models/within_variance.h"

namespace beplan::analysis {
namespace {

Subjects subjectsIn(const Layout& layout, const EvaluableSubjects& stage) {
    std::vector<int> sizes;
    for (const std::string& sequence : layout.sequences)
        sizes.push_back(static_cast<int>(std::ranges::count(stage.subjects, sequence, &Subject::sequence)));
    return Subjects::ofSequences(sizes);
}

EvaluatedStage evaluateStage(const EvaluableSubjects& stage, const Layout& layout, const ModelOptions& options) {
    const ModelFit model = stage.fit(options);
    const StageResult& result = model.result;
    const Subjects subjects = subjectsIn(layout, stage);
    const double factor =
        layout.parallel()
            ? StageSizes{subjects.perSequence[0], subjects.perSequence[1]}.varianceFactor(Groups::Parallel)
            : result.se * result.se / result.variance;
    return {{subjects, result, factor}, model};
}

Layout layoutOf(const EvaluableSubjects& stage1) {
    if (stage1.kind == StudyKind::Parallel)
        return Layout::parallelGroups();
    Layout observed{sequencesOf(stage1.subjects)};
    const auto inTwoByTwo = [](const std::string& sequence) { return sequence == "TR" || sequence == "RT"; };
    if (std::ranges::all_of(observed.sequences, inTwoByTwo))
        return {};
    try {
        checkStageable(observed);
    } catch (const InputError& error) {
        throw InputError(Field::Method, error.message());
    }
    return observed;
}

VarianceEstimate referenceVarianceOf(const EvaluableSubjects& stage2) {
    const std::optional<VarianceEstimate> found = withinVarianceByAnova(stage2.subjects, Treatment::Reference);
    if (!found)
        throw InputError(Field::DataFile,
                         Message::tr("This method needs CVwR, but too few subjects of stage 2 received "
                                     "the reference twice. Check that the data are complete."));
    return checkedResidual(found->variance * found->df, found->df);
}

bool liesIn(const Layout& planned, const EvaluableSubjects& stage2) {
    return std::ranges::all_of(sequencesOf(stage2.subjects), [&](const std::string& sequence) {
        return std::ranges::count(planned.sequences, sequence) > 0;
    });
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
    model.stageTerm = plan.rule.stageTerm;
    const EvaluableSubjects evaluable = selectEvaluable(data.subjects, model);
    plan.layout = layoutOf(evaluable.ofStage(0));
    plan.comparison = Comparison::Pairwise;

    TwoStageEvaluation study{evaluable.kind, evaluable.sizes(), evaluable.exclusions};
    study.layout = plan.layout;
    study.stages.push_back(evaluateStage(evaluable.ofStage(0), plan.layout, model));
    const StageSummary first = study.stages[0].summary;
    if (first.subjects.total < 4)
        throw InputError(
            Field::DataFile,
            Message::tr("Stage 1 has %1 evaluable subjects; it needs at least 4.").with(first.subjects.total));
    study.interim = decideInterim(plan, first, dropout);
    study.interim.warnings.insert(study.interim.warnings.end(), evaluable.warnings.begin(), evaluable.warnings.end());
    const EvaluableSubjects second = evaluable.ofStage(1);
    if (second.subjects.empty()) {
        if (hasSecondStage(data.subjects))
            study.interim.warnings.push_back(
                Message::tr("No subject of stage 2 is evaluable, so this is the interim analysis of stage 1."));
        return study;
    }

    const bool replicate = plan.mayReplicate() && kindOf(second.subjects) == StudyKind::Replicate;
    Layout secondLayout = plan.secondLayout(replicate);
    study.replicateStage = replicate;
    if (!liesIn(secondLayout, second))
        secondLayout = study.otherSecondLayout.emplace(Layout{sequencesOf(second.subjects)});
    const bool combined = plan.staging->combines();
    try {
        study.stages.push_back(evaluateStage(second, secondLayout, model));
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
        const auto n2 = static_cast<int>(second.subjects.size());
        study.conclusion = replicate && plan.rule.switches()
                               ? decideScaled(plan, first, n2, study.pooled->result, referenceVarianceOf(second))
                               : decidePooled(plan, first, n2, study.pooled->result);
        if (study.conclusion->referenceVariance)
            study.outlierCheck =
                checkOutliers(second, {study.pooled->result}, Estimation::Anova, plan.rule, plan.alpha);
    }
    return study;
}

} // namespace beplan::analysis
