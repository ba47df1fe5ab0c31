#pragma once
// A real study evaluated as a whole: every metric under every regulator's rule, with one decision and one n2.

#include "core/analysis/study_decision.h"
#include "core/trial/part_evaluation.h"

namespace beplan {

/// One metric's subject data or, in their place, what a report prints of each stage.
struct MetricInput {
    QString name;                    ///< empty: as in the data
    std::optional<MetricKind> kind;  ///< none: as the protocol's metric of this name, or else as the name suggests
    std::vector<DataSource> sources; ///< one, or one for each stage
    std::vector<analysis::ReportedStage> summaries;
    std::optional<Layout> layout;        ///< of the summaries, if it is not the protocol's
    std::optional<MetricKind> suggested; ///< by its name among the file's others; none: by its name alone
    OwnLimits own;                       ///< where the protocol does not plan it
    bool onlyWhereAsked = false;         ///< it is AUC0-∞, and only the regulators who ask for that judge it
};

struct AnalysedMetric {
    QString name; ///< empty for a summary without one
    std::optional<MetricKind> kind;
    std::optional<std::size_t> planned; ///< which of the protocol's metrics it is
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

/// One of several comparisons in a study.
struct ProductVerdict {
    QString label;
    std::optional<analysis::Decision> decision; ///< none if the order of testing does not reach it
};

struct StudyAnalysis {
    std::vector<AnalysedMetric> metrics;
    std::size_t regulators = 1;
    std::vector<PartAnalysis> parts; ///< by metric, and within it by regulator
    analysis::StudyDecision outcome;
    bool hasStage2 = false;
    bool replicateStage2 = false; ///< stage 1 has called for a replicate layout
    int n2ToEnrol = 0;            ///< with dropouts, if the study continues
    QStringList missing;          ///< the protocol's metrics that have no data; without them a pass is not the study's
    QStringList doubts;           ///< what stands in the way of a conclusion
    QStringList provisos;         ///< what a conclusion must state
    QStringList warnings;
    TrialRules rules;                     ///< by which it was evaluated
    std::vector<ProductVerdict> products; ///< empty unless several were compared; each then has metrics of its own

    /// The study's, which a doubt leaves undecided.
    [[nodiscard]] analysis::Decision decision() const;
    /// Whether every test is met, or would let the study go on, whatever the doubts.
    [[nodiscard]] analysis::Decision byTests() const { return outcome.decision; }

    /// Under the first regulator that judges it.
    [[nodiscard]] const PartAnalysis& firstPartOf(std::size_t metric) const;
    /// "Cmax", or "Cmax (EMA)" among several regulators.
    [[nodiscard]] QString nameOf(const PartAnalysis& part) const;
    /// Each text once, with the parts that it concerns unless it concerns them all.
    [[nodiscard]] QStringList gather(const std::function<std::vector<Message>(const PartAnalysis&)>& messagesOf) const;
    /// What the user should know about how one of its sources was read.
    [[nodiscard]] std::vector<Message> notesOn(const DataSource& source) const;
};

/// The choices about the model, with what the design says where they are open.
analysis::ModelOptions modelOptionsOf(const TrialRules& rules);

/// A protocol without metrics takes those of the inputs. Throws InputError, placed in the input that it concerns.
StudyAnalysis analyseStudy(const TrialRules& rules, const std::vector<MetricInput>& inputs,
                           const Control& control = {});

/// The study with the CVs that were observed under its first regulator.
Study withObservedCvs(Study study, const StudyAnalysis& analysed);

} // namespace beplan
