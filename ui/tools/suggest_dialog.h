#pragma once

#include "core/results/suggestions.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

class DocumentView;

/// The designs that the study's regulator allows for a range of CVs, ranked.
class SuggestDialog : public ToolDialog {
    Q_OBJECT

public:
    SuggestDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;

    NumberEdit* lowestCv_;
    NumberEdit* highestCv_;
    ChoiceBox* ranking_;
    TableView* table_;
    DocumentView* tradeOffs_;
    std::vector<Suggestion> suggestions_;
};

} // namespace beplan::ui
