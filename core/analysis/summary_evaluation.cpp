#include "core/analysis/summary_evaluation.h"

#include "core/design/checks.h"

namespace beplan::analysis {
namespace {

/// A reported stage as sums of squares.
struct RebuiltStage {
    StageSizes sizes;
    GroupSums test;
    GroupSums reference;
    StageSums sums;

    RebuiltStage(const TwoStageRule& rule, const ReportedStage& stage, StageSizes checkedSizes, Field cv, Field ratio)
        : sizes(checkedSizes) {
        checkCv(cv, stage.cv);
        checkRatio(ratio, stage.ratio);
        if (rule.groups == Groups::Crossover) {
            const int df = sizes.total() - 2;
            sums = {std::log(stage.ratio), df * varianceOfCv(stage.cv), sizes.varianceFactor(rule.groups), df};
            return;
        }
        checkCv(Field::CvTest, stage.cvTest.value_or(stage.cv));
        const double level = std::log(stage.referenceMean.value_or(1));
        if (!std::isfinite(level))
            throw InputError(ratio, Message::tr("The reference's geometric mean is %1; it must be greater than zero.")
                                        .with(stage.referenceMean.value_or(1)));
        test = {level + std::log(stage.ratio), (sizes.first - 1) * varianceOfCv(stage.cvTest.value_or(stage.cv)),
                sizes.first};
        reference = {level, (sizes.second - 1) * varianceOfCv(stage.cv), sizes.second};
        sums = sumsOfGroups(test, reference);
    }

    [[nodiscard]] StageSummary summary(const TwoStageRule& rule) const {
        return {sizes, rule.welch() ? compareGroups(test, reference, rule.test) : sums.result(), sums.varianceFactor};
    }
};

RebuiltStage rebuildFirst(const TwoStageRule& rule, const ReportedStage& stage) {
    return {rule, stage, checkedFirstStage(rule.forObservedData(), stage.n), Field::Cv, Field::Estimate};
}

RebuiltStage rebuildSecond(const TwoStageRule& rule, const ReportedStage& stage) {
    try {
        check(stage.n, 2, kMaxTwoStageTotal, Field::N2);
    } catch (const InputError& error) {
        // Field::SequenceSizes would point at stage 1.
        throw InputError(Field::N2, error.message());
    }
    const std::vector<int> sizes = stage.n.over(2);
    const int fewest = rule.welch() ? 4 : 3;
    if (rule.type == SchemeType::Combination &&
        (stage.n.total < fewest || (rule.welch() && std::min(sizes[0], sizes[1]) < 2)))
        throw InputError(Field::N2, Message::tr("The combination test analyses stage 2 alone, which needs at least %1 "
                                                "subjects, spread over both sequences or groups.")
                                        .with(fewest));
    return {rule, stage, {sizes[0], sizes[1]}, Field::Cv2, Field::Estimate2};
}

void warnOfAssumptions(const TwoStageRule& rule, const ReportedStage& stage, int number,
                       std::vector<Message>& warnings) {
    if (stage.n.perSequence.empty() && stage.n.total % 2 != 0)
        warnings.push_back(Message::tr("Stage %1 was taken to have %2 and %3 subjects in its sequences or groups. Give "
                                       "their sizes if they differ from that.")
                               .with(number, stage.n.total / 2 + 1, stage.n.total / 2));
    if (rule.welch() && !stage.cvTest)
        warnings.push_back(Message::tr("Welch's test took both groups of stage %1 to have the same CV. Give each "
                                       "group's CV, or evaluate the subject data.")
                               .with(number));
}

} // namespace

InterimResult evaluateInterim(const TwoStageRule& rule, const ReportedStage& stage1, double dropout) {
    InterimResult result = decideInterim(rule, rebuildFirst(rule, stage1).summary(rule), dropout);
    warnOfAssumptions(rule, stage1, 1, result.warnings);
    return result;
}

FinalResult evaluateFinal(const TwoStageRule& rule, const ReportedStage& stage1, const ReportedStage& stage2) {
    const RebuiltStage one = rebuildFirst(rule, stage1);
    const RebuiltStage two = rebuildSecond(rule, stage2);
    const auto pooled = [&] {
        if (rule.stageInModel())
            return pool(one.sums, two.sums).result();
        if (!stage1.referenceMean || !stage2.referenceMean)
            throw InputError(
                Field::Test,
                Message::tr("The t-test and Welch's test pool each group over both stages, which ratios and "
                            "CVs alone do not allow. Give the reference's geometric mean in each stage, "
                            "evaluate the subject data, or choose the ANOVA."));
        return compareGroups(merge(one.test, two.test), merge(one.reference, two.reference), rule.test);
    };
    FinalResult result = rule.type == SchemeType::Combination
                             ? decideCombined(rule, one.summary(rule), two.summary(rule))
                             : decidePooled(rule, one.summary(rule), two.sizes.total(), pooled());
    warnOfAssumptions(rule, stage1, 1, result.warnings);
    warnOfAssumptions(rule, stage2, 2, result.warnings);
    return result;
}

} // namespace beplan::analysis
