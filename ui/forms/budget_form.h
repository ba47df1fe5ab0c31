#pragma once

#include "core/study/settings.h"
#include "ui/forms/bound_form.h"

namespace beplan::ui {

/// Prices and times, and what the designs are compared by.
class BudgetForm : public BoundForm {
public:
    explicit BudgetForm(StudyDocument& shared, QWidget* parent = nullptr) : BoundForm(shared, parent) {
        for (const Field field : budgetFields())
            addSetting(studySettings()[field], [](Study& study) { return &study; });
    }
};

} // namespace beplan::ui
