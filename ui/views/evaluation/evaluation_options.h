#pragma once

#include "core/data/subject_data.h"
#include "ui/base/form.h"
#include "ui/base/study_document.h"

namespace beplan::ui {

/// Which metrics count, and the model.
class EvaluationOptions : public QWidget {
    Q_OBJECT

public:
    explicit EvaluationOptions(StudyDocument& document, QWidget* parent = nullptr);

    /// What the data hold. While their kind is unknown, every option is shown.
    void offer(const std::vector<std::string>& metrics, std::optional<analysis::StudyKind> kind);

private:
    void addModelRows();
    void load();

    StudyDocument& document_;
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
};

} // namespace beplan::ui
