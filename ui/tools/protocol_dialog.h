#pragma once

#include "core/reports/trial_protocol.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

class DocumentView;

/// Freezes the trial's protocol, or amends it. It shows the rules, or what changes and with what effect, before they
/// apply.
class ProtocolDialog : public ToolDialog {
    Q_OBJECT

public:
    using Change = std::function<void(TrialRules&)>;

    /// Calls `then` with the document's trial: at once if that is frozen, and otherwise as the user has frozen it. It
    /// is for `then` to store it, together with what has arrived.
    static void withFrozenTrial(Workspace& shared, QWidget* parent, const std::function<void(const Trial&)>& then);
    /// Without a `change` the user chooses a design, and the rest comes from the planning form.
    static ProtocolDialog* amend(Workspace& shared, QWidget* parent, const Change& change = {});

private:
    ProtocolDialog(Workspace& shared, Change change, QWidget* parent);

    void addDesignChoice();
    void start() override;
    void confirm();

    Trial trial_;
    Change change_;
    std::vector<Candidate> candidates_; ///< the study's designs, and then the published methods
    QLineEdit* title_ = nullptr;
    ChoiceBox* design_ = nullptr;
    QLineEdit* reason_ = nullptr;
    DocumentView* details_;
    TrialRules rules_;
    std::optional<analysis::Decision> decisionBefore_;
};

} // namespace beplan::ui
