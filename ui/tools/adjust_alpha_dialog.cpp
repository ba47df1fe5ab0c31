#include "ui/tools/adjust_alpha_dialog.h"

#include "core/reports/search_results.h"
#include "ui/charts/figure_pane.h"

#include <QBoxLayout>
#include <QPushButton>

namespace beplan::ui {

AdjustAlphaDialog::AdjustAlphaDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Adjust alpha"),
                 tr("Finds the largest alpha whose type I error stays at the nominal level for every size listed and "
                    "every CV in the range."),
                 parent),
      study_(shared.results.result()),
      choice_(*study_, shared.document.display().design,
              [](const DesignResult& one) { return one.twoStage() || one.design().rule.mayScale(); }),
      design_(addChoice({tr("Design"), tr("A two-stage or reference-scaled design of this study.")}, choice_.names)),
      sizes_(addText({tr("Sizes"),
                      tr("The sizes (n, or n1) to cover, such as “24” or “12:60:2”. Include those to which dropouts "
                         "may take the study."),
                      {Field::N, Field::N1}},
                     {})),
      anyCv_(addCheck({tr("Hold the level at any CV"),
                       tr("The true CV is unknown, so the type I error is held at every CV from 5% to 100%.")})),
      lowestCv_(addNumber({tr("Lowest CV"), tr("The lower end of the true CVs to cover.")}, Unit::Percent,
                          riskRange(study_->study.metrics.front().scenario.cv).lower)),
      highestCv_(addNumber({tr("Highest CV"), tr("The upper end of the true CVs to cover."), {Field::Cv}},
                           Unit::Percent, riskRange(study_->study.metrics.front().scenario.cv).upper)),
      holdAlpha1_(
          addCheck({tr("Hold alpha 1"), tr("Keeps the level of stage 1, and adjusts only that of the final test.")})),
      before_(exportableFigurePane()), after_(exportableFigurePane()) {
    sizes_->setObjectName("sizes");
    lowestCv_->setObjectName("lowestCv");
    highestCv_->setObjectName("highestCv");
    anyCv_->setObjectName("anyCv");
    connect(anyCv_, &QCheckBox::toggled, this, &AdjustAlphaDialog::showCvRange);
    anyCv_->setChecked(true);
    auto* maps = new QHBoxLayout;
    maps->addWidget(before_, 1);
    maps->addWidget(after_, 1);
    results->addLayout(maps, 1);
    before_->setMessage(tr("The map of the type I error before adjusting appears here."));
    after_->setMessage(tr("The map after adjusting appears here."));
    addResultButton(tr("Apply"), tr("Give the design this alpha"), [this] { apply(); })->setObjectName("apply");
    design_->setCurrentIndex(choice_.preferred);
    connect(design_, &QComboBox::activated, this, &AdjustAlphaDialog::loadDesign);
    if (!choice_.indices.empty())
        loadDesign();
    compute();
}

const DesignResult& AdjustAlphaDialog::design() const {
    return study_->designs[choice_.indices.at(design_->currentIndex())];
}

void AdjustAlphaDialog::loadDesign() {
    sizes_->setText(QString::number(design().design().subjects.total));
    form->setRowVisible(holdAlpha1_, design().twoStage());
}

void AdjustAlphaDialog::showCvRange() {
    for (NumberEdit* end : {lowestCv_, highestCv_})
        form->setRowVisible(end, !anyCv_->isChecked());
}

void AdjustAlphaDialog::start() {
    if (choice_.indices.empty())
        throw InputError(
            Field::Method,
            Message::tr("The study has no two-stage or reference-scaled design; only those need an adjusted alpha."));
    std::optional<Interval> cvs;
    if (!anyCv_->isChecked())
        cvs = {lowestCv_->value(Field::Cv).value(), highestCv_->value(Field::Cv).value()};

    const Adjusting what =
        design().twoStage() && holdAlpha1_->isChecked() ? Adjusting::Alpha2Only : Adjusting::AllStages;
    run([study = study_, index = choice_.indices.at(design_->currentIndex()),
         sizes = parseWholeList(sizes_->text(), Field::N), cvs,
         what](const JobContext& job) { return adjustDesign(*study, index, sizes, cvs, what, job.control); },
        [this](AdjustedDesign found) {
            setConclusion(found.conclusion);
            adjusted_ = found.design;
            before_->setFigure(std::move(found.before));
            after_->setFigure(std::move(found.after));
        });
}

void AdjustAlphaDialog::apply() {
    workspace.document.edit(tr("Adjust alpha"), [this](Study& study) {
        Candidate& candidate = study.designs[choice_.indices.at(design_->currentIndex())];
        candidate.design = adjusted_.value();
        candidate.sizedForPower = false; // the α holds for the sizes that were covered
    });
    accept();
}

} // namespace beplan::ui
