#pragma once

#include "core/reports/profile_figures.h"

#include <QDialog>

#include <memory>

class QLineEdit;

namespace beplan::ui {

class ChoiceBox;
class NoticeLabel;
class StudyDocument;

/// What becomes of one sample, and why. It deletes itself when closed.
class SampleDialog : public QDialog {
    Q_OBJECT

public:
    /// `places` are the samples at one point of a chart.
    SampleDialog(StudyDocument& document, std::size_t stage, std::shared_ptr<const analysis::ProfileSet> profiles,
                 std::vector<SamplePlace> places, QWidget* parent);

    /// Stores the choice as one step of the history, or asks for its reason.
    void accept() override;

private:
    void offerUses();

    StudyDocument& document_;
    std::size_t stage_;
    std::shared_ptr<const analysis::ProfileSet> profiles_;
    std::vector<SamplePlace> places_;
    ChoiceBox* sample_;
    ChoiceBox* use_;
    QLineEdit* reason_;
    NoticeLabel* problem_;
};

} // namespace beplan::ui
