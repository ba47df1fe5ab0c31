#pragma once

#include "ui/base/tool_dialog.h"
#include "ui/tools/design_choice.h"

namespace beplan::ui {

/// The cost of a two-stage design at each size of its first stage.
class FirstStageDialog : public ToolDialog {
    Q_OBJECT

public:
    FirstStageDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;
    void apply();

    std::shared_ptr<const StudyResult> study_;
    DesignChoice choice_;
    ChoiceBox* design_;
    QLineEdit* sizes_;
    NumberEdit* stageOnePower_;
    TableView* table_;
    FigurePane* chart_;
    QPushButton* apply_ = nullptr;
};

} // namespace beplan::ui
