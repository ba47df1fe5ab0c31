#pragma once

#include "ui/base/form.h"
#include "ui/base/study_document.h"

#include <QDialog>

namespace beplan::ui {

/// A line for each metric and stage, to be filled in from a report. It deletes itself when closed.
class SummariesDialog : public QDialog {
    Q_OBJECT

public:
    SummariesDialog(StudyDocument& document, Trial frozen, QWidget* parent);

    /// Stores the numbers in the study, or says which is wrong.
    void accept() override;

private:
    struct Line {
        QString metric;
        std::size_t stage = 0;
        QString name;
        QLineEdit* size = nullptr;
        std::array<NumberEdit*, 5> numbers{}; ///< the estimate, the CV, the test's CV, the reference's mean and CVwR
    };

    void addLine(const QString& metric, std::size_t stage, const analysis::ReportedStage* given);
    void showColumns();
    [[nodiscard]] Layout chosenLayout() const;
    /// None for an empty line. Throws InputError, with the focus on the field at fault.
    static std::optional<analysis::ReportedStage> read(const Line& line);

    StudyDocument& document_;
    Trial start_; ///< the study's, frozen
    ChoiceBox* layout_;
    ChoiceBox* secondLayout_;
    QGridLayout* grid_;
    NoticeLabel* problem_;
    QStringList headers_;
    std::vector<Line> lines_;
};

} // namespace beplan::ui
