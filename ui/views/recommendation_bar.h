#pragma once

#include "core/planning/alternatives.h"
#include "ui/base/study_document.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace beplan::ui {

/// The weightiest thing that would change a recommendation.
struct Prospect {
    QString sentence;
    QString further; ///< all the others
    QString action;  ///< empty if it is to be seen in Compare
    std::optional<Alternative> alternative;

    /// On a worker thread.
    static Prospect of(const StudyResult& result, const Control& control);
};

/// The design to run, and in one line what would change that; each with its button.
class RecommendationBar : public QWidget {
    Q_OBJECT

public:
    explicit RecommendationBar(StudyDocument& document, QWidget* parent = nullptr);

    void showHeadline(const StudyResult& result);
    void showProspect(Prospect prospect);
    void forgetProspect();
    /// What follows the headline after a while.
    [[nodiscard]] QWidget* secondLine() const { return secondLine_; }

private:
    QLabel* headline_;
    QPushButton* protocol_;
    QWidget* secondLine_;
    QLabel* change_;
    QPushButton* take_;
    std::optional<std::size_t> winner_;
    Prospect prospect_;
};

} // namespace beplan::ui
