#pragma once

#include "core/catalogue/methods.h"
#include "core/results/analysis_study.h"
#include "ui/base/report_saving.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

class DataSlot;
class EvaluationTabs;
class StageInputs;

/// The tool "Evaluate data": the decision of a real study, from summary statistics or from subject data.
class EvaluateDialog : public ToolDialog {
    Q_OBJECT

public:
    EvaluateDialog(Workspace& shared, QWidget* parent);

    /// Evaluates this file, in place of any data that were loaded before.
    void openFile(const QString& path);

signals:
    /// The builder holds the results by value. Its blocks start with a heading of level 1.
    void addToReport(beplan::ui::ReportBuilder builder);

private:
    /// A design of the study by its index, or a method of the catalogue.
    using Choice = std::variant<std::size_t, Method>;
    using Evaluation = std::function<MetricInput(Design&)>;

    void addDesignRows();
    void addInputRows();
    void addOptionRows();
    void addResults();
    ChoiceBox* addOption(const char* name, const Form::Row& row, const QStringList& entries);
    QCheckBox* addSwitch(const char* name, const Form::Row& row);
    DataSlot* addSlot(const char* name, const Form::Row& row, DataSlot* slot);

    [[nodiscard]] const Choice& choice() const;
    /// None for a design of one stage.
    [[nodiscard]] std::optional<Plan> twoStagePlan() const;
    [[nodiscard]] bool fromSummaries() const;
    [[nodiscard]] bool parallel() const;
    [[nodiscard]] std::optional<ParallelTest> chosenTest() const;

    void designChanged();
    void dataChanged();
    void optionChanged();
    void showRows();
    void showInstructions();

    void start() override;
    /// These two are empty if the inputs are incomplete, which has then been said.
    Evaluation evaluationOfSummaries();
    Evaluation evaluationOfSubjects();
    void useObservedCv();
    [[nodiscard]] ReportBuilder reportBuilder() const;

    Study study_; ///< as it was when the tool opened: taking over a CV must not move an adjusted α
    std::vector<Choice> choices_;
    std::shared_ptr<const StudyAnalysis> analysis_;
    std::string metricRead_;
    ChoiceBox* design_ = nullptr;
    ChoiceBox* metric_ = nullptr;
    ChoiceBox* regulator_ = nullptr;
    ChoiceBox* input_ = nullptr;
    ChoiceBox* groups_ = nullptr;
    ChoiceBox* model_ = nullptr;
    ChoiceBox* test_ = nullptr;
    QCheckBox* secondStage_ = nullptr;
    QCheckBox* sequenceByStage_ = nullptr;
    NumberEdit* dropout_ = nullptr;
    std::array<StageInputs*, 2> stages_{};
    std::array<DataSlot*, 2> slots_{};
    EvaluationTabs* tabs_ = nullptr;
    QLabel* receipt_ = nullptr;
};

} // namespace beplan::ui
