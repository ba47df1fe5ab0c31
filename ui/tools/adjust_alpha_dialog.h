#pragma once

#include "ui/base/tool_dialog.h"
#include "ui/tools/design_choice.h"

namespace beplan::ui {

/// Finds the largest α that controls the type I error over a region, shows the map before and after, and applies it.
class AdjustAlphaDialog : public ToolDialog {
    Q_OBJECT

public:
    /// The workspace's results must be current, as for every tool that works on its designs.
    AdjustAlphaDialog(Workspace& shared, QWidget* parent);

private:
    void start() override;
    void loadDesign();
    void showCvRange();
    void apply();
    [[nodiscard]] const DesignResult& design() const;

    std::shared_ptr<const StudyResult> study_;
    DesignChoice choice_;
    ChoiceBox* design_;
    QLineEdit* sizes_;
    QCheckBox* anyCv_;
    NumberEdit* lowestCv_;
    NumberEdit* highestCv_;
    QCheckBox* holdAlpha1_;
    FigurePane* before_;
    FigurePane* after_;
    std::optional<Design> adjusted_;
};

} // namespace beplan::ui
