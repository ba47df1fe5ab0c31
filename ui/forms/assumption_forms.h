#pragma once
// The forms for what all designs of a study share.

#include "ui/forms/bound_form.h"

namespace beplan::ui {

class MetricsForm : public BoundForm {
public:
    using BoundForm::BoundForm;

protected:
    /// A correlation for each pair, shown while the study has between that many metrics.
    void addPairs(std::size_t fewest, std::size_t most);
};

/// Regulators, drug class, metrics, target power and dropouts.
class AssumptionsForm : public MetricsForm {
    Q_OBJECT

public:
    explicit AssumptionsForm(StudyDocument& shared, QWidget* parent = nullptr);

signals:
    void evidenceRequested();

private:
    void addRegulators();
    void addReferences();
    /// The field of a CV or a ratio, which takes a range too.
    void addAssumed(const Setting<Metric>& value, std::size_t metric);
    void addEvidence();
    void addMetrics();
    void addCorrelations();
};

/// Unequal variances, the comparison, engines, title and notes.
class FurtherAssumptionsForm : public MetricsForm {
    Q_OBJECT

public:
    explicit FurtherAssumptionsForm(StudyDocument& shared, QWidget* parent = nullptr);

private:
    void addVariances();
    void addNotes();
};

} // namespace beplan::ui
