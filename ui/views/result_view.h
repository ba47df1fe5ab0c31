#pragma once

#include "ui/base/workspace.h"

#include <QWidget>

class QHBoxLayout;

namespace beplan::ui {

class ChoiceBox;

/// A tab of results. It is brought up to date while it is visible, and when it becomes so.
class ResultView : public QWidget {
    Q_OBJECT

public:
    /// Whether it still shows what an earlier study or selection gave.
    [[nodiscard]] bool isOutdated() const { return outdated_; }

signals:
    void outdatedChanged();

protected:
    ResultView(Workspace& shared, QWidget* parent);

    /// Shows the results, at once or through a job owned by this view, and then calls markCurrent().
    virtual void refresh(const std::shared_ptr<const StudyResult>& result) = 0;
    void invalidate();
    void markCurrent();

    /// Whether the view can show this design. For a selected one that it cannot, it shows the first that it can.
    [[nodiscard]] virtual bool offers(const DesignResult& /*design*/) const { return true; }
    /// A list of the designs that follows, and changes, the selection.
    ChoiceBox* addDesignChoice(QHBoxLayout* bar);
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    Workspace& workspace;

private:
    void setOutdated(bool outdated);

    bool outdated_ = true;
};

} // namespace beplan::ui
