#pragma once
// Evaluating the data or summaries that a study holds.

#include "core/study/trial.h"
#include "core/trial/metric_choice.h"
#include "core/trial/secondary_metrics.h"
#include "core/trial/trial_decision.h"

namespace beplan {

/// The metrics of the trial's data, those that are left out too; none for summaries. Throws InputError.
std::vector<std::string> metricsOfData(const Trial& trial);

/// What these rules tell the reader of a file.
analysis::Expectation expectationOf(const TrialRules& rules);

/// The rules that a trial of this design is frozen with. Throws InputError, also for a rule that a regulator does not
/// provide.
TrialRules rulesFor(const Study& study, const Candidate& candidate, LayoutSource layout, const Control& control = {});

/// Those of a protocol that plans no metric and no size, and judges whatever the results hold. Throws InputError.
TrialRules rulesForAnyMetrics(const Study& study, const Candidate& candidate, LayoutSource layout);

/// The rules of an amendment to this design, with the randomisation and the choices about the data as they were.
TrialRules amendedRules(const TrialRules& before, const Study& study, const Candidate& candidate, LayoutSource layout,
                        const Control& control = {});

struct TrialAnalysis : StudyAnalysis {
    QString title;
    QDate frozenOn;
    std::vector<Amendment> amendments;
    std::optional<RecordedVerdict> recorded; ///< set if the stored verdict is another than this one
    std::vector<std::string> ofData;         ///< as metricsOfData() gives them
    std::vector<DescribedMetric> described;
    std::vector<std::shared_ptr<const analysis::ProfileSet>>
        profiles; ///< for each file; null unless it holds concentrations

    [[nodiscard]] RecordedVerdict verdict() const;
};

/// The trial must have results. It depends on nothing else. Throws InputError.
TrialAnalysis analyseTrial(const Trial& trial, const Control& control = {});

/// The same for a selection of its data's metrics. If none of them is judged, the result has no parts and no decision.
TrialAnalysis analyseSelection(const Trial& trial, MetricSelection selection, const Control& control = {});

struct RandomisationProposal {
    analysis::RandomisationRequest request; ///< without a seed of its own
    bool sized = true;                      ///< false for a stage 2 that no interim analysis has asked for
};

/// The layout of a stage, and as many subjects as are to be enrolled. Stage 2 is numbered on from stage 1. The trial
/// must have rules. Throws InputError.
RandomisationProposal proposedRandomisation(const Trial& trial, int stage, const Control& control = {});

} // namespace beplan
