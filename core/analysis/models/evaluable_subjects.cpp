#include "core/analysis/models/evaluable_subjects.h"

#include "core/analysis/models/crossover_model.h"
#include "core/analysis/models/parallel_model.h"
#include "core/design/prespecified.h"
#include "core/input/input_error.h"

#include <map>
#include <set>

namespace beplan::analysis {
namespace {

void dropUnusableGroups(EvaluableSubjects& evaluable, const ModelOptions& options) {
    std::map<std::pair<int, std::string>, std::set<std::string>> sequencesOfGroup;
    std::set<int> stages;
    for (const Subject& subject : evaluable.subjects) {
        sequencesOfGroup[{subject.stage, subject.group}].insert(subject.sequence);
        stages.insert(subject.stage);
    }
    if (sequencesOfGroup.size() > stages.size() && sequencesOf(evaluable.subjects).size() > 1) {
        if (std::ranges::all_of(sequencesOfGroup, [](const auto& entry) { return entry.second.size() == 1; }))
            evaluable.warnings.push_back(Message::tr("No group has more than one sequence or treatment, so the groups "
                                                     "were not taken as dosing groups and are not in the model."));
        else if (evaluable.kind == StudyKind::Parallel && options.test != ParallelTest::Anova &&
                 !options.parallelGroupTerm)
            evaluable.warnings.push_back(
                Message::tr("The dosing groups are not in the model, though ICH M13A asks for that."));
        else
            return;
    }
    for (Subject& subject : evaluable.subjects)
        subject.group.clear();
}

std::vector<Subject> modelledSubjects(std::vector<Subject> subjects, const EvaluableSubjects& evaluable,
                                      const ModelOptions& options) {
    const bool pooled = options.comparison == Comparison::Pooled &&
                        std::ranges::any_of(subjects, [](const Subject& one) { return !one.further.empty(); });
    const bool keeps = options.incomplete == Incomplete::Keep && evaluable.kind == StudyKind::Crossover;
    const IntervalModel model = options.model.value_or(IntervalModel::FixedSubjects);
    if (keeps && model == IntervalModel::FixedSubjects)
        throw InputError(Field::Model, Message::tr("A subject with one period adds to the estimate only where subjects "
                                                   "are random. Choose such a model, or leave those subjects out."));
    if (pooled && model == IntervalModel::Mixed)
        throw InputError(
            Field::Model,
            Message::tr("The FDA's mixed model has two treatments. Choose another model, or the pairwise comparison."));
    if (!pooled && !keeps)
        return {};
    const bool grouped = std::ranges::any_of(evaluable.subjects, [](const Subject& one) { return !one.group.empty(); });
    for (Subject& subject : subjects) {
        subject.observations.insert(subject.observations.end(), subject.further.begin(), subject.further.end());
        subject.group = grouped ? subject.group : std::string();
    }
    const std::size_t fewest = keeps || evaluable.kind == StudyKind::Parallel ? 1 : 2;
    std::erase_if(subjects, [fewest](const Subject& one) { return one.observations.size() < fewest; });
    return subjects;
}

} // namespace

std::vector<SequenceSize> EvaluableSubjects::sizes() const {
    std::vector<SequenceSize> found;
    for (const int stage : {0, 1}) {
        for (const std::string& sequence : sequencesOf(subjects)) {
            const auto count = std::count_if(subjects.begin(), subjects.end(), [&](const Subject& subject) {
                return subject.stage == stage && subject.sequence == sequence;
            });
            if (count > 0)
                found.push_back({stage, sequence, static_cast<int>(count)});
        }
    }
    return found;
}

ModelFit EvaluableSubjects::fit(const ModelOptions& options) const {
    const std::vector<Subject>& all = modelled.empty() ? subjects : modelled;
    if (kind != StudyKind::Parallel && !all.empty() && !all.front().covariates.empty())
        throw InputError(
            kCovariatesField,
            Message::tr(
                "In a crossover each subject is its own control, so covariates have no place. Leave them out."));
    if (kind != StudyKind::Parallel)
        return fitCrossover(all, options);
    if (options.model.value_or(IntervalModel::FixedSubjects) != IntervalModel::FixedSubjects)
        throw InputError(Field::Model, Message::tr("Parallel groups have one value a subject, so subjects cannot be a "
                                                   "random effect. Choose the model with fixed effects."));
    return fitParallel(all, options.test.value_or(ParallelTest::Welch), options.stageTerm);
}

EvaluableSubjects EvaluableSubjects::ofStage(int stage) const {
    EvaluableSubjects part{kind, subjects};
    std::erase_if(part.subjects, [stage](const Subject& subject) { return subject.stage != stage; });
    return part;
}

EvaluableSubjects selectEvaluable(const std::vector<Subject>& subjects, const ModelOptions& options) {
    EvaluableSubjects evaluable{kindOf(subjects)};
    // A 2×2 crossover may be followed by a replicate stage.
    std::vector<Subject> first;
    const auto inFirst = [](const Subject& one) { return one.stage == 0; };
    const bool staged = !std::ranges::all_of(subjects, inFirst);
    if (staged)
        std::ranges::copy_if(subjects, std::back_inserter(first), inFirst);
    const StudyKind kindOfFirst = staged ? kindOf(first) : evaluable.kind;
    for (const Subject& subject : subjects) {
        const bool needsBoth =
            evaluable.kind == StudyKind::Crossover || (subject.stage == 0 && kindOfFirst == StudyKind::Crossover);
        const auto exclude = [&](const Message& reason) {
            evaluable.exclusions.push_back({subject.id, Exclusion::From::Everything, reason});
        };
        const bool lacksOne =
            observedCount(subject, Treatment::Test) == 0 || observedCount(subject, Treatment::Reference) == 0;
        if (subject.sequence == std::string(1, static_cast<char>(Treatment::Other)) && !subject.exclusion &&
            options.comparison == Comparison::Pooled)
            continue;
        if (needsBoth && lacksOne && !subject.observations.empty() && options.incomplete == Incomplete::Keep)
            evaluable.exclusions.push_back(
                {subject.id, Exclusion::From::TreatmentContrast,
                 Message::tr(
                     "The subject has one product only. It stays in the model, but does not count as evaluable.")});
        else if (subject.exclusion && (subject.observations.empty() || (needsBoth && lacksOne)))
            exclude(*subject.exclusion);
        else if (subject.observations.empty())
            exclude(Message::tr("The subject has a value for neither the test nor the reference."));
        else if (needsBoth && observedCount(subject, Treatment::Test) == 0)
            exclude(Message::tr("The subject has no value for the test."));
        else if (needsBoth && observedCount(subject, Treatment::Reference) == 0)
            exclude(Message::tr("The subject has no value for the reference."));
        else
            evaluable.subjects.push_back(subject);
    }
    dropUnusableGroups(evaluable, options);
    if (options.comparison == Comparison::Pooled || options.incomplete == Incomplete::Keep)
        evaluable.modelled = modelledSubjects(subjects, evaluable, options);
    return evaluable;
}

} // namespace beplan::analysis
