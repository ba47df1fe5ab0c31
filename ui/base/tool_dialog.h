#pragma once

#include "ui/base/form.h"
#include "ui/base/workspace.h"

#include <QDialog>

class QDialogButtonBox;
class QProgressBar;
class QPushButton;
class QVBoxLayout;

namespace beplan::ui {

class FigurePane;
class TableView;

/// A figure pane whose Export button opens the export dialog.
FigurePane* exportableFigurePane(QWidget* parent = nullptr);

/// The frame of a tool: inputs on the left, results on the right, and a job that shows its progress and can be stopped.
/// Editing an input withdraws the result, so that what is applied is always what is shown.
class ToolDialog : public QDialog {
    Q_OBJECT

public:
    /// Computes; connected to the main button. Bad input is shown at its field.
    void compute();

protected:
    ToolDialog(Workspace& shared, const QString& title, const QString& introduction, QWidget* parent);

    /// Reads the inputs, which may throw InputError, and calls run().
    virtual void start() = 0;

    template <class Work, class Done>
    void run(Work work, Done done) {
        workspace.jobs.start(
            this, std::move(work),
            [this, done = std::move(done)](auto result) {
                setResultValid(true);
                done(std::move(result));
            },
            [this](const JobFailure& failure) { showFailure(failure); });
    }

    NumberEdit* addNumber(const Form::Row& row, Unit unit, std::optional<double> value);
    QLineEdit* addText(const Form::Row& row, const QString& text);
    ChoiceBox* addChoice(const Form::Row& row, const QStringList& choices);
    QCheckBox* addCheck(const Form::Row& row);
    /// A part of the result that fills the space beneath the inputs.
    void addAside(QWidget* widget);
    /// A button that is enabled while there is a valid result.
    QPushButton* addResultButton(const QString& text, const QString& help, const std::function<void()>& action);

    /// False, with a message, if the study has no room for another design.
    bool addToStudy(const Candidate& candidate);

    /// The result in words, above the results.
    void setConclusion(const QString& text);
    /// Withdraws the result.
    void showFailure(const JobFailure& failure);
    void setResultValid(bool valid);
    /// For an input that changed: withdraws the result, and in a tool that is quick enough computes anew.
    void inputEdited();
    void setComputesLive();
    void done(int result) override;

    Workspace& workspace;
    Form* form;
    QVBoxLayout* results;

private:
    void showActivity();

    QLabel* conclusion_;
    NoticeLabel* problem_;
    QWidget* resultArea_;
    QWidget* aside_;
    QProgressBar* progress_;
    QPushButton* computeButton_;
    QDialogButtonBox* buttons_;
    std::vector<QPushButton*> resultButtons_;
    bool live_ = false;
};

} // namespace beplan::ui
