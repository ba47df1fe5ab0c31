#pragma once

#include "ui/base/workspace.h"

#include <QTimer>
#include <QWidget>

class QButtonGroup;
class QLabel;
class QTabWidget;

namespace beplan::ui {

class EvaluationView;
class NoticeLabel;
class ProgrammeView;
class ProtocolView;
class ResultView;

/// The right side of the window: the study's notes, and a tab for each view of the workspace. Results that do not
/// belong to the form as it stands are dimmed and labelled.
class ResultsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(Workspace& workspace, QWidget* parent = nullptr);

    static QString viewName(View view);
    /// The form holds text that has not reached the study.
    void setFormHasTypo(bool typo);
    [[nodiscard]] ProtocolView& protocol() const { return *protocol_; }
    [[nodiscard]] EvaluationView& evaluation() const { return *evaluation_; }

    [[nodiscard]] ProgrammeView& programme() const { return *programme_; }

signals:
    void adjustRequested(std::size_t design);

private:
    QWidget* workspaceSwitch();
    void followDisplay();
    void showNotes();
    void showState();
    /// Null for the evaluation and the programme, which do not show the results of the planning.
    [[nodiscard]] ResultView* currentView() const;

    Workspace& workspace_;
    QLabel* notes_;
    QTabWidget* tabs_;
    QWidget* veil_;
    NoticeLabel* state_;
    ProtocolView* protocol_;
    EvaluationView* evaluation_;
    ProgrammeView* programme_;
    QButtonGroup* workspaces_;
    View planningView_ = View::Overview; ///< the one that was shown last
    QTimer patience_;                    ///< a recomputation that ends within it is not announced
    bool formHasTypo_ = false;
    bool waiting_ = false;
};

} // namespace beplan::ui
