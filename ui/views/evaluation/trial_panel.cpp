#include "ui/views/evaluation/trial_panel.h"

#include "core/trial/rule_changes.h"
#include "ui/base/document_view.h"
#include "ui/tools/protocol_dialog.h"
#include "ui/tools/randomisation_dialog.h"
#include "ui/views/evaluation/evaluation_sources.h"

#include <QGridLayout>
#include <QMessageBox>
#include <QPushButton>

namespace beplan::ui {

TrialPanel::TrialPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), title_(new QLineEdit), text_(new DocumentView) {
    auto* form = new Form;
    form->add({tr("Title"), tr("The title of the trial's reports.")}, title_)->setObjectName("titleOfTrial");
    text_->setObjectName("frozenProtocol");
    text_->setAccessibleName(tr("The frozen protocol"));
    text_->setToolTip(tr("The rules by which the study is evaluated. Edits of the plan do not reach them."));
    auto* layout = new QGridLayout(this);
    layout->addWidget(form, 0, 0, 1, 2);
    layout->addWidget(text_, 1, 0, 1, 2);
    layout->setRowStretch(1, 1);
    layout->addWidget(namedButton("amend", tr("Amend the protocol…"),
                                  tr("Take another design, or what the planning form holds now"),
                                  [this] { ProtocolDialog::amend(workspace_, window()); }),
                      2, 0, 1, 2);
    layout->addWidget(namedButton("showList", tr("Randomisation…"), tr("See or make the randomisation list"),
                                  [this] { RandomisationDialog::openFor(workspace_, window(), 1); }),
                      3, 0);
    layout->addWidget(namedButton("discardTrial", tr("Discard the trial…"),
                                  tr("Keep the plan alone, for another trial"), [this] { discard(); }),
                      3, 1);
    connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
        workspace_.document.editTrial(
            tr("Title"), [&text](Trial& trial) { trial.title = text; }, title_);
    });
    connect(&workspace.document, &StudyDocument::trialChanged, this, &TrialPanel::load);
    load();
}

void TrialPanel::load() {
    const Trial& trial = workspace_.document.trial();
    if (title_->text() != trial.title)
        title_->setText(trial.title);
    if (!trial.rules)
        return;
    BulletList rules;
    for (const auto& [label, value] : summaryOf(*trial.rules))
        rules.items += tr("%1: %2").arg(label, value);
    std::vector<ReportBlock> blocks{Heading{tr("Protocol"), 2}, Paragraph{frozenSentence(trial.frozenOn)}, rules};
    std::ranges::move(amendmentBlocks(*trial.rules, trial.amendments), std::back_inserter(blocks));
    text_->setBlocks(blocks);
}

void TrialPanel::discard() {
    auto* question = new QMessageBox(QMessageBox::Question, tr("Discard the trial"),
                                     tr("The frozen protocol, its amendments, the randomisation and the data leave "
                                        "this study. Undo brings them back."),
                                     QMessageBox::Discard | QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(QMessageBox::Cancel);
    connect(question->button(QMessageBox::Discard), &QPushButton::clicked, this,
            [this] { workspace_.document.editTrial(tr("Discard the trial"), [](Trial& trial) { trial = {}; }); });
    question->open();
}

} // namespace beplan::ui
