#include "ui/tools/evaluate_results.h"

#include "ui/base/document_view.h"
#include "ui/base/tool_dialog.h"
#include "ui/charts/figure_pane.h"

#include <QTabBar>

namespace beplan::ui {

EvaluationTabs::EvaluationTabs(QWidget* parent)
    : QTabWidget(parent), text_(new DocumentView), interval_(exportableFigurePane()), path_(exportableFigurePane()) {
    const auto add = [this](QWidget* page, const QString& name, const QString& help) {
        page->setAccessibleName(name);
        setTabToolTip(addTab(page, name), help);
    };
    add(text_, tr("Numbers"), tr("The estimates, the ANOVA, what was left out, and the method"));
    add(interval_, tr("Interval"), tr("The confidence interval against the acceptance limits"));
    add(path_, tr("Decision path"), tr("The way that the study took through the decision scheme"));
    text_->setToolTip(tr("The result; select and copy any part of it"));
    tabBar()->setAccessibleName(tr("Views of the result"));
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
    setBlocks({});
}

void EvaluationTabs::setBlocks(const std::vector<ReportBlock>& blocks) {
    text_->setBlocks(blocks);
    const auto showFigure = [&]<class Plot>(FigurePane* pane, std::type_identity<Plot>) {
        const auto found = std::ranges::find_if(blocks, [](const ReportBlock& block) {
            const auto* figure = std::get_if<Figure>(&block);
            return figure != nullptr && std::holds_alternative<Plot>(figure->plot);
        });
        if (found != blocks.end())
            pane->setFigure(std::get<Figure>(*found));
        else if (currentWidget() == pane)
            setCurrentWidget(text_);
        setTabVisible(indexOf(pane), found != blocks.end());
    };
    showFigure(interval_, std::type_identity<IntervalPlot>{});
    showFigure(path_, std::type_identity<Flowchart>{});
}

} // namespace beplan::ui
