#pragma once

#include "ui/views/result_view.h"

class QLabel;
class QVBoxLayout;

namespace beplan::ui {

class TableView;

/// The verdict, the warnings, and the table with a column for each design.
class OverviewView : public ResultView {
    Q_OBJECT

public:
    explicit OverviewView(Workspace& shared, QWidget* parent = nullptr);

signals:
    void adjustRequested(std::size_t design);

private:
    class VerdictRow;
    class WarningRow;

    void refresh(const std::shared_ptr<const StudyResult>& result) override;

    QLabel* summary_;
    QVBoxLayout* verdicts_;
    QVBoxLayout* warnings_;
    TableView* table_;
};

} // namespace beplan::ui
