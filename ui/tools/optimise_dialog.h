#pragma once

#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The optimisation of a two-stage design, with the result beside the design it started from.
class OptimiseDialog : public ToolDialog {
    Q_OBJECT

public:
    OptimiseDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;
    void loadStart();

    std::vector<Candidate> starts_;
    ChoiceBox* start_;
    ChoiceBox* type_;
    NumberEdit* lowestCv_;
    NumberEdit* highestCv_;
    QCheckBox* anyCv_;
    NumberEdit* cap_;
    NumberEdit* ratio_;
    NumberEdit* power_;
    QLineEdit* sizes_;
    ChoiceBox* objective_;
    TableView* table_;
    FigurePane* contour_;
    Candidate optimum_;
};

} // namespace beplan::ui
