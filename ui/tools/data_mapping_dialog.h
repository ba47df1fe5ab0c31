#pragma once

#include "ui/base/form.h"
#include "ui/tools/data_loading.h"

#include <QDialog>

class QPushButton;

namespace beplan::ui {

class TableView;

/// Shows the first rows of a file and asks what the reader cannot tell: the sheet, the columns, the metric, the test
/// treatment, the scale and the decimal mark. It can be accepted once no question is left.
class DataMappingDialog : public QDialog {
    Q_OBJECT

public:
    DataMappingDialog(JobRunner& jobs, LoadedData loaded, QWidget* parent);

    [[nodiscard]] const LoadedData& loaded() const { return loaded_; }

private:
    void addRows();
    ChoiceBox* addChoice(const char* name, const Form::Row& row, const std::function<void(const ChoiceBox&)>& take);
    void reread();
    void showChoices();
    void showPreview();
    void showState();
    [[nodiscard]] static QString roleName(analysis::ColumnRole role);
    [[nodiscard]] QString columnTitle(int column) const;
    /// How the ReadOptions name a column: by its header if that is unique, else by its position.
    [[nodiscard]] std::string columnKey(int column) const;

    JobRunner& jobs_;
    LoadedData loaded_;
    Form* form_;
    NoticeLabel* problem_;
    QLabel* status_;
    TableView* preview_;
    QPushButton* accept_ = nullptr;
    ChoiceBox* sheet_ = nullptr;
    NumberEdit* headerRow_ = nullptr;
    ChoiceBox* metric_ = nullptr;
    ChoiceBox* test_ = nullptr;
    ChoiceBox* reference_ = nullptr;
    analysis::PerRole<ChoiceBox*> columns_;
};

} // namespace beplan::ui
