#pragma once

#include <string_view>

namespace beplan {

struct FieldKey {
    std::string_view key;
    bool operator==(const FieldKey&) const = default;
};

/// An input that can be wrong. The form marks its row; the command line names its option. A declared setting is the
/// field of its key, and needs a name here only if some check beyond its own range is to blame it.
struct Field : FieldKey {
    constexpr Field(FieldKey named) : FieldKey(named) {}

    // Assumptions
    static constexpr FieldKey Regulator{"regulator"};
    static constexpr FieldKey DrugClass{"drug_class"};
    static constexpr FieldKey Metrics{"metrics"};
    static constexpr FieldKey MetricName{"name"};
    static constexpr FieldKey MetricKind{"kind"};
    static constexpr FieldKey Cv{"cv"};
    static constexpr FieldKey CvTest{"cv_test"};
    static constexpr FieldKey VarianceRatio{"variance_ratio"};
    static constexpr FieldKey VarianceRatios{"variance_ratios"};
    static constexpr FieldKey Ratio{"ratio"};
    static constexpr FieldKey Correlation{"correlation"};
    static constexpr FieldKey TargetPower{"target_power"};
    static constexpr FieldKey LikeForLike{"like_for_like"};
    static constexpr FieldKey Dropout{"dropout"};
    // The budget
    static constexpr FieldKey Currency{"currency"};
    static constexpr FieldKey SubjectCost{"subject_cost"};
    static constexpr FieldKey PeriodCost{"period_cost"};
    static constexpr FieldKey StageCost{"stage_cost"};
    static constexpr FieldKey StudyCost{"study_cost"};
    static constexpr FieldKey PeriodWeeks{"period_weeks"};
    static constexpr FieldKey InterimWeeks{"interim_weeks"};
    static constexpr FieldKey CompareBy{"compare_by"};
    // What the tables run over
    static constexpr FieldKey TableCvs{"table_cvs"};
    static constexpr FieldKey TableRatios{"table_ratios"};
    static constexpr FieldKey TableTargets{"table_target_powers"};
    static constexpr FieldKey TableSizes{"table_sizes"};
    // Any design
    static constexpr FieldKey Method{"method"};
    static constexpr FieldKey Layout{"layout"};
    static constexpr FieldKey N{"n"};
    static constexpr FieldKey SequenceSizes{"sequence_sizes"};
    static constexpr FieldKey Limits{"limits"};
    static constexpr FieldKey Alpha{"alpha"};
    static constexpr FieldKey NominalAlpha{"nominal_alpha"};
    static constexpr FieldKey Comparison{"comparison"};
    static constexpr FieldKey Test{"test"};
    // Reference scaling
    static constexpr FieldKey Estimation{"estimation"};
    static constexpr FieldKey SwitchCv{"switch_cv"};
    static constexpr FieldKey ScalingConstant{"scaling_constant"};
    static constexpr FieldKey CapCv{"cap_cv"};
    static constexpr FieldKey WidenedLimits{"widened_limits"};
    static constexpr FieldKey EstimateLimits{"estimate_limits"};
    // Two stages
    static constexpr FieldKey N1{"n1"};
    static constexpr FieldKey N2{"n2"};
    static constexpr FieldKey Alpha1{"alpha1"};
    static constexpr FieldKey Alpha2{"alpha2"};
    static constexpr FieldKey AssumedRatio{"assumed_ratio"};
    static constexpr FieldKey InterimRatio{"interim_ratio"};
    static constexpr FieldKey InnerTargetPower{"sizing_power"};
    static constexpr FieldKey PowerMethod{"power_method"};
    static constexpr FieldKey SizeRule{"n2_from"};
    static constexpr FieldKey MinN2{"min_n2"};
    static constexpr FieldKey StopAbove{"stop_above"};
    static constexpr FieldKey CvReference2{"cv_reference2"};
    static constexpr FieldKey ReplicateAbove{"replicate_above"};
    static constexpr FieldKey Cap{"cap"};
    static constexpr FieldKey FutilityCi{"futility_ci"};
    static constexpr FieldKey FutilityPe{"futility_pe"};
    static constexpr FieldKey Weights{"weights"};
    static constexpr FieldKey Dropout1{"dropout1"};
    static constexpr FieldKey Dropout2{"dropout2"};
    // Engines
    static constexpr FieldKey Engine{"engine"};
    static constexpr FieldKey Tolerance{"tolerance"};
    static constexpr FieldKey Runs{"runs"};
    static constexpr FieldKey Seed{"seed"};
    // CV tools
    static constexpr FieldKey ConfidenceInterval{"confidence_interval"};
    static constexpr FieldKey IntervalLevel{"ci_level"};
    static constexpr FieldKey UpperLimit{"limit_upper"};
    static constexpr FieldKey Df{"df"};
    static constexpr FieldKey PilotSize{"pilot_size"};
    static constexpr FieldKey PowerFloor{"power_floor"};
    // Observed results and subject data
    static constexpr FieldKey Estimate{"estimate"};
    static constexpr FieldKey Cv2{"cv2"};
    static constexpr FieldKey Estimate2{"estimate2"};
    static constexpr FieldKey DataFile{"data_file"};
    static constexpr FieldKey DataColumns{"data_columns"};
    static constexpr FieldKey DataMetric{"data_metric"};
    static constexpr FieldKey DataTreatments{"data_treatments"};
    static constexpr FieldKey DataScale{"data_scale"};
    static constexpr FieldKey DataDecimal{"data_decimal"};
    static constexpr FieldKey DataSheet{"data_sheet"};
    static constexpr FieldKey DataFilter{"data_filter"};
    static constexpr FieldKey DataExclusions{"data_exclusions"};
    static constexpr FieldKey Model{"model"};
    static constexpr FieldKey AmendmentReason{"reason"};
    // Randomisation
    static constexpr FieldKey BlockSize{"block_size"};
    static constexpr FieldKey RandomisationSeed{"seed"};
    static constexpr FieldKey Stage{"stage"};
    static constexpr FieldKey FirstSubject{"first_subject"};
    // Documents
    static constexpr FieldKey StudyFile{"study_file"};
    static constexpr FieldKey OutputFile{"output_file"};
};

} // namespace beplan
