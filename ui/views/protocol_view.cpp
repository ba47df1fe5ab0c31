#include "ui/views/protocol_view.h"

#include "core/planning/description.h"
#include "core/reports/protocol.h"
#include "core/reports/study_report.h"
#include "ui/base/document_view.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"
#include "ui/views/report_dialog.h"

#include <QBoxLayout>
#include <QPushButton>

namespace beplan::ui {

ProtocolView::ProtocolView(Workspace& shared, QWidget* parent) : ResultView(shared, parent), text_(new DocumentView) {
    text_->setAccessibleName(tr("Protocol text"));
    text_->setToolTip(tr("The statistical methods of this design, for its protocol"));
    auto* copy = new QPushButton(tr("Copy"));
    copy->setToolTip(tr("Copy the text, to paste it into a word processor"));
    auto* save = new QPushButton(tr("Export…"));
    save->setObjectName("exportProtocol");
    save->setToolTip(tr("Save the text with its tables and figures as PDF, DOCX or HTML"));
    auto* contents = new QPushButton(tr("Tables and figures…"));
    contents->setObjectName("protocolFigures");
    contents->setToolTip(tr("Choose what the exported protocol holds beside its text"));
    connect(contents, &QPushButton::clicked, this, [this] {
        auto* dialog = new ReportDialog(workspace, Document::Protocol, window());
        connect(dialog, &ReportDialog::exportRequested, this, &ProtocolView::exportText);
        dialog->open();
    });
    auto* bar = new QHBoxLayout;
    addDesignChoice(bar);
    bar->addStretch(3);
    bar->addWidget(contents);
    bar->addWidget(copy);
    bar->addWidget(save);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(text_, 1);

    connect(copy, &QPushButton::clicked, text_, &DocumentView::copyAll);
    connect(save, &QPushButton::clicked, this, &ProtocolView::exportText);
    connect(&shared.results, &LiveResults::risksAssessed, this, &ProtocolView::invalidate);
    connect(&shared.document, &StudyDocument::displayChanged, this, &ProtocolView::invalidate);
    connect(this, &ResultView::outdatedChanged, this, [this, copy, save] {
        copy->setEnabled(!isOutdated());
        save->setEnabled(!isOutdated());
    });
}

void ProtocolView::exportText() {
    saveReportAs(window(), workspace.jobs, tr("protocol"),
                 [study = workspace.document.study(), design = workspace.document.display().design](
                     const Control& control) { return protocolReport(study, design, control); });
}

void ProtocolView::refresh(const std::shared_ptr<const StudyResult>& result) {
    if (!result->risksAssessed)
        return;
    workspace.jobs.start(
        this,
        [result, design = std::min(workspace.document.display().design, result->designs.size() - 1),
         language = preferences::effectiveReportLanguage()](const JobContext& job) {
            const SpokenLanguage spoken(language);
            StudyResult renamed = *result;
            renamed.designs[design].name = displayName(renamed.study, renamed.designs[design].candidate,
                                                       renamed.designs[design].design().subjects.total);
            return protocolSection(renamed, design, job.control);
        },
        [this](const std::vector<ReportBlock>& blocks) {
            text_->setBlocks(blocks);
            markCurrent();
        },
        [this](const JobFailure& failure) {
            text_->setBlocks({Paragraph{failure.text, ParagraphKind::Warning}});
        });
}

} // namespace beplan::ui
