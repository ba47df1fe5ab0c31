#pragma once

#include "core/data/data_preview.h"
#include "ui/base/form.h"

namespace beplan::ui {

/// The answers about a file: its sheet, metric, test treatment, scale, decimal mark and columns.
class DataMappingForm : public Form {
    Q_OBJECT

public:
    /// Edits `options`, which must outlive the form.
    DataMappingForm(analysis::ReadOptions& options, analysis::MetricScope scope);

    /// Fills the lists, and marks those that are in question.
    void offer(const analysis::DataPreview& preview);
    void focusQuestion();
    /// Takes what is typed into the options. Throws InputError.
    void readNumbers();

    [[nodiscard]] static QString roleName(analysis::ColumnRole role);
    [[nodiscard]] static QString columnTitle(const analysis::DataPreview& preview, int column);

signals:
    void answered();

private:
    ChoiceBox* addChoice(const QString& name, const Row& row, const std::function<void(const ChoiceBox&)>& take);
    void addAnswers();
    void addColumns();
    void addFacts();
    NumberEdit* addNumber(const char* name, const Row& row, Unit unit, std::optional<double> value);
    void offerColumns(const analysis::DataPreview& preview);
    /// Words the list's first entry: a call to choose, or what was found without an answer.
    void mark(ChoiceBox& box, bool asked, const QString& found = {});

    analysis::ReadOptions& options_;
    analysis::MetricScope scope_;
    ChoiceBox* sheet_ = nullptr;
    ChoiceBox* metric_ = nullptr;
    ChoiceBox* test_ = nullptr;
    ChoiceBox* reference_ = nullptr;
    ChoiceBox* scale_ = nullptr;
    ChoiceBox* decimal_ = nullptr;
    NumberEdit* headerRow_ = nullptr;
    ChoiceBox* notDetected_ = nullptr;
    NumberEdit* lastDose_ = nullptr;
    std::array<NumberEdit*, 2> contents_{};
    analysis::PerRole<ChoiceBox*> columns_;
    std::vector<ChoiceBox*> asked_;
};

} // namespace beplan::ui
