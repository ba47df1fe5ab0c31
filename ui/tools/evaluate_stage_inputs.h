#pragma once

#include "core/analysis/summary_evaluation.h"
#include "ui/base/form.h"

namespace beplan::ui {

/// The rows of a form in which one stage's summary statistics are typed.
class StageInputs : public QObject {
    Q_OBJECT

public:
    /// `stage` is 0 or 1.
    StageInputs(Form& form, int stage);

    struct Shown {
        bool stage = false;
        bool parallel = false;
        bool referenceMean = false;
    };
    void show(Shown shown);

    /// Whether each required row that is shown holds something.
    [[nodiscard]] bool isFilled() const;
    /// Of the rows that are shown. None if an entry is wrong; the form then marks the first such.
    [[nodiscard]] std::optional<analysis::ReportedStage> read() const;

signals:
    void edited();

private:
    Form& form_;
    Shown shown_;
    QLineEdit* size_;
    NumberEdit* ratio_;
    NumberEdit* cv_;
    NumberEdit* cvTest_;
    NumberEdit* mean_;
};

} // namespace beplan::ui
