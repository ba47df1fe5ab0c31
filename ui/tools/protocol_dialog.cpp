#include "ui/tools/protocol_dialog.h"

#include "core/planning/description.h"
#include "core/study/examples.h"
#include "ui/base/document_view.h"
#include "ui/charts/symbols.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace beplan::ui {

ProtocolDialog::ProtocolDialog(Workspace& shared, Change change, QWidget* parent)
    : ToolDialog(shared, shared.document.trial().rules ? tr("Amend the protocol") : tr("Freeze the protocol"),
                 shared.document.trial().rules
                     ? tr("The report lists every amendment with its date, its reason and the verdict until then.")
                     : tr("The study is evaluated by these rules from now on. Later edits of the plan do not reach it; "
                          "a change is an amendment, with a reason."),
                 parent),
      trial_(shared.document.trial()), change_(std::move(change)), details_(new DocumentView) {
    resize(size().boundedTo({980, 520}));
    if (!trial_.rules) {
        title_ = form->add({tr("Title"), tr("The title of the trial's reports.")},
                           new QLineEdit(ownTitleOf(shared.document.study())));
        title_->setObjectName("trialTitle");
        title_->setPlaceholderText(tr("such as Study BE-2027-01"));
    }
    if (!change_)
        addDesignChoice();
    if (trial_.rules) {
        reason_ =
            form->add({tr("Reason"), tr("Why the protocol is changed."), {Field::AmendmentReason}}, new QLineEdit);
        reason_->setObjectName("amendmentReason");
        reason_->setFocus();
    }
    details_->setAccessibleName(windowTitle());
    details_->setToolTip(tr("What the verdict will rest on"));
    results->addWidget(details_, 1);
    addResultButton(trial_.rules ? tr("Amend") : tr("Freeze"), tr("Evaluate the study by these rules"), [this] {
        confirm();
    })->setObjectName("confirmProtocol");
    setComputesLive();
    compute();
}

void ProtocolDialog::addDesignChoice() {
    const Study& study = workspace.document.study();
    design_ = addChoice(
        {tr("Design"), tr("One of this study's designs with its settings, or a method as it was published. The "
                          "regulators, the metrics and the class of drug are those of the planning form.")},
        {});
    design_->setObjectName("protocolDesign");
    design_->setIconSize({28, 14});
    candidates_ = study.designs;
    for (const Candidate& design : study.designs)
        design_->addItem(seriesIcon(design.style), displayName(study, design));
    for (const Method& method : methods()) {
        candidates_.push_back(publishedMethod(method.id));
        design_->addItem(Text::of(method.label), QString::fromStdString(method.id));
    }
    const auto isFrozen = [this](const Candidate& one) {
        const Candidate& frozen = trial_.rules->candidate;
        return one.id == frozen.id && (one.id >= 0 || methodIdOf(one.design) == methodIdOf(frozen.design));
    };
    const auto frozen = trial_.rules ? std::ranges::find_if(candidates_, isFrozen) : candidates_.end();
    design_->setCurrentIndex(static_cast<int>(frozen != candidates_.end() ? frozen - candidates_.begin()
                                                                          : workspace.document.display().design));
}

void ProtocolDialog::withFrozenTrial(Workspace& shared, QWidget* parent,
                                     const std::function<void(const Trial&)>& then) {
    if (shared.document.trial().rules) {
        then(shared.document.trial());
        return;
    }
    auto* dialog = new ProtocolDialog(shared, {}, parent);
    connect(dialog, &QDialog::accepted, parent, [dialog, then] { then(dialog->trial_); });
    connect(&shared.document, &StudyDocument::replaced, dialog, &QDialog::reject);
    dialog->open();
}

ProtocolDialog* ProtocolDialog::amend(Workspace& shared, QWidget* parent, const Change& change) {
    auto* dialog = new ProtocolDialog(shared, change, parent);
    connect(dialog, &QDialog::accepted, parent, [dialog, &shared] {
        shared.document.editTrial(dialog->windowTitle(), [dialog](Trial& trial) { trial = dialog->trial_; });
    });
    connect(&shared.document, &StudyDocument::replaced, dialog, &QDialog::reject);
    dialog->open();
    return dialog;
}

void ProtocolDialog::start() {
    using Proposal = std::pair<TrialRules, AmendmentPreview>;
    const Candidate chosen = design_ != nullptr ? candidates_.at(design_->currentIndex()) : Candidate();
    run(
        [study = workspace.document.study(), trial = trial_, change = change_,
         chosen](const JobContext& job) -> Proposal {
            const LayoutSource layout = chosen.id >= 0 ? LayoutSource::Planned : LayoutSource::Data;
            if (!trial.rules) {
                const TrialRules rules = rulesFor(study, chosen, layout, job.control);
                return {rules, {.blocks = {rulesTable(rules)}}};
            }
            TrialRules rules =
                change ? *trial.rules : amendedRules(*trial.rules, study, chosen, layout, job.control.quiet());
            if (change)
                change(rules);
            return {rules, previewAmendment(trial, rules, job.control)};
        },
        [this](const Proposal& proposal) {
            rules_ = proposal.first;
            decisionBefore_ = proposal.second.before;
            setConclusion(proposal.second.effect);
            details_->setBlocks(proposal.second.blocks);
            findChild<QPushButton*>("confirmProtocol")->setEnabled(rules_ != trial_.rules);
        });
}

void ProtocolDialog::confirm() {
    try {
        if (trial_.rules) {
            beplan::amend(trial_, rules_, reason_->text(), QDate::currentDate(), decisionBefore_);
        } else {
            freeze(trial_, rules_, QDate::currentDate());
            trial_.title = title_->text().trimmed();
        }
        accept();
    } catch (const InputError&) {
        form->complain(JobFailure::current());
    }
}

} // namespace beplan::ui
