#pragma once

#include "core/data/data_preview.h"
#include "core/nca/dataset.h"
#include "ui/base/job_runner.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTabWidget;

namespace beplan::ui {

class DataMappingForm;
class DataOmissionsPanel;
class NoticeLabel;
class TableView;

/// Asks all that the reader cannot tell about a file, beside the table as it will be read, and lets the user filter
/// rows and exclude subjects or periods. It can be accepted once no question is left, and deletes itself when closed.
class DataMappingDialog : public QDialog {
    Q_OBJECT

public:
    /// `name` is the file's, or empty for pasted cells.
    DataMappingDialog(JobRunner& jobs, const QString& name, std::shared_ptr<const analysis::Workbook> workbook,
                      analysis::ReadOptions options, analysis::MetricScope scope, QWidget* parent = nullptr,
                      analysis::ProfileRequest request = {});

    [[nodiscard]] const analysis::ReadOptions& options() const { return options_; }

    void accept() override;

private:
    void reread();
    void showPreview(analysis::DataPreview preview);
    void offerRow(int index);

    JobRunner& jobs_;
    std::shared_ptr<const analysis::Workbook> workbook_;
    analysis::ReadOptions options_;
    analysis::MetricScope scope_;
    analysis::ProfileRequest request_;
    analysis::DataPreview preview_;
    DataMappingForm* form_;
    DataOmissionsPanel* omissions_;
    NoticeLabel* questions_;
    QTabWidget* tabs_;
    TableView* asRead_;
    TableView* asSaved_;
    QLabel* status_;
    QPushButton* accept_ = nullptr;
};

} // namespace beplan::ui
