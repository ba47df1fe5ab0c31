#pragma once

#include "core/planning/programme_outlook.h"
#include "ui/base/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;

namespace beplan::ui {

class FigurePane;
class NoticeLabel;
class TableView;

/// The chance that all studies pass, the tree of the outcomes, and whether a pilot is worth it. It is computed while it
/// is visible.
class ProgrammeView : public QWidget {
    Q_OBJECT

public:
    explicit ProgrammeView(Workspace& workspace, QWidget* parent = nullptr);

signals:
    void problemChanged(const std::optional<beplan::ui::JobFailure>& problem);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void takeBest();
    QLayout* exportButtons();
    void invalidate();
    void showOutlook(const ProgrammeOutlook& outlook);
    void showPilots(const ProgrammePlan& plan, const std::optional<PilotComparison>& comparison);
    void showFailure(const JobFailure& failure);

    Workspace& workspace_;
    QLabel* headline_;
    QLabel* advice_;
    QPushButton* take_ = nullptr;
    NoticeLabel* warnings_;
    QTabWidget* pages_;
    TableView* studies_;
    FigurePane* outcomes_;
    TableView* openings_;
    FigurePane* pilots_;
    std::vector<QPushButton*> exports_;
    Opening best_;
    bool outdated_ = true;
};

} // namespace beplan::ui
