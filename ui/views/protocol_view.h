#pragma once

#include "ui/views/result_view.h"

namespace beplan::ui {

class DocumentView;

/// The statistical-methods text of the selected design, in the language of reports.
class ProtocolView : public ResultView {
    Q_OBJECT

public:
    explicit ProtocolView(Workspace& shared, QWidget* parent = nullptr);

    using ResultView::invalidate;
    void exportText();

private:
    void refresh(const std::shared_ptr<const StudyResult>& result) override;

    DocumentView* text_;
};

} // namespace beplan::ui
