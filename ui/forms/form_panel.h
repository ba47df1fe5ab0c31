#pragma once

#include "ui/base/workspace.h"

#include <QScrollArea>

class QSpacerItem;
class QToolButton;

namespace beplan::ui {

class BoundForm;
class DesignList;
class NoticeLabel;

/// The left side of the window: the assumptions, the list of designs, and the selected design.
class FormPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit FormPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Whether some field holds text that has not reached the study.
    [[nodiscard]] bool hasTypo() const;
    [[nodiscard]] QList<QAction*> designActions() const;
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void typosChanged();

private:
    struct Section {
        BoundForm* form;
        bool ofDesign;
        QToolButton* fold; ///< null if it is always open
    };

    void resizeEvent(QResizeEvent* event) override;
    void load(const void* source);
    void showProblems();

    Workspace& workspace_;
    std::vector<Section> sections_;
    DesignList* designs_;
    NoticeLabel* otherProblem_;
    QSpacerItem* strut_;
    std::size_t shownDesign_ = 0;
};

} // namespace beplan::ui
