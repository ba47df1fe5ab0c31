#pragma once

#include "core/planning/cv_results.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The earlier studies behind the CVs and ratios, one at a time, and what they mean for the study's designs.
class EvidenceDialog : public ToolDialog {
    Q_OBJECT

public:
    EvidenceDialog(Workspace& shared, QWidget* parent);

private:
    struct MetricRow {
        QLineEdit* interval;
        NumberEdit* cv;
        NumberEdit* ratio;
        NumberEdit* df;
    };
    using EarlierStudy = std::vector<EarlierResult>; ///< one for each metric; it may be blank

    void addMetricRows();
    void start() override;
    void listStudies();
    void showStudy(std::size_t study);
    /// These throw InputError.
    void readShownStudy();
    [[nodiscard]] Study informedStudy() const;
    void apply(const std::function<Study(Study)>& finish);

    std::vector<EarlierStudy> studies_; ///< the last is blank, for one more
    std::size_t shown_ = 0;
    ChoiceBox* study_;
    QLineEdit* name_;
    ChoiceBox* layout_;
    QLineEdit* sizes_;
    NumberEdit* level_;
    std::vector<MetricRow> rows_;
    ChoiceBox* informing_ = nullptr;
    NumberEdit* confidence_ = nullptr;
    TableView* estimates_;
    TableView* designs_;
};

} // namespace beplan::ui
