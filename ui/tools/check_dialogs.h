#pragma once
// The tools with which a user checks BEplan's numbers.

#include "core/validation/validation.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The study's designs by both engines, side by side.
class SimulationCheckDialog : public ToolDialog {
    Q_OBJECT

public:
    SimulationCheckDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;

    NumberEdit* runs_;
    NumberEdit* seed_;
    TableView* table_;
};

/// Recomputes the published tables on this machine, and saves a dated report.
class ValidationDialog : public ToolDialog {
    Q_OBJECT

public:
    ValidationDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;

    TableView* table_;
    std::vector<validation::Check> checks_;
};

} // namespace beplan::ui
