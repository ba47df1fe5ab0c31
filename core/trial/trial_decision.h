#pragma once
// A real study evaluated as a whole: every metric under every regulator's rule, with one decision and one n2.

#include "core/analysis/study_decision.h"
#include "core/trial/part_evaluation.h"

namespace beplan {

/// What the protocol says beside the study's regulators, drug class and metrics.
struct AnalysisRequest {
    Candidate design;         ///< an adjusted α is found anew, for the evaluable subjects
    bool checksLayout = true; ///< data in other sequences than the design's get a warning
    analysis::ModelOptions model;
    double dropout = 0; ///< expected in stage 2
};

/// One metric's subject data or, in their place, what a report prints of each stage.
struct MetricInput {
    QString name;                    ///< empty: as in the data
    std::optional<MetricKind> kind;  ///< none: as the study's metric of this name, or else as the name suggests
    std::vector<DataSource> sources; ///< one, or one for each stage
    std::vector<analysis::ReportedStage> summaries;
};

struct AnalysedMetric {
    QString name; ///< empty for a summary without one
    std::optional<MetricKind> kind;
    std::optional<std::size_t> planned; ///< which of the study's metrics it is
};

/// One metric under one regulator's rule.
struct PartAnalysis {
    std::size_t metric = 0;
    std::size_t regulator = 0;
    Analysis run; ///< its decision is that of all its data, whatever the other parts did
    analysis::Standing standing = analysis::Standing::Failed;

    /// What its standing means, as a decision.
    [[nodiscard]] analysis::Decision decision() const;
    /// Whether stage 1 has settled it, so that any later data are for information only.
    [[nodiscard]] bool settledInStage1() const;
    /// The estimate on which its standing rests, and the evaluable subjects behind that.
    [[nodiscard]] const analysis::RatioEstimate& estimate() const;
    [[nodiscard]] Limits limits() const;
    [[nodiscard]] int subjects() const;
};

struct StudyAnalysis {
    std::vector<AnalysedMetric> metrics;
    std::size_t regulators = 1;
    std::vector<PartAnalysis> parts; ///< by metric, and within it by regulator
    analysis::StudyDecision outcome;
    bool hasStage2 = false;
    int n2ToEnrol = 0;   ///< with dropouts, if the study continues
    QStringList missing; ///< the study's metrics that have no data; without them a pass is not the study's
    QStringList warnings;

    [[nodiscard]] analysis::Decision decision() const { return outcome.decision; }
    /// "Cmax", or "Cmax (EMA)" among several regulators.
    [[nodiscard]] QString nameOf(const PartAnalysis& part) const;
    /// What the user should know about how one of its sources was read.
    [[nodiscard]] std::vector<Message> notesOn(const DataSource& source) const;
};

/// Throws InputError, placed in the input that it concerns.
StudyAnalysis analyseStudy(const Study& study, const AnalysisRequest& request, const std::vector<MetricInput>& inputs,
                           const Control& control = {});

/// The study with the CVs that were observed under its first regulator.
Study withObservedCvs(Study study, const StudyAnalysis& analysed);

} // namespace beplan
