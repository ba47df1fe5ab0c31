#pragma once

#include "core/planning/suggestions.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

class DocumentView;

/// The designs that suit the whole study over a range of CVs, ranked.
class SuggestDialog : public ToolDialog {
    Q_OBJECT

public:
    SuggestDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;
    void proposeRange();
    void showSuggestions(Suggestions found);
    void showSelected();
    void apply();

    ChoiceBox* metric_;
    NumberEdit* lowestCv_;
    NumberEdit* highestCv_;
    FigurePane* chart_;
    TableView* table_;
    QLabel* notes_;
    DocumentView* details_;
    Suggestions found_;
};

} // namespace beplan::ui
