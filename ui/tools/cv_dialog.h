#pragma once

#include "core/results/cv_results.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The CV from a confidence interval or from several studies, its confidence limits, and the expected power.
class CvDialog : public ToolDialog {
    Q_OBJECT

public:
    CvDialog(Workspace& shared, QWidget* parent);

private:
    enum class Source { Interval, Studies };

    void start() override;
    void showRows();
    [[nodiscard]] CvEvidence evidence() const;
    void use(double cv);

    ChoiceBox* metric_;
    ChoiceBox* source_;
    NumberEdit* lower_;
    NumberEdit* upper_;
    NumberEdit* level_;
    QLineEdit* cvs_;
    ChoiceBox* layout_;
    QLineEdit* sizes_;
    QLineEdit* dfs_;
    NumberEdit* confidence_;
    TableView* estimate_;
    TableView* assurance_;
    CvFindings findings_;
};

} // namespace beplan::ui
