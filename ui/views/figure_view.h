#pragma once

#include "core/figures/charts.h"
#include "ui/views/result_view.h"

namespace beplan::ui {

class FigurePane;

/// A tab with a choice of charts.
class FigureView : public ResultView {
    Q_OBJECT

public:
    FigureView(Workspace& shared, View view, QWidget* parent = nullptr);

    void setLargeType(bool large) override;

private:
    void refresh(const std::shared_ptr<const StudyResult>& result) override;
    void followDisplay();
    void present(Figure figure);
    void pick(QPointF cell);

    View view_;
    std::vector<const Chart*> charts_;
    ChoiceBox* chart_;
    ChoiceBox* design_;
    FigurePane* pane_;
    const Chart* requested_ = nullptr;
    Focus requestedFocus_;
};

} // namespace beplan::ui
