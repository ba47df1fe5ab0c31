#include "core/analysis/summary_evaluation.h"

#include "core/analysis/models/blocked_groups.h"
#include "core/design/checks.h"

#include <numeric>

namespace beplan::analysis {
namespace {

/// A reported stage as sums of squares.
struct RebuiltStage {
    Subjects subjects;
    GroupSums test;
    GroupSums reference;
    StageSums sums;

    RebuiltStage(const Plan& plan, const ReportedStage& stage, Field cv, Field ratio)
        : subjects(Subjects::ofSequences(stage.n.over(plan.layout.sequenceCount()))) {
        checkCv(cv, stage.cv);
        checkRatio(ratio, stage.ratio);
        if (!plan.layout.parallel()) {
            const StageShape shape = StageLayout(plan.layout, plan.comparison).shapeOf(subjects.perSequence);
            sums = {std::log(stage.ratio), shape.df * varianceOfCv(stage.cv), shape.varianceFactor, shape.df};
            return;
        }
        checkCv(Field::CvTest, stage.cvTest.value_or(stage.cv));
        const StageSizes sizes{subjects.perSequence.at(plan.layout.groupOf('T')),
                               subjects.perSequence.at(plan.layout.groupOf('R'))};
        const double level = std::log(stage.referenceMean.value_or(1));
        if (!std::isfinite(level))
            throw InputError(ratio, Message::tr("The reference's geometric mean is %1; it must be greater than zero.")
                                        .with(stage.referenceMean.value_or(1)));
        test = {level + std::log(stage.ratio), (sizes.first - 1) * varianceOfCv(stage.cvTest.value_or(stage.cv)),
                sizes.first};
        reference = {level, (sizes.second - 1) * varianceOfCv(stage.cv), sizes.second};
        sums = sumsOfGroups(test, reference);
    }

    [[nodiscard]] StageSummary summary(const Plan& plan) const {
        return {subjects, plan.welch() ? compareGroups(test, reference, plan.test) : sums.result(),
                sums.varianceFactor};
    }
};

RebuiltStage rebuildFirst(const Plan& plan, const ReportedStage& stage) {
    checkedFirstStage(withSubjects(forObservedData(plan), stage.n));
    return {plan, stage, Field::Cv, Field::Estimate};
}

RebuiltStage rebuildSecond(const Plan& plan, const ReportedStage& stage) {
    try {
        check(stage.n, plan.layout.sequenceCount(), kMaxTwoStageTotal, Field::N2);
    } catch (const InputError& error) {
        // Field::SequenceSizes would point at stage 1.
        throw InputError(Field::N2, error.message());
    }
    const std::vector<int> sizes = stage.n.over(2);
    const int fewest = plan.welch() ? 4 : plan.layout.sequenceCount() + 1;
    if (plan.staging->combines() && (stage.n.total < fewest || (plan.welch() && std::min(sizes[0], sizes[1]) < 2)))
        throw InputError(Field::N2, Message::tr("The combination test analyses stage 2 alone, which needs at least %1 "
                                                "subjects, spread over both sequences or groups.")
                                        .with(fewest));
    return {plan, stage, Field::Cv2, Field::Estimate2};
}

VarianceEstimate reportedReferenceVariance(const ReportedStage& stage2) {
    if (!stage2.cvReference)
        throw InputError(Field::CvReference2,
                         Message::tr("A scaled metric needs the CVwR of the replicate stage 2; give it."));
    checkCv(Field::CvReference2, *stage2.cvReference);
    if (stage2.n.total < 3)
        throw InputError(Field::N2, Message::tr("A replicate stage 2 needs at least 3 subjects to give a CVwR."));
    return {varianceOfCv(*stage2.cvReference), stage2.n.total - 2};
}

double expectedSquaredError(const SamplingLaw& law) {
    double sum = 0;
    for (const SamplingLaw::ChiSquare& term : law.chiSquares)
        sum += term.df * term.weight.error;
    for (const SamplingLaw::Row& row : law.errorRows)
        sum += std::inner_product(row.begin(), row.end(), row.begin(), 0.0);
    return sum;
}

void warnOfEqualCvs(int stage, std::vector<Message>& warnings) {
    warnings.push_back(Message::tr("Welch's test took both groups of stage %1 to have the same CV. Give each "
                                   "group's CV, or evaluate the subject data.")
                           .with(stage));
}

void warnOfAssumptions(const Plan& plan, const ReportedStage& stage, int number, std::vector<Message>& warnings) {
    const int sequences = plan.layout.sequenceCount();
    const bool guessed = stage.n.perSequence.empty() && stage.n.total % sequences != 0;
    if (guessed && sequences > 2)
        warnings.push_back(Message::tr("The sequences or groups were taken to be as equal as possible. Give their "
                                       "sizes if they differ from that."));
    else if (guessed)
        warnings.push_back(Message::tr("Stage %1 was taken to have %2 and %3 subjects in its sequences or groups. Give "
                                       "their sizes if they differ from that.")
                               .with(number, stage.n.total / 2 + 1, stage.n.total / 2));
    if (plan.welch() && !stage.cvTest)
        warnOfEqualCvs(number, warnings);
}

} // namespace

StudyEvaluation evaluateSummary(Plan plan, ReportedStage reported) {
    plan.subjects = reported.n;
    plan.alphaRule.policy = AlphaPolicy::Given;
    plan.interactionSd = 0;
    // A total alone is split as it was allocated.
    if (plan.layout.allocatesUnequally()) {
        if (plan.subjects.perSequence.size() != 2) {
            check(plan.subjects, plan.layout.sequenceCount(), kMaxSubjects, Field::N);
            plan.subjects =
                Subjects::ofSequences(plan.layout.overDistinct(plan.subjects.over(plan.layout.sequenceCount())));
        }
        plan.layout = Layout::parallelGroups();
        reported.n = plan.subjects;
    }
    const LinearModel model = modelOf(plan);
    checkCv(Field::Cv, reported.cv);
    checkCv(Field::CvTest, reported.cvTest.value_or(reported.cv));
    checkRatio(Field::Estimate, reported.ratio);
    const std::vector<int> sizes = plan.subjects.over(plan.layout.sequenceCount());
    const Scenario observed{reported.cv, reported.ratio, reported.cvTest};
    const DegreesOfFreedom df = model.df();

    StudyEvaluation study;
    study.kind = plan.layout.parallel()                                       ? StudyKind::Parallel
                 : plan.layout.replicates('R') || plan.layout.replicates('T') ? StudyKind::Replicate
                                                                              : StudyKind::Crossover;
    for (std::size_t sequence = 0; sequence < sizes.size(); ++sequence)
        study.sizes.push_back({0, plan.layout.sequences[sequence], sizes[sequence]});
    if (plan.layout.parallel()) {
        study.result = RebuiltStage(plan, reported, Field::Cv, Field::Estimate).summary(plan).result;
    } else {
        const double squaredError = expectedSquaredError(model.law(observed));
        study.result = {std::log(reported.ratio), std::sqrt(squaredError), static_cast<double>(df.error),
                        squaredError / model.varianceFactor()};
        study.estimation = plan.rule.estimation;
    }
    study.model.result = study.result;
    study.model.residual = {study.result.variance, df.error};
    if (df.reference > 0 && (reported.cvTest || plan.rule.usesReference()))
        study.referenceVariance = {observed.referenceVariance(), df.reference};
    if (df.test > 0 && (reported.cvTest || plan.rule.comparesVariances()))
        study.testVariance = {observed.testVariance(), df.test};

    static_cast<Judgement&>(study) = judge(study, plan.rule, plan.alpha);
    study.estimate = ratioEstimate(study.result, plan.alpha);
    if (study.byRoundingOnly)
        study.warnings.push_back(passesByRoundingOnly(plan.rule.decimals));
    if (reported.n.perSequence.empty() && sizes.front() != sizes.back())
        study.warnings.push_back(
            Message::tr("The sequences or groups were taken to be as equal as possible. Give their "
                        "sizes if they differ from that."));
    if (study.kind == StudyKind::Replicate && (plan.rule.usesReference() || reported.cvTest))
        study.warnings.push_back(
            Message::tr("A summary does not tell the residual variance of a replicate study, so it "
                        "was derived from CVwR and CVwT. Evaluate the subject data for a decision "
                        "that is to be filed."));
    else if (plan.welch() && !reported.cvTest)
        warnOfEqualCvs(1, study.warnings);
    return study;
}

InterimResult evaluateInterim(const Plan& plan, const ReportedStage& stage1, double dropout) {
    InterimResult result = decideInterim(plan, rebuildFirst(plan, stage1).summary(plan), dropout);
    warnOfAssumptions(plan, stage1, 1, result.warnings);
    return result;
}

const Layout& secondLayoutOf(const Plan& plan, const ReportedStage& stage2) {
    if (stage2.replicate && !plan.mayReplicate())
        throw InputError(Field::Method,
                         Message::tr("Stage 2 was entered as a full replicate, but this method keeps the layout of "
                                     "stage 1. Choose two stages with scaling, or enter stage 2 anew."));
    return stage2.replicate ? SecondStage::replicateLayout() : plan.layout;
}

FinalResult evaluateFinal(const Plan& plan, const ReportedStage& stage1, const ReportedStage& stage2) {
    const RebuiltStage one = rebuildFirst(plan, stage1);
    Plan second = plan;
    second.layout = secondLayoutOf(plan, stage2);
    const RebuiltStage two = rebuildSecond(second, stage2);
    const auto pooled = [&] {
        if (plan.stageInModel())
            return pool(one.sums, two.sums).result();
        if (plan.rule.stageTerm)
            return compareBlocks(std::array{GroupBlock{one.test, one.reference}, GroupBlock{two.test, two.reference}},
                                 plan.test);
        if (!stage1.referenceMean || !stage2.referenceMean)
            throw InputError(
                Field::Test,
                Message::tr("The t-test and Welch's test pool each group over both stages, which ratios and "
                            "CVs alone do not allow. Give the reference's geometric mean in each stage, "
                            "evaluate the subject data, or choose the ANOVA."));
        return compareGroups(merge(one.test, two.test), merge(one.reference, two.reference), plan.test);
    };
    const int n2 = two.subjects.total;
    FinalResult result = plan.staging->combines() ? decideCombined(plan, one.summary(plan), two.summary(plan))
                         : stage2.replicate && plan.rule.switches()
                             ? decideScaled(plan, one.summary(plan), n2, pooled(), reportedReferenceVariance(stage2))
                             : decidePooled(plan, one.summary(plan), n2, pooled());
    warnOfAssumptions(plan, stage1, 1, result.warnings);
    warnOfAssumptions(plan, stage2, 2, result.warnings);
    return result;
}

} // namespace beplan::analysis
