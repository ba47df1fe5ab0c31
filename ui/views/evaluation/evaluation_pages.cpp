#include "ui/views/evaluation/evaluation_pages.h"

#include "core/document/text.h"
#include "core/reports/analysis_report.h"
#include "core/reports/analysis_tables.h"
#include "core/reports/secondary_report.h"
#include "ui/base/document_view.h"
#include "ui/base/tool_dialog.h"
#include "ui/charts/figure_pane.h"
#include "ui/views/evaluation/profiles_page.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QSet>
#include <QTabBar>

namespace beplan::ui {

EvaluationContent::EvaluationContent(TrialAnalysis result)
    : analysed(std::move(result)), conclusion(trialConclusion(analysed)),
      forest(forestFigure(analysed)), numbers{partsTable(analysed)}, data(dataBlocks(analysed)),
      methods(methodBlocks(analysed)) {
    for (const QString& warning : analysed.warnings)
        numbers.emplace_back(Paragraph{warning, ParagraphKind::Warning});
    std::ranges::move(secondaryBlocks(analysed.described), std::back_inserter(numbers));
    for (std::size_t metric = 0; metric < analysed.metrics.size(); ++metric) {
        numbers.emplace_back(Heading{analysed.metrics[metric].name});
        for (ReportBlock& block : metricBlocks(analysed, metric)) {
            if (auto* figure = std::get_if<Figure>(&block))
                subjects.push_back(std::move(*figure));
            else
                numbers.push_back(std::move(block));
        }
    }
    QSet<QString> leftOut;
    for (const PartAnalysis& part : analysed.parts)
        for (const analysis::Exclusion& exclusion : part.run.exclusions())
            leftOut.insert(QString::fromStdString(exclusion.subject));
    subjectsLeftOut = leftOut.size();
    for (const DistinctPart& part : distinctParts(analysed))
        for (std::optional<Figure> figure : {pathFigure(part), interimFigure(part)})
            if (figure)
                paths.push_back(std::move(*figure));
}

/// One of several figures, with a list of them unless there is only one.
class EvaluationPages::FigureChoice : public QWidget {
public:
    FigureChoice() : list_(new ChoiceBox), pane_(exportableFigurePane()) {
        list_->setObjectName("figureChoice");
        list_->setAccessibleName(EvaluationPages::tr("Figure"));
        list_->setToolTip(EvaluationPages::tr("The figure that is shown"));
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 6, 0, 0);
        layout->addWidget(list_);
        layout->addWidget(pane_, 1);
        connect(list_, &QComboBox::activated, this, [this](int index) { pane_->setFigure(figures_.at(index)); });
    }

    void setFigures(std::vector<Figure> figures) {
        figures_ = std::move(figures);
        const int chosen = std::max(0, std::min(list_->currentIndex(), static_cast<int>(figures_.size()) - 1));
        list_->clear();
        for (const Figure& figure : figures_)
            list_->addItem(figure.title);
        list_->setCurrentIndex(chosen);
        list_->setVisible(figures_.size() > 1);
        if (!figures_.empty())
            pane_->setFigure(figures_[chosen]);
    }

private:
    ChoiceBox* list_;
    FigurePane* pane_;
    std::vector<Figure> figures_;
};

EvaluationPages::EvaluationPages(StudyDocument& document, QWidget* options, QWidget* parent)
    : QTabWidget(parent), forest_(new FigureChoice), profiles_(new ProfilesPage(document)), subjects_(new FigureChoice),
      paths_(new FigureChoice), numbers_(new DocumentView), data_(new DocumentView), methods_(new DocumentView) {
    const auto add = [this](QWidget* page, const QString& name, const QString& help) {
        page->setAccessibleName(name);
        if (qobject_cast<DocumentView*>(page) != nullptr)
            page->setToolTip(tr("The result; select and copy any part of it"));
        setTabToolTip(addTab(page, name), help);
    };
    auto* scroller = new QScrollArea;
    scroller->setWidget(options);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    add(forest_, tr("Intervals"), tr("Each confidence interval against its acceptance limits"));
    add(profiles_, tr("Profiles"), tr("The concentrations over time, their terminal fits and the checks on them"));
    add(subjects_, tr("Subjects"), tr("Each subject's values and ratio"));
    add(paths_, tr("Decision path"), tr("The way that the study took through the decision scheme"));
    add(numbers_, tr("Numbers"), tr("The estimates, the means, the CVs and the ANOVA"));
    add(data_, tr("Left out"), tr("The sources, and all that was left out, with the reasons"));
    add(methods_, tr("Methods"), tr("How the data were evaluated"));
    add(scroller, tr("Options"), tr("Which metrics count, and the model"));
    setObjectName("evaluationPages");
    tabBar()->setAccessibleName(tr("Views of the result"));
    tabBar()->setToolTip(tr("Views of the result"));
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
}

void EvaluationPages::setContent(const EvaluationContent* content) {
    const bool hadContent = isTabVisible(0);
    const int shown = currentIndex();
    for (int page = 0; page < count() - 1; ++page)
        setTabVisible(page, content != nullptr);
    if (content == nullptr) {
        setCurrentIndex(count() - 1);
        return;
    }
    forest_->setFigures({content->forest});
    subjects_->setFigures(content->subjects);
    profiles_->setProfiles(content->analysed.profiles);
    setTabVisible(indexOf(profiles_), !profiles_->isEmpty());
    paths_->setFigures(content->paths);
    numbers_->setBlocks(content->numbers);
    data_->setBlocks(content->data);
    setTabText(indexOf(data_), content->subjectsLeftOut > 0
                                   ? tr("Subjects left out: %1").arg(Text::count(content->subjectsLeftOut))
                                   : tr("Left out"));
    methods_->setBlocks(content->methods);
    setTabVisible(indexOf(subjects_), !content->subjects.empty());
    setTabVisible(indexOf(paths_), !content->paths.empty());
    setCurrentIndex(hadContent && isTabVisible(shown) ? shown : 0);
}

} // namespace beplan::ui
