#include "app/cli/options.h"

#include <algorithm>

namespace beplan::cli {

std::span<const OptionInfo> optionTable() {
    using O = Option;
    using F = Field;
    // clang-format off
    static const std::vector<OptionInfo> table{
        {O::Method, "--method", "NAME", "abe (default), abel, rsabe, ntid, hvntid, nctost or a two-stage design; see 'list'", {F::Method}},
        {O::Design, "--design", "LAYOUT", "A layout's name, or sequences such as TRTR|RTRT; default 2x2, for scaling 2x2x4", {F::Layout}},
        {O::Regulator, "--regulator", "NAME", "ema, fda, hc, who, gcc (before 2022), gcc-2022 or japan", {F::Regulator}},
        {O::N, "--n", "LIST", "Subjects in all", {F::N}},
        {O::N1, "--n1", "LIST", "Subjects in stage 1, in all", {F::N1}},
        {O::N2, "--n2", "N", "Subjects in a second stage of fixed size", {F::N2}},
        {O::SequenceSizes, "--sequence-sizes", "A,B", "Subjects in each sequence, in place of --n or --n1", {F::SequenceSizes}},
        {O::Limits, "--limits", "LOWER,UPPER", "Acceptance limits; default 0.80,1.25", {F::Limits}},
        {O::Alpha, "--alpha", "ALPHA", "One-sided level of every stage; for scaling also worst-case, at-cv or observed-cv", {F::Alpha}},
        {O::NominalAlpha, "--nominal-alpha", "ALPHA", "The type I error to be kept; default 0.05", {F::NominalAlpha}},
        {O::Test, "--test", "NAME", "For parallel groups: t, welch or anova", {F::Test}},
        {O::Cv, "--cv", "LIST", "Within-subject CV (the reference's, where they differ); total CV for parallel groups", {F::Cv}},
        {O::CvTest, "--cv-test", "CV", "The test's CV, if it differs", {F::CvTest}},
        {O::VarianceRatio, "--variance-ratio", "X", "Test over reference variance; --cv is then the pooled CV", {F::VarianceRatio}},
        {O::Ratio, "--ratio", "LIST", "True T/R ratio; default 0.95", {F::Ratio}},
        {O::LikeForLike, "--like-for-like", "", "Keep the ratio at the same share of the limits when they are scaled", {}},
        {O::TargetPower, "--target-power", "POWER", "Default 0.80, or the method's", {F::TargetPower, F::InnerTargetPower}},
        {O::Dropout, "--dropout", "RATE", "Expected dropout rate, for the number to enrol", {F::Dropout}},
        {O::Metric, "--metric", "NAME", "cmax (default) or auc: the metric that --cv and --ratio describe", {F::DataMetric}},
        {O::SecondCv, "--second-cv", "CV", "CV of the other metric; the study must then pass in both", {F::SecondCv}},
        {O::SecondCvTest, "--second-cv-test", "CV", "The test's CV in the other metric", {F::SecondCvTest}},
        {O::SecondRatio, "--second-ratio", "RATIO", "True ratio of the other metric; default 0.95", {F::SecondRatio}},
        {O::Correlation, "--correlation", "R", "Within-subject correlation of the two metrics' logarithms; default 0.5", {F::Correlation}},
        {O::Estimation, "--estimation", "NAME", "anova or contrasts, in place of the regulator's choice", {F::Estimation}},
        {O::SwitchCv, "--switch-cv", "CV", "CVwR above which the limits are scaled", {F::SwitchCv}},
        {O::ScalingConstant, "--scaling-constant", "K", "The limits are exp(±K·swR)", {F::ScalingConstant}},
        {O::CapCv, "--cap-cv", "CV|none", "CVwR at which scaling ends", {F::CapCv}},
        {O::WidenedLimits, "--widened-limits", "LOWER,UPPER|none", "Fixed limits above the switching CV", {F::WidenedLimits}},
        {O::EstimateLimits, "--estimate-limits", "LOWER,UPPER|none", "Constraint on the point estimate", {F::EstimateLimits}},
        {O::Type, "--type", "TYPE", "The two-stage scheme: 1, 2, fixed or combination", {}},
        {O::Alpha1, "--alpha1", "ALPHA", "Level of stage 1", {F::Alpha1}},
        {O::Alpha2, "--alpha2", "ALPHA", "Level of the final analysis", {F::Alpha2}},
        {O::AssumedRatio, "--assumed-ratio", "X|observed", "The ratio for interim power and re-estimation", {F::AssumedRatio}},
        {O::PowerMethod, "--power-method", "NAME", "exact, nct or shifted, inside a two-stage design", {F::PowerMethod}},
        {O::MinN2, "--min-n2", "N|half|n1", "Smallest second stage", {F::MinN2}},
        {O::StopAbove, "--stop-above", "N|none", "Stop and fail if the total would exceed N", {F::StopAbove}},
        {O::Cap, "--cap", "N|none", "Lower a larger total to N", {F::Cap}},
        {O::FutilityCi, "--futility-ci", "F|none", "Stop if the 90% interval lies wholly outside [F, 1/F]", {F::FutilityCi}},
        {O::FutilityPe, "--futility-pe", "P|none", "Stop if the estimate lies outside [P, 1/P]", {F::FutilityPe}},
        {O::ReestimateDf, "--reestimate-df", "DF", "n-2 or n-3", {}},
        {O::Weights, "--weights", "W[,W]", "Stage 1's weights in the combination test", {F::Weights}},
        {O::Dropout1, "--dropout1", "RATE", "Share of stage 1 that drops out and is not replaced", {F::Dropout1}},
        {O::Dropout2, "--dropout2", "RATE", "Share of stage 2 that drops out and is not replaced", {F::Dropout2}},
        {O::Engine, "--engine", "NAME", "exact or simulation; by default exact wherever it applies", {F::Engine}},
        {O::Runs, "--runs", "N", "Simulated studies; default 1000000", {F::Runs}},
        {O::Seed, "--seed", "N", "Default 1", {}},
        {O::Tolerance, "--tolerance", "X", "Error allowed to the exact engine; default 1e-5", {F::Tolerance}},
        {O::Threads, "--threads", "N", "Default: all cores", {}},
        {O::HoldAlpha1, "--hold-alpha1", "", "Keep alpha1 and adjust alpha2 alone; implied by --alpha1", {}},
        {O::Objective, "--objective", "NAME", "cost (Xu's, default) or expected-n", {}},
        {O::StageOnePower, "--stage1-power", "POWER", "Mark the smallest n1 with this chance of passing in stage 1", {F::PowerFloor}},
        {O::RankBy, "--rank-by", "NAME", "subjects (default), administrations or cost", {}},
        {O::SubjectCost, "--subject-cost", "X", "Cost of a subject", {F::SubjectCost}},
        {O::PeriodCost, "--period-cost", "X", "Cost of one period of one subject", {F::PeriodCost}},
        {O::Ci, "--ci", "LOWER,UPPER", "A published confidence interval of the T/R ratio", {F::ConfidenceInterval}},
        {O::Df, "--df", "LIST", "Degrees of freedom of each CV", {F::Df}},
        {O::PilotN, "--pilot-n", "N", "Subjects in the study that the CV and ratio come from", {F::PilotSize}},
        {O::PilotDesign, "--pilot-design", "LAYOUT", "That study's layout; default 2x2", {}},
        {O::Uncertain, "--uncertain", "WHAT", "cv (default), ratio or both", {}},
        {O::PowerFloor, "--power-floor", "POWER", "The least acceptable power; default 0.70", {F::PowerFloor}},
        {O::Pe, "--pe", "RATIO", "Point estimate of the T/R ratio in stage 1", {F::Estimate}},
        {O::ReferenceMean, "--reference-mean", "X", "Parallel groups: the reference's geometric mean in stage 1", {}},
        {O::ObservedN2, "--n2", "N", "Evaluable subjects in stage 2", {F::N2}},
        {O::SequenceSizes2, "--sequence-sizes2", "A,B", "Subjects in each sequence of stage 2, in place of --n2", {}},
        {O::Cv2, "--cv2", "CV", "The CV of stage 2 alone", {F::Cv2}},
        {O::CvTest2, "--cv-test2", "CV", "Parallel groups: the test's CV in stage 2, if it differs", {}},
        {O::Pe2, "--pe2", "RATIO", "Point estimate of stage 2 alone", {F::Estimate2}},
        {O::ReferenceMean2, "--reference-mean2", "X", "Parallel groups: the reference's geometric mean in stage 2", {}},
        {O::Model, "--model", "a|b", "Subjects as a fixed (a, default) or a random effect (b)", {F::Model}},
        {O::NoSequenceByStage, "--no-sequence-by-stage", "", "Pool two stages without the term sequence x stage", {}},
        {O::SecondStageFile, "--stage2", "FILE", "The subjects of stage 2, if they have a file of their own", {}},
        {O::DataMetric, "--metric", "NAME", "The column or parameter to evaluate", {F::DataMetric}},
        {O::Sheet, "--sheet", "NAME", "The worksheet or SAS data set", {F::DataSheet}},
        {O::HeaderRow, "--header-row", "N", "The row that holds the headers", {}},
        {O::Columns, "--columns", "ROLE=COLUMN,...", "Header or position for subject, period, sequence, treatment, stage, parameter, value, group or exclude; nothing after = for none", {F::DataColumns}},
        {O::TestLabel, "--test-label", "LABEL", "The treatment that is the test", {F::DataTreatments}},
        {O::ReferenceLabel, "--reference-label", "LABEL", "The treatment that is the reference", {}},
        {O::Scale, "--scale", "NAME", "What the values are: raw, ln or log10", {F::DataScale}},
        {O::Decimal, "--decimal", "NAME", "The decimal mark: point or comma", {F::DataDecimal}},
        {O::Where, "--where", "COLUMN=VALUE", "Keep only these rows; may be repeated", {F::DataFilter}, true},
        {O::Exclude, "--exclude", "SUBJECT[:PERIOD],...", "Leave subjects or periods out", {F::DataExclusions}, true},
        {O::Output, "--output", "PATH", "Where to write", {F::OutputFile}},
        {O::File, "FILE", "FILE", "The file to read", {F::StudyFile, F::DataFile}}};
    // clang-format on
    return table;
}

const OptionInfo& infoOf(Option option) {
    return *std::ranges::find(optionTable(), option, &OptionInfo::option);
}

} // namespace beplan::cli
