#pragma once

#include "ui/views/result_view.h"

namespace beplan::ui {

class Form;
class NumberEdit;
class TableView;

/// How far the CV, the ratio and the dropouts may move before power falls below a floor.
class SensitivityView : public ResultView {
    Q_OBJECT

public:
    explicit SensitivityView(Workspace& shared, QWidget* parent = nullptr);

private:
    void refresh(const std::shared_ptr<const StudyResult>& result) override;

    Form* form_;
    NumberEdit* floor_;
    TableView* table_;
};

} // namespace beplan::ui
