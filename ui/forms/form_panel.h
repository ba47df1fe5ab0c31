#pragma once

#include "ui/base/workspace.h"

#include <QWidget>

class QToolButton;

namespace beplan::ui {

class BoundForm;
class DesignList;
class NoticeLabel;

/// The left side of the window: the assumptions above, and beneath them the list of designs and the selected design.
/// Each half scrolls by itself, so that a fold which is opened in one never pushes the other out of sight.
class FormPanel : public QWidget {
    Q_OBJECT

public:
    explicit FormPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Whether some field holds text that has not reached the study.
    [[nodiscard]] bool hasTypo() const;
    [[nodiscard]] QList<QAction*> designActions() const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void typosChanged();
    void evidenceRequested();

private:
    class Half;
    struct Section {
        BoundForm* form;
        bool ofDesign;
        QToolButton* fold; ///< null if it is always open
    };

    void resizeEvent(QResizeEvent* event) override;
    void shareHeight();
    void load(const void* source);
    void showProblems();

    Workspace& workspace_;
    std::vector<Section> sections_;
    DesignList* designs_;
    NoticeLabel* otherProblem_;
    Half* assumptions_;
    Half* chosen_;
    std::size_t shownDesign_ = 0;
};

} // namespace beplan::ui
