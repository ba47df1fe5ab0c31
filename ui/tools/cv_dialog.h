#pragma once

#include "core/planning/cv_results.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The CV from a confidence interval or from several studies, its confidence limits, the expected power, and the size
/// for that.
class CvDialog : public ToolDialog {
    Q_OBJECT

public:
    CvDialog(Workspace& shared, QWidget* parent);

private:
    enum class Source { Interval, Studies };

    void start() override;
    void showRows();
    [[nodiscard]] CvEvidence evidence() const;
    void use(PlanningCv which);

    ChoiceBox* metric_;
    ChoiceBox* source_;
    NumberEdit* lower_;
    NumberEdit* upper_;
    NumberEdit* level_;
    QLineEdit* cvs_;
    ChoiceBox* layout_;
    QLineEdit* sizes_;
    QLineEdit* dfs_;
    QLineEdit* citation_;
    NumberEdit* confidence_;
    NumberEdit* target_;
    ChoiceBox* uncertain_;
    TableView* estimate_;
    TableView* assurance_;
    TableView* assuredSizes_;
    CvFindings findings_;
};

} // namespace beplan::ui
