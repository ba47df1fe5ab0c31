#pragma once
// The forms for the selected design.

#include "ui/forms/bound_form.h"

namespace beplan::ui {

/// Name, method, layout and size.
class DesignForm : public BoundForm {
    Q_OBJECT

public:
    explicit DesignForm(StudyDocument& shared, QWidget* parent = nullptr);

    void focusName();

private:
    void addMethod();
    void addLayout();
    [[nodiscard]] Candidate& design(Study& study) const { return study.designs[document.display().design]; }

    QLineEdit* name_ = nullptr;
};

/// Every other setting.
class AdvancedDesignForm : public BoundForm {
    Q_OBJECT

public:
    explicit AdvancedDesignForm(StudyDocument& shared, QWidget* parent = nullptr);
};

} // namespace beplan::ui
