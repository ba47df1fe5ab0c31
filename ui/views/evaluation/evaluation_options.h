#pragma once

#include "core/data/subject_data.h"
#include "ui/base/form.h"
#include "ui/base/workspace.h"

namespace beplan::ui {

/// Which metrics count, and the model. A change of either is an amendment.
class EvaluationOptions : public QWidget {
    Q_OBJECT

public:
    explicit EvaluationOptions(Workspace& workspace, QWidget* parent = nullptr);

    /// What the data hold. While their kind is unknown, every option is shown.
    void offer(const std::vector<std::string>& metrics, std::optional<analysis::StudyKind> kind);

private:
    void addModelRows();
    void propose(const std::function<void(TrialRules&)>& change);
    void load();

    Workspace& workspace_;
    QVBoxLayout* column_;
    Form* metricsForm_ = nullptr;
    Form* modelForm_;
    std::vector<std::string> metrics_;
    std::vector<ChoiceBox*> uses_;
    std::optional<analysis::StudyKind> kind_;
    ChoiceBox* model_ = nullptr;
    ChoiceBox* test_ = nullptr;
    QCheckBox* sequenceByStage_ = nullptr;
    QCheckBox* paired_ = nullptr;
    QCheckBox* incomplete_ = nullptr;
};

} // namespace beplan::ui
