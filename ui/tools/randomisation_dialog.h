#pragma once

#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The randomisation list of either stage. A list that is kept or exported is frozen with the protocol, and only an
/// amendment replaces it.
class RandomisationDialog : public ToolDialog {
    Q_OBJECT

public:
    /// Has the protocol frozen first, if it is not yet.
    static void openFor(Workspace& shared, QWidget* parent, int stage);

private:
    RandomisationDialog(Workspace& shared, Trial frozen, QWidget* parent);

    /// The trial's list for stage 1 or 2, or else a proposal.
    void showStage(int stage);
    [[nodiscard]] const std::optional<analysis::RandomisationRequest>& keptList() const;
    /// Calls `then` once the list on show is the trial's.
    void keep(const std::function<void()>& then);

    void start() override;
    void fill(const analysis::RandomisationRequest& request);
    [[nodiscard]] analysis::RandomisationRequest typedRequest() const;
    void exportList();

    Trial trial_; ///< the document has it once a list is kept
    ChoiceBox* stage_;
    ChoiceBox* layout_;
    QLineEdit* subjects_;
    NumberEdit* blockSize_;
    NumberEdit* firstSubject_;
    QLineEdit* seed_;
    NoticeLabel* warnings_;
    TableView* table_;
    QPushButton* reset_ = nullptr;
    QPushButton* keep_ = nullptr;
    std::optional<analysis::RandomisationRequest> proposal_; ///< none if the study gives no size
    analysis::Randomisation list_;
};

} // namespace beplan::ui
