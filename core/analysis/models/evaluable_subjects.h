#pragma once

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

struct Exclusion {
    /// What the subject does not enter.
    enum class From { Everything, TreatmentContrast, ReferenceVariance, TestVariance, ScaledCriterion };

    std::string subject;
    From from = From::Everything;
    Message reason;
};

struct SequenceSize {
    int stage = 0;
    std::string sequence;
    int subjects = 0;
};

struct EvaluableSubjects {
    StudyKind kind = StudyKind::Crossover;
    std::vector<Subject> subjects;
    std::vector<Exclusion> exclusions;
    std::vector<Message> warnings;
    std::vector<Subject>
        modelled; ///< in place of `subjects`, where the model takes further treatments or incomplete subjects

    /// By stage, and in the order of sequencesOf().
    [[nodiscard]] std::vector<SequenceSize> sizes() const;
    /// The model that suits the kind of study. Throws InputError.
    [[nodiscard]] ModelFit fit(const ModelOptions& options) const;
    [[nodiscard]] EvaluableSubjects ofStage(int stage) const;
};

/// Leaves out subjects without values and, in a crossover without replicates, those who lack one of the treatments.
/// Dosing groups stay only where the model can use them.
EvaluableSubjects selectEvaluable(const std::vector<Subject>& subjects, const ModelOptions& options);

} // namespace beplan::analysis
