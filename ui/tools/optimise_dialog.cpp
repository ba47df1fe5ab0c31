#include "ui/tools/optimise_dialog.h"

#include "core/catalogue/frameworks.h"
#include "core/catalogue/methods.h"
#include "core/design/checks.h"
#include "core/planning/comparison.h"
#include "core/planning/description.h"
#include "core/reports/optimised_design.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/table_view.h"

#include <QBoxLayout>
#include <QPushButton>

namespace beplan::ui {
namespace {

std::vector<Candidate> startingDesigns(const Study& study) {
    std::vector<Candidate> starts;
    for (const char* id : {"xu-e-high", "xu-f-high", "xu-e-low", "xu-f-low", "two-stage-abel"})
        starts.push_back({.design = designForMethod(id), .origin = id});
    for (const Candidate& own : study.designs)
        if (canBeOptimised(own.design.staging))
            starts.push_back(own);
    return starts;
}

QStringList namesOf(const Study& study, const std::vector<Candidate>& designs) {
    QStringList names;
    for (const Candidate& design : designs)
        names += displayName(study, design);
    return names;
}

} // namespace

OptimiseDialog::OptimiseDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Optimise design"),
                 tr("Finds the two alphas, the first stage, and the futility bound or the threshold for a replicate "
                    "stage 2, that cost least over a range of CVs, while the type I error and the power hold at each "
                    "of them (after Xu et al. 2016)."),
                 parent),
      starts_(startingDesigns(shared.document.study())),
      start_(addChoice(
          {tr("Start from"), tr("The design whose other settings are kept, and with which the result is compared.")},
          namesOf(shared.document.study(), starts_))),
      type_(addChoice({tr("Scheme"), tr("Type 1 is Xu's method E, type 2 method F.")},
                      {tr("Type 1: test first"), tr("Type 2: power first")})),
      lowestCv_(addNumber({tr("Lowest CV"), tr("The lower end of the true CVs to cover.")}, Unit::Percent, {})),
      highestCv_(
          addNumber({tr("Highest CV"), tr("The upper end of the true CVs to cover."), {Field::Cv}}, Unit::Percent, {})),
      anyCv_(addCheck({tr("Hold the level at any CV"),
                       tr("The true CV is unknown, so the type I error is held at every CV from 5% to 100%.")})),
      cap_(addNumber({tr("Cap on N"), tr("A larger total is lowered to this, and the study goes on."), {Field::Cap}},
                     Unit::Whole, {})),
      ratio_(addNumber({tr("Assumed ratio"),
                        tr("The ratio for sizing stage 2, and at which the power must hold."),
                        {Field::AssumedRatio}},
                       Unit::Percent, {})),
      power_(addNumber(
          {tr("Target power"), tr("The power that must hold at every CV of the range."), {Field::InnerTargetPower}},
          Unit::Percent, {})),
      sizes_(addText({tr("Sizes"), tr("The sizes of stage 1 to try, such as “12:60:2”."), {Field::N1}}, {})),
      objective_(addChoice({tr("Minimise"), tr("Xu's cost punishes a mean size above the fixed design's quadratically, "
                                               "over true ratios from 70% to 100%. "
                                               "The other two are taken at the assumed ratio.")},
                           {tr("Xu's cost"), tr("Mean sample size"), tr("Mean administrations")})),
      table_(new TableView), contour_(exportableFigurePane()) {
    anyCv_->setObjectName("anyCv");
    anyCv_->setChecked(true);
    cap_->allowEmpty(tr("none"));
    sizes_->setObjectName("sizes");
    sizes_->setPlaceholderText(tr("automatic"));
    start_->setObjectName("start");
    lowestCv_->setObjectName("lowestCv");
    highestCv_->setObjectName("highestCv");
    table_->setAccessibleName(tr("The optimum beside the starting design"));
    table_->fitHeightToRows(true);
    contour_->setMessage(tr("Press Compute. The search takes some seconds."));
    table_->hide();
    results->addWidget(table_);
    results->addWidget(contour_, 1);
    addResultButton(tr("Add to the study"), tr("Add the optimal design to the comparison"), [this] {
        if (addToStudy(optimum_))
            accept();
    })->setObjectName("apply");
    connect(start_, &QComboBox::activated, this, &OptimiseDialog::loadStart);
    if (const auto selected = std::ranges::find(starts_, shared.document.selectedDesign());
        selected != starts_.end() && selected->design.isNew())
        start_->setCurrentIndex(static_cast<int>(selected - starts_.begin()));
    loadStart();
}

void OptimiseDialog::loadStart() {
    const Candidate& start = starts_[start_->currentIndex()];
    const Framework* published = findFramework(start.origin);
    const std::vector<Metric>& metrics = workspace.document.study().metrics;
    const double cv =
        std::ranges::max(metrics, {}, [](const Metric& metric) { return metric.scenario.cv; }).scenario.cv;
    const Interval cvs = published != nullptr && published->n1SearchRange
                             ? published->cvRange
                             : Interval{std::max(0.05, cv - 0.10), cv + 0.10};
    type_->setCurrentIndex(start.design.staging->powerFirst() ? 1 : 0);
    objective_->setCurrentIndex(static_cast<int>(usualObjective(start.design.staging.value())));
    lowestCv_->setValue(cvs.lower);
    highestCv_->setValue(cvs.upper);
    cap_->setValue(start.design.staging->cap);
    ratio_->setValue(start.design.staging->assumedRatio.value_or(0.95));
    power_->setValue(start.design.staging->targetPower);
}

void OptimiseDialog::start() {
    const Candidate& start = starts_[start_->currentIndex()];
    const Study& study = workspace.document.study();
    Design asked = start.design;
    OptimumRequest request{{.metric = hardestMetric(study), .continuous = true}};
    asked.staging->order = type_->currentIndex() == 0 ? InterimOrder::TestFirst : InterimOrder::PowerFirst;
    asked.staging->assumedRatio = ratio_->value(Field::AssumedRatio);
    asked.staging->targetPower = power_->value(Field::InnerTargetPower).value();
    const std::optional<double> cap = cap_->value(Field::Cap);
    asked.staging->cap = cap ? std::optional(static_cast<int>(std::clamp(*cap, -1e9, 1e9))) : std::nullopt;
    request.cvs = costGrid(checkedCvRange({lowestCv_->value(Field::Cv).value(), highestCv_->value(Field::Cv).value()}));
    if (!sizes_->text().trimmed().isEmpty())
        request.firstStages = parseWholeList(sizes_->text(), Field::N1);
    request.objective = static_cast<Objective>(objective_->currentIndex());
    request.holding = anyCv_->isChecked() ? Holding::AtAnyCv : Holding::InRegion;
    run([study, start, asked,
         request](const JobContext& job) { return optimiseFrom(study, start, asked, request, job.control); },
        [this](OptimisedDesign found) {
            optimum_ = found.candidate;
            setConclusion(found.conclusion);
            table_->setTable(std::move(found.comparison));
            table_->show();
            contour_->setFigure(std::move(found.contour));
        });
}

} // namespace beplan::ui
