#include "ui/views/evaluation/evaluation_options.h"

#include "core/trial/rule_changes.h"
#include "ui/tools/protocol_dialog.h"

#include <QBoxLayout>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

/// A list whose first entry stands for no choice.
template <class Enum>
std::optional<Enum> optionalAt(int index) {
    return index > 0 ? std::optional(static_cast<Enum>(index - 1)) : std::nullopt;
}

template <class Enum>
int placeOfOptional(std::optional<Enum> value) {
    return value ? static_cast<int>(*value) + 1 : 0;
}

} // namespace

EvaluationOptions::EvaluationOptions(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), column_(new QVBoxLayout(this)), modelForm_(new Form) {
    setMaximumWidth(36 * fontMetrics().height());
    column_->setSpacing(16);
    column_->addWidget(modelForm_);
    column_->addWidget(plainLabel(tr("A change here is an amendment. You see its effect before it applies.")));
    column_->addStretch();
    addModelRows();
    connect(&workspace.document, &StudyDocument::trialChanged, this, &EvaluationOptions::load);
    load();
}

void EvaluationOptions::addModelRows() {
    model_ = modelForm_->add({tr("Model"), tr("By default each regulator's own. Fixed and random subjects differ only "
                                              "where periods are missing.")},
                             new ChoiceBox);
    model_->setObjectName("intervalModel");
    model_->addItems({tr("As each regulator asks"), tr("Fixed subjects (Method A)"), tr("Random subjects (Method B)"),
                      tr("Random subjects, Satterthwaite's df"), tr("The FDA's mixed model (Method C)")});
    connect(model_, &QComboBox::activated, this, [this](int index) {
        propose([index](TrialRules& rules) { rules.model.model = optionalAt<IntervalModel>(index); });
    });
    test_ = modelForm_->add(
        {tr("Test"), tr("Welch's test allows the groups unequal variances; the t-test pools them; the ANOVA also has a "
                        "term for the stage. Where the design names none, Welch's test applies.")},
        new ChoiceBox);
    test_->setObjectName("parallelTest");
    test_->addItems({tr("As in the design"), tr("t-test"), tr("Welch's test"), tr("ANOVA")});
    connect(test_, &QComboBox::activated, this, [this](int index) {
        propose([index](TrialRules& rules) { rules.model.test = optionalAt<ParallelTest>(index); });
    });
    incomplete_ = modelForm_->add(
        {tr("Keep subjects with one period"), tr("They add to the estimate only in a model with random subjects.")},
        new QCheckBox);
    incomplete_->setObjectName("incomplete");
    connect(incomplete_, &QCheckBox::clicked, this, [this](bool on) {
        propose([on](TrialRules& rules) {
            rules.model.incomplete = on ? analysis::Incomplete::Keep : analysis::Incomplete::Drop;
            if (on && rules.model.model.value_or(IntervalModel::FixedSubjects) == IntervalModel::FixedSubjects)
                rules.model.model = IntervalModel::RandomSubjects;
        });
    });
    const auto addSwitch = [this](const char* name, const Form::Row& row, bool analysis::ModelOptions::*member) {
        auto* box = modelForm_->add(row, new QCheckBox);
        box->setObjectName(name);
        connect(box, &QCheckBox::clicked, this,
                [this, member](bool on) { propose([member, on](TrialRules& rules) { rules.model.*member = on; }); });
        return box;
    };
    sequenceByStage_ = addSwitch("sequenceByStage",
                                 {tr("Term for sequence × stage"),
                                  tr("Part of the EMA's pooled model. Without it the ANOVA table changes, but with "
                                     "fixed subjects the interval does not.")},
                                 &analysis::ModelOptions::sequenceByStage);
    paired_ = addSwitch("paired",
                        {tr("Accept data in a single sequence"),
                         tr("For paired and fixed-sequence studies, which assume that the periods do not differ.")},
                        &analysis::ModelOptions::paired);
}

void EvaluationOptions::offer(const std::vector<std::string>& metrics, std::optional<analysis::StudyKind> kind) {
    kind_ = kind;
    if (std::exchange(metrics_, metrics) != metrics) {
        delete metricsForm_;
        uses_.clear();
        metricsForm_ = new Form;
        column_->insertWidget(0, metricsForm_);
        for (const std::string& metric : metrics) {
            const QString name = QString::fromStdString(metric);
            auto* box = metricsForm_->add({name, tr("Its kind decides which of a regulator's rules applies. A "
                                                    "secondary metric is described, and decides nothing.")},
                                          new ChoiceBox);
            box->setObjectName(u"use "_s + name);
            box->addItems(useNames());
            connect(box, &QComboBox::activated, this, [this, metric](int index) {
                propose([metric, index](TrialRules& rules) {
                    rules.metricUses.erase(metric);
                    if (const auto use = static_cast<MetricUse>(index); use != MetricUse::ByName)
                        rules.metricUses[metric] = use;
                });
            });
            uses_.push_back(box);
        }
        alignLabels({metricsForm_, modelForm_});
    }
    load();
}

void EvaluationOptions::propose(const std::function<void(TrialRules&)>& change) {
    TrialRules changed = workspace_.document.trial().rules.value();
    change(changed);
    if (changed != workspace_.document.trial().rules)
        connect(ProtocolDialog::amend(workspace_, window(), change), &QDialog::rejected, this,
                &EvaluationOptions::load);
}

void EvaluationOptions::load() {
    const Trial& trial = workspace_.document.trial();
    if (!trial.rules)
        return;
    const TrialRules& rules = *trial.rules;
    for (std::size_t at = 0; at < uses_.size(); ++at)
        uses_[at]->setCurrentIndex(static_cast<int>(rules.useOf(metrics_[at])));
    model_->setCurrentIndex(placeOfOptional(rules.model.model));
    test_->setCurrentIndex(placeOfOptional(rules.model.test));
    sequenceByStage_->setChecked(rules.model.sequenceByStage);
    paired_->setChecked(rules.model.paired);

    const bool parallel = kind_ == analysis::StudyKind::Parallel;
    const bool withinSubjects = !parallel && !trial.data.empty();
    const bool staged = rules.design().staging.has_value();
    modelForm_->setRowVisible(model_, withinSubjects || rules.model.model);
    incomplete_->setChecked(rules.model.incomplete == analysis::Incomplete::Keep);
    modelForm_->setRowVisible(incomplete_, incomplete_->isChecked() ||
                                               (kind_ == analysis::StudyKind::Crossover && withinSubjects && !staged));
    modelForm_->setRowVisible(test_, parallel || !kind_);
    modelForm_->setRowVisible(sequenceByStage_, withinSubjects && staged && !rules.design().staging->combines());
    modelForm_->setRowVisible(paired_, withinSubjects && !staged && (!kind_ || rules.model.paired));
}

} // namespace beplan::ui
