// The rows of EvaluateDialog's form, and which of them apply.
#include "core/catalogue/frameworks.h"
#include "core/document/text.h"
#include "core/results/description.h"
#include "ui/tools/data_slot.h"
#include "ui/tools/evaluate_dialog.h"
#include "ui/tools/evaluate_stage_inputs.h"

namespace beplan::ui {

ChoiceBox* EvaluateDialog::addOption(const char* name, const Form::Row& row, const QStringList& entries) {
    auto* box = form->add(row, new ChoiceBox);
    box->setObjectName(name);
    box->addItems(entries);
    connect(box, &QComboBox::activated, this, [this, box] {
        if (box == design_)
            designChanged();
        else
            optionChanged();
    });
    return box;
}

QCheckBox* EvaluateDialog::addSwitch(const char* name, const Form::Row& row) {
    auto* box = form->add(row, new QCheckBox);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, this, &EvaluateDialog::optionChanged);
    return box;
}

DataSlot* EvaluateDialog::addSlot(const char* name, const Form::Row& row, DataSlot* slot) {
    form->add(row, slot)->setObjectName(name);
    connect(slot, &DataSlot::readingStarted, this, &EvaluateDialog::inputEdited);
    connect(slot, &DataSlot::changed, this, &EvaluateDialog::dataChanged);
    connect(slot, &DataSlot::failed, this, [this](const JobFailure& failure) {
        inputEdited();
        showFailure(failure);
    });
    return slot;
}

void EvaluateDialog::addDesignRows() {
    design_ = addOption("design",
                        {tr("Design"),
                         tr("The method of the protocol: one of this study's designs with its settings, or a method "
                            "as it was published."),
                         {Field::Method}},
                        {});
    const auto offer = [this](const QString& label, const Choice& entry) {
        design_->addItem(label, static_cast<int>(choices_.size()));
        choices_.push_back(entry);
    };
    const std::size_t selected = workspace.document.display().design;
    if (selected < study_.designs.size())
        offer(displayName(study_, study_.designs[selected]), selected);
    for (std::size_t index = 0; index < study_.designs.size(); ++index)
        if (index != selected)
            offer(displayName(study_, study_.designs[index]), index);
    design_->insertSeparator(design_->count());
    for (const Method& method : methods())
        offer(Text::of(method.label), method);

    metric_ = addOption("plannedMetric",
                        {tr("Judged as"), tr("Which of the study's metrics this is. It decides the rule that "
                                             "applies, and the CV that is taken over into the planning.")},
                        metricNames(study_));
    regulator_ =
        addOption("regulator", {tr("Regulator"), tr("The regulator whose rules are applied.")}, regulatorNames(study_));
}

void EvaluateDialog::addInputRows() {
    input_ = addOption("input",
                       {tr("Input"), tr("A row for each subject and period; or, for a two-stage design, each stage's "
                                        "size, point estimate and CV.")},
                       {tr("Subject data"), tr("Summary statistics")});
    slots_[0] =
        addSlot("data1", {tr("Data"), tr("The whole study, or its stage 1: a row for each subject and period.")},
                new DataSlot(workspace.jobs, DataSlot::Content::Study));
    slots_[1] = addSlot("data2", {tr("Stage 2"), tr("The subjects of stage 2, if they are not in the data above.")},
                        new DataSlot(workspace.jobs, DataSlot::Content::SecondStage));
    groups_ = addOption("groups", {tr("Layout"), tr("How the treatments were given.")},
                        {tr("2×2 crossover"), tr("Parallel groups")});
    stages_[0] = new StageInputs(*form, 0);
    secondStage_ = addSwitch("secondStage", {tr("Stage 2 is complete"), tr("Enter stage 2 for the final decision.")});
    stages_[1] = new StageInputs(*form, 1);
    for (const StageInputs* stage : stages_)
        connect(stage, &StageInputs::edited, this, &EvaluateDialog::inputEdited);
}

void EvaluateDialog::addOptionRows() {
    dropout_ = form->add({tr("Dropouts"),
                          tr("The share of stage 2 that is expected to drop out, for the number to "
                             "enrol."),
                          {Field::Dropout}},
                         new NumberEdit(Unit::Percent));
    dropout_->setObjectName("dropout");
    dropout_->allowEmpty(tr("None"));
    dropout_->setValue(study_.dropout);
    connect(dropout_, &QLineEdit::textEdited, this, &EvaluateDialog::optionChanged);
    model_ = addOption("model",
                       {tr("Model"),
                        tr("The EMA's Method A takes subjects as a fixed effect, and Method B as a random one (REML). "
                           "They differ only where periods are missing."),
                        {Field::Model}},
                       {tr("Fixed subjects (Method A)"), tr("Random subjects (Method B)")});
    test_ = addOption("test",
                      {tr("Test"),
                       tr("Welch's test allows the groups unequal variances; the t-test pools them; the ANOVA also has "
                          "a term for the stage. Where the design names none, Welch's test applies."),
                       {Field::Test}},
                      {tr("As in the design"), tr("t-test"), tr("Welch's test"), tr("ANOVA")});
    sequenceByStage_ =
        addSwitch("sequenceByStage", {tr("Term for sequence × stage"),
                                      tr("Part of the EMA's pooled model. Without it the ANOVA table changes, but with "
                                         "fixed subjects the interval does not.")});
    sequenceByStage_->setChecked(true);
}

const EvaluateDialog::Choice& EvaluateDialog::choice() const {
    return choices_.at(design_->currentData().toInt());
}

std::optional<Plan> EvaluateDialog::twoStagePlan() const {
    if (const auto* method = std::get_if<Method>(&choice())) {
        const Framework* framework = findFramework(method->id);
        return framework != nullptr ? std::optional(framework->plan) : std::nullopt;
    }
    return study_.designs[std::get<std::size_t>(choice())].plan.staging
               ? std::optional(study_.designs[std::get<std::size_t>(choice())].plan.under(AcceptanceRule{}))
               : std::nullopt;
}

bool EvaluateDialog::fromSummaries() const {
    return input_->currentIndex() == 1;
}

bool EvaluateDialog::parallel() const {
    if (fromSummaries())
        return groups_->currentIndex() == 1;
    const analysis::SubjectData* read = slots_[0]->subjects();
    return read != nullptr && analysis::kindOf(read->subjects) == analysis::StudyKind::Parallel;
}

std::optional<ParallelTest> EvaluateDialog::chosenTest() const {
    if (!parallel() || test_->currentIndex() == 0)
        return std::nullopt;
    return static_cast<ParallelTest>(test_->currentIndex() - 1);
}

void EvaluateDialog::showRows() {
    const std::optional<Plan> rule = twoStagePlan();
    const bool summaries = fromSummaries();
    const bool groups = parallel();
    const analysis::SubjectData* read = slots_[0]->subjects();
    const bool added = slots_[1]->loaded().has_value();
    const bool together = read != nullptr && analysis::hasSecondStage(read->subjects);
    const bool bothStages = summaries ? secondStage_->isChecked() : added || together;
    const bool needsMeans = groups && bothStages && rule && !rule->staging->combines() &&
                            chosenTest().value_or(rule->test) != ParallelTest::Anova;
    form->setRowVisible(metric_, study_.metrics.size() > 1);
    form->setRowVisible(regulator_, study_.regulators.size() > 1);
    form->setRowVisible(slots_[0], !summaries);
    form->setRowVisible(slots_[1], !summaries && (added || (rule && read != nullptr && !together)));
    form->setRowVisible(groups_, summaries);
    stages_[0]->show({summaries, groups, needsMeans});
    form->setRowVisible(secondStage_, summaries);
    stages_[1]->show({summaries && bothStages, groups, needsMeans});
    form->setRowVisible(dropout_, rule && !bothStages);
    form->setRowVisible(model_, !summaries && !groups);
    form->setRowVisible(test_, groups);
    form->setRowVisible(sequenceByStage_, !summaries && !groups && bothStages && !(rule && rule->staging->combines()));
}

} // namespace beplan::ui
