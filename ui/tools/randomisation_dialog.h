#pragma once

#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The randomisation list of either stage. Whatever list it shows is kept in the study, so that it is the same later.
class RandomisationDialog : public ToolDialog {
    Q_OBJECT

public:
    RandomisationDialog(Workspace& shared, QWidget* parent);

    /// The study's list for stage 1 or 2, or else a proposal.
    void showStage(int stage);

private:
    void start() override;
    void fill(const analysis::RandomisationRequest& request);
    [[nodiscard]] analysis::RandomisationRequest typedRequest() const;
    void exportList();

    ChoiceBox* stage_;
    ChoiceBox* layout_;
    QLineEdit* subjects_;
    NumberEdit* blockSize_;
    NumberEdit* firstSubject_;
    QLineEdit* seed_;
    NoticeLabel* warnings_;
    TableView* table_;
    QPushButton* reset_ = nullptr;
    std::optional<analysis::RandomisationRequest> proposal_; ///< none if the study gives no size
    analysis::Randomisation list_;
};

} // namespace beplan::ui
