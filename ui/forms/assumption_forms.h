#pragma once
// The forms for what all designs of a study share.

#include "ui/forms/bound_form.h"

namespace beplan::ui {

/// Regulators, drug class, metrics, target power and dropouts.
class AssumptionsForm : public BoundForm {
    Q_OBJECT

public:
    explicit AssumptionsForm(StudyDocument& shared, QWidget* parent = nullptr);

private:
    void addRegulators();
    void addMetrics();
    void addCorrelations();
};

/// Unequal variances, the comparison, engines, title and notes.
class FurtherAssumptionsForm : public BoundForm {
    Q_OBJECT

public:
    explicit FurtherAssumptionsForm(StudyDocument& shared, QWidget* parent = nullptr);

private:
    void addVariances();
    void addNotes();
};

} // namespace beplan::ui
