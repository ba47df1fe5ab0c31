#include "app/cli/analysis_records.h"
#include "app/cli/command.h"
#include "app/cli/data_arguments.h"
#include "app/cli/records.h"
#include "core/design/checks.h"
#include "core/document/text.h"

namespace beplan::cli {
namespace {

/// Without what describes the planning only.
Options observedPlanOptions() {
    return planOptions() - Options{Field::Dropout1, Field::Dropout2, Field::Comparison};
}

std::string methodAskedFor(const Arguments& arguments, const Analysis& run) {
    return arguments.has(Option::Method) ? methodOf(arguments) : methodFieldOf(run.applied);
}

AnalysisPlan analysisPlanOf(const Arguments& arguments) {
    const Study study = assumptionsOf(arguments);
    if (study.regulators.size() > 1)
        throw UsageError(Option::Regulator, "this command takes one regulator; run it once for each.");
    AnalysisPlan plan{candidateOf(arguments, study), std::nullopt, study.regulators.front(), judgedMetric(study, 0)};
    plan.dropout = study.dropout;
    return plan;
}

AnalysisPlan summaryPlanOf(const Arguments& arguments) {
    AnalysisPlan plan = analysisPlanOf(arguments);
    if (!plan.design.plan.staging)
        throw UsageError(Option::Method, "choose a two-stage design, such as potvin-b; see 'list'.");
    if (!plan.design.plan.layout.parallel())
        arguments.refuse(Options{Option::CvTest, Option::CvTest2, Option::ReferenceMean, Option::ReferenceMean2},
                         "this applies to parallel groups only; add --design parallel.");
    return plan;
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

analysis::ReportedStage secondStageOf(const Arguments& arguments) {
    analysis::ReportedStage stage;
    if (arguments.has(Option::SequenceSizes2)) {
        const std::vector<int> sizes = arguments.wholeList(Option::SequenceSizes2);
        if (sizes.size() != 2 || std::ranges::min(sizes) < 1)
            throw UsageError(Option::SequenceSizes2, "give two sizes of at least 1, such as 12,10.");
        stage.n = Subjects::ofSequences(sizes);
        if (arguments.valueOr(Option::ObservedN2, Quantity::Whole, stage.n.total) != stage.n.total)
            throw UsageError(Option::ObservedN2, "this is not the sum of --sequence-sizes2; give one of the two.");
    } else {
        stage.n = {static_cast<int>(arguments.value(Option::ObservedN2, Quantity::Whole))};
    }
    stage.cv = arguments.value(Option::Cv2, Quantity::Fraction);
    stage.ratio = arguments.value(Option::Pe2, Quantity::Fraction);
    readGroupOptions(arguments, Option::CvTest2, Option::ReferenceMean2, stage);
    return stage;
}

/// One result for each combination of --n1 and --cv.
Output runSummaries(const Invocation& invocation, const AnalysisPlan& plan,
                    const std::optional<analysis::ReportedStage>& second) {
    const Arguments& arguments = invocation.arguments;
    const std::vector<Subjects> sizes = sizesOf(arguments, true);
    const std::vector<double> cvs = arguments.list(Option::Cv, Quantity::Fraction);
    if (sizes.size() * cvs.size() > kMaxCombinations)
        throw UsageError(Option::Cv, "these are too many combinations; give fewer sizes or CVs.");
    Output output;
    for (const Subjects& size : sizes) {
        for (const double cv : cvs) {
            invocation.control.checkpoint();
            std::vector<analysis::ReportedStage> stages{{size, cv, arguments.value(Option::Pe, Quantity::Fraction)}};
            readGroupOptions(arguments, Option::CvTest, Option::ReferenceMean, stages.front());
            if (second)
                stages.push_back(*second);
            const Analysis run = analyseSummaries(plan, stages);
            Record& record = output.results.emplace_back();
            record.add("method", methodAskedFor(arguments, run)).add("design", plan.design.plan.layout.name());
            record.add("n1", size.total).add("cv", cv);
            if (second) {
                record.add("pe1", stages.front().ratio).add("cv2", second->cv).add("pe2", second->ratio);
                record.add("cv_pooled", run.cv());
            }
            addAnalysis(record, run);
            addAnalysisWarnings(output, run, invocation.format);
        }
    }
    return output;
}

Output runInterim(const Invocation& invocation) {
    return runSummaries(invocation, summaryPlanOf(invocation.arguments), std::nullopt);
}

Output runFinal(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    // Here --n2 is the size that was observed, not the design's.
    const AnalysisPlan plan = summaryPlanOf(arguments.without({Option::ObservedN2}));
    if (!plan.design.plan.stageInModel() && !plan.design.plan.staging->combines())
        for (const Option mean : {Option::ReferenceMean, Option::ReferenceMean2})
            if (!arguments.has(mean))
                throw UsageError(mean, "the t-test and Welch's test pool each group over both stages; give the "
                                       "reference's geometric mean in each stage, or choose --test anova.");
    return runSummaries(invocation, plan, secondStageOf(arguments));
}

AnalysisPlan dataPlanOf(const Arguments& arguments) {
    if (arguments.has(Option::Alpha) && valueNamed<AlphaPolicy>(arguments.text(Option::Alpha)))
        throw UsageError(Option::Alpha, "give the alpha of the protocol as a number; the command 'adjust' finds one.");
    // The data tell the layout, and so whether --test applies.
    AnalysisPlan plan = analysisPlanOf(arguments.without({Field::Test, Option::DataMetric}));
    plan.metric = {plan.metric.drugClass};
    const bool twoStage = plan.design.plan.staging.has_value();
    if (!twoStage)
        arguments.refuse(Options{Field::Dropout, Field::TargetPower, Field::PowerMethod},
                         "this applies to two-stage designs only; choose one with --method.");
    if (twoStage || arguments.has(Option::Design))
        plan.expectedLayout = plan.design.plan.layout;
    plan.model = {wordChoice<IntervalModel>(arguments, Option::Model, {"a", "b", "b-satterthwaite", "c"}),
                  !arguments.has(Option::NoSequenceByStage), arguments.choice<ParallelTest>(Field::Test)};
    return plan;
}

Output runAnalyze(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const AnalysisPlan plan = dataPlanOf(arguments);
    const Analysis run = analyseSubjects(plan, dataSourcesOf(arguments), invocation.control);
    if (run.kind() != analysis::StudyKind::Parallel)
        arguments.refuse(Field::Test, "this applies to parallel groups only, but the data have several periods.");
    int subjects = 0;
    for (const analysis::SequenceSize& size : run.sizes())
        subjects += size.subjects;
    Output output;
    Record& record = output.results.emplace_back();
    record.add("method", methodAskedFor(arguments, run)).add("metric", run.sources.front().data.metric);
    record.add("model", plan.model.model == IntervalModel::Mixed          ? "c"
                        : plan.model.model > IntervalModel::FixedSubjects ? "b"
                                                                          : "a");
    record.add("n", subjects).add("cv", run.cv());
    for (std::size_t stage = 0; stage < run.stages.size(); ++stage) {
        const std::string number = std::to_string(stage + 1);
        if (stage == 0)
            record.add("n1", run.stages[stage].n.total);
        record.add("cv" + number, run.stages[stage].cv).add("pe" + number, run.stages[stage].ratio);
    }
    addAnalysis(record, run);
    addAnalysisLists(record, run);
    addAnalysisWarnings(output, run, invocation.format);
    return output;
}

} // namespace

std::vector<Command> analysisCommands() {
    using enum Option;
    const Options stage1{N1, SequenceSizes, Cv, CvTest, Pe};
    return {{"interim", "The decision after stage 1, from its size, CV and point estimate",
             stage1 + Options{Field::Dropout} + observedPlanOptions(), runInterim},
            {"final", "The decision after stage 2, from each stage's size, CV and point estimate",
             stage1 + Options{ReferenceMean, ObservedN2, SequenceSizes2, Cv2, CvTest2, Pe2, ReferenceMean2} +
                 observedPlanOptions(),
             runFinal},
            {"analyze", "Evaluates subject data in a text file, a workbook or a SAS file",
             dataOptions() + Options{Model, NoSequenceByStage, Field::Dropout} + observedPlanOptions(), runAnalyze,
             true}};
}

} // namespace beplan::cli
