#pragma once
// One metric of a real study under one regulator's rule: a part of analyseStudy().

#include "core/analysis/study_evaluation.h"
#include "core/analysis/summary_evaluation.h"
#include "core/analysis/two_stage_evaluation.h"
#include "core/numerics/control.h"
#include "core/planning/results.h"
#include "core/study/trial.h"

namespace beplan {

/// How the metric is to be judged.
struct AnalysisPlan {
    Part part;      ///< for the layout that the data have
    Design planned; ///< an α that follows the size is found anew for the evaluable subjects
    std::string origin;
    Regulator regulator;
    ProtocolMetric metric;
    LayoutSource layout = LayoutSource::Planned;
    analysis::ModelOptions model;
    double dropout = 0; ///< expected in stage 2
};

struct DataSource {
    QString name; ///< empty for pasted cells
    analysis::SubjectData data;
    QString checksum; ///< the file's SHA-256 in hexadecimal, if it is known
};

/// Another analysis of the same metric, which decides nothing.
struct SideAnalysis {
    enum class Kind { Corrected, Uncorrected, WithoutCovariates };

    Kind kind = Kind::Corrected;
    analysis::RatioEstimate estimate;
};

struct Analysis {
    AnalysisPlan plan;
    std::vector<DataSource> sources; ///< none for summary statistics
    /// Of a two-stage study: each stage alone, as given or as far as it can be estimated.
    std::vector<analysis::ReportedStage> stages;
    /// From summary statistics it has only the kind, the sizes, the interim result and the conclusion.
    std::variant<analysis::StudyEvaluation, analysis::TwoStageEvaluation> result;
    Plan applied; ///< what the regulator makes of the design, with the groups, the test and the α that were applied
    std::vector<analysis::Subject> subjects; ///< the evaluable ones of both stages
    std::vector<Message> warnings;
    std::vector<Message> doubts; ///< about a pass
    /// With the sequences and sizes that were evaluated and the α that was applied, as the engines take it.
    Plan evaluated;
    std::vector<SideAnalysis> beside;

    [[nodiscard]] const analysis::StudyEvaluation* single() const { return std::get_if<0>(&result); }
    [[nodiscard]] const analysis::TwoStageEvaluation* twoStage() const { return std::get_if<1>(&result); }
    [[nodiscard]] analysis::StudyKind kind() const;
    [[nodiscard]] analysis::Decision decision() const;
    [[nodiscard]] const analysis::RatioEstimate& estimate() const;
    [[nodiscard]] Limits limits() const;
    [[nodiscard]] const std::vector<analysis::SequenceSize>& sizes() const;
    [[nodiscard]] const std::vector<analysis::Exclusion>& exclusions() const;
    /// Where the limits may have been widened.
    [[nodiscard]] const std::optional<analysis::OutlierCheck>& outlierCheck() const;
    /// Null for summaries; after a combination test, that of stage 1.
    [[nodiscard]] const analysis::ModelFit* lastModel() const;
    /// The residual CV of the last analysis; after a combination test, that of both stages' variances pooled.
    [[nodiscard]] double cv() const;
    /// `assumed` with the observed CV; under reference scaling with CVwR and, if it is known, CVwT.
    [[nodiscard]] Scenario withObservedCv(const Scenario& assumed) const;
};

/// One source, or one for each stage. Throws InputError.
Analysis analyseSubjects(AnalysisPlan plan, std::vector<DataSource> sources, const Control& control = {});
/// One stage of any design, or both stages of a two-stage one. Throws InputError.
Analysis analyseSummaries(AnalysisPlan plan, std::vector<analysis::ReportedStage> stages, const Control& control = {});

} // namespace beplan
