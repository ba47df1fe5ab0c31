#include "ui/views/report_dialog.h"

#include "core/document/text.h"
#include "core/reports/study_report.h"
#include "core/study/report_settings.h"
#include "ui/views/results_panel.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGroupBox>
#include <QPushButton>

namespace beplan::ui {

ReportDialog::ReportDialog(Workspace& workspace, Document kind, QWidget* parent)
    : QDialog(parent), workspace_(workspace), kind_(kind), export_(new QPushButton(tr("Export…"))) {
    setWindowTitle(kind == Document::Report ? tr("Export the report") : tr("Tables and figures of the protocol"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    const auto addButton = [&](QPushButton* button, const char* name, const QString& help,
                               QDialogButtonBox::ButtonRole role, const std::function<void()>& action) {
        button->setObjectName(name);
        button->setToolTip(help);
        buttons->addButton(button, role);
        connect(button, &QPushButton::clicked, this, action);
    };
    const auto resetTo = [this](ReportChoices choices) {
        choices.protocolFigures = choices_.protocolFigures;
        present(choices);
    };
    if (kind == Document::Report) {
        addButton(new QPushButton(tr("Summary only")), "summaryOnly", tr("Tick nothing but the one-page summary"),
                  QDialogButtonBox::ResetRole, [resetTo] { resetTo(ReportChoices::summaryOnly()); });
        addButton(new QPushButton(tr("Usual report")), "usualReport", tr("Tick every section and the main figures"),
                  QDialogButtonBox::ResetRole, [resetTo] { resetTo({}); });
    }

    addButton(new QPushButton(tr("Keep the choice")), "keepChoice", tr("Keep this choice in the study, for later"),
              QDialogButtonBox::AcceptRole, [this] { keep(); });
    addButton(export_, "exportChosen", tr("Keep this choice in the study, and write the document"),
              QDialogButtonBox::AcceptRole, [this] {
                  keep();
                  emit exportRequested();
              });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* groups = new QHBoxLayout;
    if (kind == Document::Report)
        groups->addWidget(sectionTicks());
    groups->addWidget(figureTicks(), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(groups);
    layout->addWidget(buttons);
    export_->setDefault(true);
    present(workspace.document.study().report);
}

QWidget* ReportDialog::sectionTicks() {
    auto* group = new QGroupBox(tr("Sections"));
    auto* column = new QVBoxLayout(group);
    for (const Setting<ReportChoices>& setting : reportSettings()) {
        auto* tick = new QCheckBox(Text::of(setting.label));
        tick->setObjectName(QString::fromStdString(std::string(setting.field.key)));
        tick->setToolTip(Text::of(setting.help));
        if (setting.placement != Placement::Main)
            column->addStretch();
        column->addWidget(tick);
        ticks_.emplace_back(tick, [this, &setting] { return std::get<bool>(setting.get(choices_)); });
        connect(tick, &QCheckBox::clicked, this, [this, &setting](bool ticked) {
            setting.edit(choices_, ticked);
            present(choices_);
        });
    }
    return group;
}

QWidget* ReportDialog::figureTicks() {
    auto* group = new QGroupBox(tr("Tables and figures"));
    auto* grid = new QGridLayout(group);
    std::vector<Page> pages = pagesFor(kind_);
    if (const std::shared_ptr<const StudyResult> result = workspace_.results.result())
        std::erase_if(pages, [&](const Page& page) {
            return kind_ == Document::Report ? !page.showsAnyOf(*result)
                                             : !page.shows(result->designs.at(std::min(
                                                   workspace_.document.display().design, result->designs.size() - 1)));
        });
    const auto rows = static_cast<int>((pages.size() + 1) / 2);
    int place = 0;
    for (const Page& page : pages) {
        const std::string id(page.id);
        auto* tick = new QCheckBox(Text::of(page.name));
        tick->setObjectName(QString::fromStdString(id));
        tick->setToolTip(tr("As in the view “%1”").arg(ResultsPanel::viewName(page.view)));
        grid->addWidget(tick, place % rows, place / rows);
        ++place;
        ticks_.emplace_back(tick, [this, id] { return chosenFigures(choices_, kind_).contains(id); });
        connect(tick, &QCheckBox::clicked, this, [this, id](bool ticked) {
            std::set<std::string> ids = chosenFigures(choices_, kind_);
            if (ticked)
                ids.insert(id);
            else
                ids.erase(id);
            chooseFigures(choices_, kind_, ids);
            present(choices_);
        });
    }
    return group;
}

void ReportDialog::present(const ReportChoices& choices) {
    choices_ = choices;
    for (const auto& [tick, isChosen] : ticks_)
        tick->setChecked(isChosen());
    export_->setEnabled(kind_ == Document::Protocol || !choosesNothing(choices_));
}

void ReportDialog::keep() {
    workspace_.document.edit(tr("Contents of the report"), [this](Study& study) { study.report = choices_; });
    accept();
}

} // namespace beplan::ui
