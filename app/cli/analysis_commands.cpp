#include "app/cli/analysis_records.h"
#include "app/cli/command.h"
#include "app/cli/records.h"
#include "core/data/vocabulary.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/reports/analysis_wording.h"
#include "core/trial/trial_evaluation.h"

namespace beplan::cli {
namespace {

Study twoStageSummaryStudyOf(const Arguments& arguments) {
    Study study = studyOf(arguments);
    const Design& design = study.designs.front().design;
    if (!design.staging)
        throw UsageError(Option::Method, "choose a two-stage design, such as potvin-b; see 'list'. For a study of one "
                                         "stage use the command 'interval'.");
    if (!design.layout.parallel())
        arguments.refuse(Options{Option::CvTest, Option::CvTest2, Option::ReferenceMean, Option::ReferenceMean2},
                         "this applies to parallel groups only; add --design parallel.");
    return study;
}

void readGroupOptions(const Arguments& arguments, Option cvTest, Option mean, analysis::ReportedStage& stage) {
    arguments.read(cvTest, Quantity::Fraction, stage.cvTest);
    arguments.read(mean, Quantity::Number, stage.referenceMean);
    try {
        if (stage.cvTest)
            checkCv(Field::CvTest, *stage.cvTest);
    } catch (const InputError& error) {
        throw UsageError(cvTest, error.what());
    }
    if (stage.referenceMean && *stage.referenceMean <= 0)
        throw UsageError(mean, "give a geometric mean greater than zero.");
}

void readSecondLayout(const Arguments& arguments, const Design& design, analysis::ReportedStage& stage) {
    if (!design.mayReplicate()) {
        arguments.refuse(Options{Option::Design2, Option::CvReference2},
                         "this applies to the method two-stage-abel only.");
        return;
    }
    arguments.read(Option::CvReference2, Quantity::Fraction, stage.cvReference);
    const std::string name = arguments.has(Option::Design2) ? arguments.text(Option::Design2)
                             : stage.cvReference            ? "2x2x4"
                                                            : "";
    stage.replicate = name == "2x2x4";
    if (!stage.replicate && name != "2x2")
        throw UsageError(Option::Design2, "give the layout that stage 2 had: 2x2 or 2x2x4.");
    if (!stage.replicate)
        arguments.refuse(Option::CvReference2, "a 2x2 stage 2 has no CVwR; leave this out, or give --design2 2x2x4.");
}

analysis::ReportedStage secondStageOf(const Arguments& arguments, const Design& design) {
    analysis::ReportedStage stage;
    if (arguments.has(Option::SequenceSizes2)) {
        const std::vector<int> sizes = arguments.wholeList(Option::SequenceSizes2);
        if (std::ssize(sizes) != design.layout.sequenceCount() || std::ranges::min(sizes) < 1)
            throw UsageError(Option::SequenceSizes2, "give a size of at least 1 for each sequence, such as 12,10.");
        stage.n = Subjects::ofSequences(sizes);
        if (arguments.valueOr(Option::ObservedN2, Quantity::Whole, stage.n.total) != stage.n.total)
            throw UsageError(Option::ObservedN2, "this is not the sum of --sequence-sizes2; give one of the two.");
    } else {
        stage.n = {static_cast<int>(arguments.value(Option::ObservedN2, Quantity::Whole))};
    }
    stage.cv = arguments.value(Option::Cv2, Quantity::Fraction);
    stage.ratio = arguments.value(Option::Pe2, Quantity::Fraction);
    readGroupOptions(arguments, Option::CvTest2, Option::ReferenceMean2, stage);
    readSecondLayout(arguments, design, stage);
    return stage;
}

/// One result for each combination of size, CV and regulator.
Output runSummaries(const Invocation& invocation, const Study& planned,
                    const std::optional<analysis::ReportedStage>& second) {
    const Arguments& arguments = invocation.arguments;
    const TrialRules rules = rulesForAnyMetrics(planned, planned.designs.front(), LayoutSource::Planned);
    const Design& design = rules.design();
    const std::vector<Subjects> sizes = sizesOf(arguments, design.staging.has_value());
    const std::vector<double> cvs = arguments.list(Option::Cv, Quantity::Fraction);
    if (sizes.size() * cvs.size() > kMaxCombinations)
        throw UsageError(Option::Cv, "these are too many combinations; give fewer sizes or CVs.");
    const double ratio = arguments.value(Option::Pe, Quantity::Fraction);
    Output output;
    for (const Subjects& size : sizes) {
        for (const double cv : cvs) {
            MetricInput input{planned.metrics.front().name(), planned.metrics.front().kind, {}, {{size, cv, ratio}}};
            input.own = planned.metrics.front().own;
            readGroupOptions(arguments, Option::CvTest, Option::ReferenceMean, input.summaries.front());
            if (second)
                input.summaries.push_back(*second);
            const StudyAnalysis study = analyseStudy(rules, {input}, invocation.control);
            for (const PartAnalysis& part : study.parts) {
                Record& record = output.results.emplace_back();
                record.add("method", methodFieldOf(part.run.applied, methodOf(arguments)))
                    .add("design", design.layout.name());
                record.add(design.staging ? "n1" : "n", size.total).add("cv", cv);
                if (second)
                    record.add("pe1", ratio)
                        .add("cv2", second->cv)
                        .add("pe2", second->ratio)
                        .add("cv_pooled", part.run.cv());
                addAnalysis(record, study, part);
                addStudyDecision(record, study, part);
            }
            addAnalysisWarnings(output, study, invocation.format);
        }
    }
    return output;
}

Output runInterval(const Invocation& invocation) {
    const Study study = studyOf(invocation.arguments);
    if (study.designs.front().design.staging)
        throw UsageError(Option::Method,
                         "this command is for a study of one stage; for two, use 'interim' or 'final'.");
    return runSummaries(invocation, study, std::nullopt);
}

Output runInterim(const Invocation& invocation) {
    return runSummaries(invocation, twoStageSummaryStudyOf(invocation.arguments), std::nullopt);
}

Output runFinal(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    // Here --n2 is the size that was observed, not the design's.
    const Study study = twoStageSummaryStudyOf(arguments.without({Option::ObservedN2}));
    const Design& design = study.designs.front().design;
    const auto poolsGroups = [&design](const Regulator& regulator) {
        return !regulator.stageTerm && !design.stageInModel() && !design.staging->combines();
    };
    for (const Option mean : {Option::ReferenceMean, Option::ReferenceMean2})
        if (!arguments.has(mean) && std::ranges::any_of(study.regulators, poolsGroups))
            throw UsageError(mean, "the t-test and Welch's test pool each group over both stages; give the "
                                   "reference's geometric mean in each stage, or choose --test anova.");
    return runSummaries(invocation, study, secondStageOf(arguments, design));
}

} // namespace

std::vector<Command> analysisCommands() {
    using enum Option;
    const Options summary{SequenceSizes, Cv, CvTest, Pe};
    const Options stage1 = Options{N1} + summary;
    return {{"interval", "The confidence interval and decision of a single stage, from its size, CV and point estimate",
             Options{N} + summary + observedPlanOptions(), runInterval},
            {"interim", "The decision after stage 1, from its size, CV and point estimate",
             stage1 + Options{Field::Dropout} + observedPlanOptions(), runInterim},
            {"final", "The decision after stage 2, from each stage's size, CV and point estimate",
             stage1 +
                 Options{ReferenceMean, ObservedN2, SequenceSizes2, Cv2, CvTest2, Design2, CvReference2, Pe2,
                         ReferenceMean2} +
                 observedPlanOptions(),
             runFinal},
            analyzeCommand(),
            ncaCommand(),
            randomisationCommand()};
}

} // namespace beplan::cli
