#include "app/cli/options.h"

#include "core/data/read_options.h"
#include "core/study/programme.h"

#include <algorithm>
#include <map>

namespace beplan::cli {

namespace {

struct OptionRow {
    Option option;
    std::string_view name;
    std::string_view value;
    std::string_view help;
    std::vector<Field> fields;
    bool repeatable = false;
};

std::span<const OptionRow> optionTable() {
    using O = Option;
    using F = Field;
    // clang-format off
    static const std::vector<OptionRow> table{
        {O::Method, "--method", "NAME", "scaled (each regulator's own scaling), abe, abel, rsabe, ntid or a two-stage design; see 'list'. By default each regulator's basic rule", {F::Method}},
        {O::Design, "--design", "LAYOUT", "A layout's name, or sequences such as TRTR|RTRT; default 2x2, for scaling 2x2x4", {F::Layout}},
        {O::Regulator, "--regulator", "LIST", "Names such as ema,fda (see 'list'), or files with a regulator of your own; default ich, or a scaled method's home", {F::Regulator}},
        {O::N, "--n", "LIST", "Subjects in all", {F::N}},
        {O::N1, "--n1", "LIST", "Subjects in stage 1, in all", {F::N1}},
        {O::SequenceSizes, "--sequence-sizes", "A,B", "Subjects in each sequence, in place of --n or --n1", {F::SequenceSizes}},
        {O::Alpha, "--alpha", "ALPHA", "One-sided level of the CV's confidence limits; default 0.05", {F::Alpha}},
        {O::Cv, "--cv", "LIST", "Within-subject CV (the reference's, where they differ); total CV for parallel groups", {F::Cv}},
        {O::CvTest, "--cv-test", "CV", "The test's CV, if it differs", {F::CvTest}},
        {O::OtherRatio, "--other-ratio", "A,B", "True T/R ratios of the second and any further test products; default --ratio", {kOtherRatioField}},
        {O::VarianceRatio, "--variance-ratio", "X", "Test over reference variance; --cv is then the pooled CV", {F::VarianceRatio}},
        {O::Ratio, "--ratio", "LIST", "True T/R ratio; default 0.95", {F::Ratio}},
        {O::Metric, "--metric", "NAME", "cmax (default), auc, partial-auc or trough: the metric that --cv and --ratio describe", {F::MetricKind}},
        {O::Threads, "--threads", "N", "Default: all cores", {}},
        {O::HoldAlpha1, "--hold-alpha1", "", "Keep alpha1 and adjust alpha2 alone; implied by --alpha1", {}},
        {O::HoldLevel, "--control", "WHERE", "Hold the level at any-cv (5% to 100%; the default), or only over the region and for the assumed variances", {}},
        {O::Objective, "--objective", "NAME", "cost (Xu's, default), expected-n, or administrations (default for two-stage-abel)", {}},
        {O::StageOnePower, "--stage1-power", "POWER", "Mark the smallest n1 with this chance of passing in stage 1", {F::PowerFloor}},
        {O::RankBy, "--rank-by", "NAME", "subjects (default), administrations or cost", {}},
        {O::Ci, "--ci", "LOWER,UPPER", "A published confidence interval of the T/R ratio", {F::ConfidenceInterval}},
        {O::CiLevel, "--ci-level", "LEVEL", "That interval's level; default 90%", {F::IntervalLevel}},
        {O::LimitUpper, "--limit-upper", "LIMIT", "A published widened upper limit, which tells the CVwR", {F::UpperLimit}},
        {O::Df, "--df", "LIST", "Degrees of freedom of each CV", {F::Df}},
        {O::PilotN, "--pilot-n", "N", "Subjects in the study that the CV and ratio come from", {F::PilotSize}},
        {O::PilotDesign, "--pilot-design", "LAYOUT", "That study's layout; default 2x2", {}},
        {O::Uncertain, "--uncertain", "WHAT", "cv (default), ratio or both (default with --ci)", {}},
        {O::SecondCi, "--second-ci", "LOWER,UPPER", "The same study's interval for a second metric", {}},
        {O::CvRange, "--cv-range", "A,B", "In place of --cv: the central 90% of the belief in the CV", {kCvRangeField}},
        {O::RatioRange, "--ratio-range", "A,B", "In place of --ratio: the central 90% of the belief in it, also for each further metric that has no ratio of its own", {kRatioRangeField}},
        {O::Candidates, "--candidates", "N", "Formulations in the pilot, 1 (default) to 3", {kCandidatesField, kCandidatesAtHandField}},
        {O::Go, "--go", "RATIO", "The best candidate goes on if its estimates lie within this and its reciprocal; default 0.90", {kGoField}},
        {O::PivotalSizes, "--pivotal-sizes", "HOW", "as-planned (default), or from-pilot: sized for the pilot's CV", {}},
        {O::FedCv, "--fed-cv", "CV", "A second pivotal study with this CV of the first metric, run if the first passes", {}},
        {O::FedN, "--fed-n", "N", "Its n or n1; by default that for the target power", {}},
        {O::FedCorrelation, "--fed-correlation", "X", "Of the two studies' true log ratios; default 0.5", {kRatioCorrelationField}},
        {O::AtOnce, "--at-once", "", "Run the two studies at the same time", {}},
        {O::Pilots, "--compare-pilots", "", "A result for each way to begin: no pilot, two stages, and the best pilots", {}},
        {O::CandidateCost, "--candidate-cost", "X", "What it costs to make one formulation", {kCandidateCostField}},
        {O::ApprovalValue, "--approval-value", "X", "Rank pilots by their expected gain, and not by the cost of each success", {kApprovalValueField}},
        {O::Study, "--study", "NAME", "Which of the file's studies, by its name or its place", {}},
        {O::PowerFloor, "--power-floor", "POWER", "The least acceptable power; default 0.70", {F::PowerFloor}},
        {O::Pe, "--pe", "RATIO", "Point estimate of the T/R ratio; with two stages, that of stage 1", {F::Estimate}},
        {O::ReferenceMean, "--reference-mean", "X", "Parallel groups: the reference's geometric mean in stage 1", {}},
        {O::ObservedN2, "--n2", "N", "Evaluable subjects in stage 2", {F::N2}},
        {O::SequenceSizes2, "--sequence-sizes2", "A,B", "Subjects in each sequence of stage 2, in place of --n2", {}},
        {O::Cv2, "--cv2", "CV", "The CV of stage 2 alone", {F::Cv2}},
        {O::CvTest2, "--cv-test2", "CV", "Parallel groups: the test's CV in stage 2, if it differs", {}},
        {O::Design2, "--design2", "NAME", "two-stage-abel: the layout of stage 2, 2x2 or 2x2x4", {}},
        {O::CvReference2, "--cv-reference2", "CV", "two-stage-abel: CVwR of stage 2, which is then a 2x2x4", {F::CvReference2}},
        {O::Pe2, "--pe2", "RATIO", "Point estimate of stage 2 alone", {F::Estimate2}},
        {O::ReferenceMean2, "--reference-mean2", "X", "Parallel groups: the reference's geometric mean in stage 2", {}},
        {O::Model, "--model", "NAME", "Subjects fixed (a), random (b, b-satterthwaite), or the FDA's mixed model (c); default: the regulator's", {F::Model}},
        {O::NoGroups, "--no-groups", "", "Ignore a column of dosing groups", {}},
        {O::Kind, "--kind", "KIND", "cmax, auc, partial-auc or trough, where the name does not tell; for several metrics NAME=KIND,...", {}},
        {O::BlockSize, "--block-size", "N", "A multiple of the number of sequences; default twice that number", {F::BlockSize}},
        {O::RandomisationSeed, "--seed", "N", "The same seed gives the same list on every computer; default: drawn at random", {F::RandomisationSeed}},
        {O::Stage, "--stage", "1|2", "Stage 2 gets another list from the same seed", {F::Stage}},
        {O::FirstSubject, "--first-subject", "N", "The number of the first subject; default 1", {F::FirstSubject}},
        {O::NoSequenceByStage, "--no-sequence-by-stage", "", "Pool two stages without the term sequence x stage", {}},
        {O::SecondStageFile, "--stage2", "FILE", "The subjects of stage 2, if they have a file of their own", {}},
        {O::DataMetric, "--metric", "LIST", "The columns or parameters to evaluate, or all", {F::DataMetric}},
        {O::Sheet, "--sheet", "NAME", "The worksheet or SAS data set", {F::DataSheet}},
        {O::HeaderRow, "--header-row", "N", "The row that holds the headers", {}},
        {O::Columns, "--columns", "ROLE=COLUMN,...", "Header or position for subject, period, sequence, treatment, stage, parameter, value, group, exclude, predose, baseline, dose, time, actual_time or dose_time; nothing after = for none", {F::DataColumns}},
        {O::TestLabel, "--test-label", "LABEL", "The treatment that is the test", {F::DataTreatments}},
        {O::ReferenceLabel, "--reference-label", "LABEL", "The treatment that is the reference", {}},
        {O::Scale, "--scale", "NAME", "What the values are: raw, ln or log10", {F::DataScale}},
        {O::Decimal, "--decimal", "NAME", "The decimal mark: point or comma", {F::DataDecimal}},
        {O::Where, "--where", "COLUMN=VALUE", "Keep only these rows; may be repeated", {F::DataFilter}, true},
        {O::Exclude, "--exclude", "SUBJECT[:PERIOD],...", "Leave subjects or periods out", {F::DataExclusions}, true},
        {O::SequenceCodes, "--sequences", "CODE=SEQUENCE,...", "What the file's codes of sequences stand for, such as 1=RT,2=TR", {}},
        {O::Potency, "--potency", "T,R", "The batches' measured content, for which the protocol corrects", {analysis::kContentsField}},
        {O::Covariates, "--covariates", "LIST", "Parallel groups: the columns that enter the model", {kCovariatesField}},
        {O::Secondary, "--secondary", "LIST", "Metrics that are described and never judged, or all", {kSecondaryField}},
        {O::Nonparametric, "--nonparametric", "", "Also give the Hodges-Lehmann estimate of T - R; tmax always has it", {}},
        {O::Incomplete, "--incomplete", "drop|keep", "Subjects with one period of a 2x2; keep needs --model b or c", {}},
        {O::SteadyState, "--steady-state", "", "The metrics are those of steady state; --tau implies it", {}},
        {O::Tau, "--tau", "HOURS", "Concentrations at steady state: the dosing interval", {kTauField}},
        {O::LastDose, "--last-dose", "HOURS", "Its time, if the file's times count from the first dose", {analysis::kLastDoseField}},
        {O::Partial, "--partial", "A:B", "A partial AUC between these hours; may be repeated", {}, true},
        {O::Baseline, "--baseline", "", "Subtract each period's mean pre-dose concentration", {}},
        {O::NotDetected, "--nd", "not-detected|not-done", "What the entry ND means among concentrations", {analysis::kNotDetectedField}},
        {O::Output, "--output", "PATH", "Where to write", {F::OutputFile}},
        {O::File, "FILE", "FILE", "The file to read", {F::StudyFile, F::DataFile}}};
    // clang-format on
    return table;
}

const OptionInfo& infoOf(Option option) {
    static const std::map<Option, OptionInfo> infos = [] {
        std::map<Option, OptionInfo> all;
        for (const OptionRow& row : optionTable())
            all[row.option] = {std::string(row.name), std::string(row.value), std::string(row.help), row.fields,
                               std::nullopt,          row.repeatable};
        return all;
    }();
    return infos.at(option);
}

bool listsName(const Options& options, OptionRef wanted) {
    return std::ranges::any_of(options, [wanted](OptionRef option) { return option->name == wanted->name; });
}

} // namespace

OptionRef::OptionRef(Option option) : info_(&infoOf(option)) {}

Options operator+(Options first, const Options& second) {
    for (const OptionRef option : second)
        if (!listsName(first, option))
            first.push_back(option);
    return first;
}

Options operator-(Options first, const Options& second) {
    std::erase_if(first, [&second](OptionRef option) { return listsName(second, option); });
    return first;
}

} // namespace beplan::cli
