#include "ui/views/evaluation/evaluation_sources.h"

#include "core/document/text.h"
#include "ui/base/form.h"
#include "ui/charts/app_style.h"
#include "ui/charts/plain_text.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

QWidget* sourceLine(QLabel* text, std::initializer_list<QWidget*> buttons) {
    auto* line = new QWidget;
    auto* layout = new QHBoxLayout(line);
    layout->setContentsMargins(0, 0, 0, 0);
    text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text->setWordWrap(false);
    layout->addWidget(text, 1);
    for (QWidget* button : buttons)
        layout->addWidget(button);
    return line;
}

} // namespace

EvaluationSources::EvaluationSources(StudyDocument& document, DataIntake& intake, QWidget* parent)
    : QWidget(parent), document_(document), intake_(intake), nextStageText_(plainLabel()) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    for (std::size_t stage = 0; stage < kMaxStages; ++stage)
        layout->addWidget(lines_[stage] = stageLine(stage));
    nextStage_ = sourceLine(
        nextStageText_,
        {namedButton("randomise2", tr("Randomise stage 2…"), tr("Make the randomisation list for stage 2"),
                     [this] { emit randomisationRequested(); }),
         namedButton("open2", tr("Add stage 2…"), tr("Read the subjects of stage 2 from a file, or drop it here"),
                     [this] { intake_.chooseFile(1); }),
         namedButton("paste2", tr("Paste"), tr("Read cells copied from a spreadsheet, with their headers"),
                     [this] { intake_.paste(1); })});
    summaries_ = sourceLine(
        plainLabel(tr("Evaluated from summary statistics")),
        {namedButton("editSummaries", tr("Edit the summaries…"), tr("Change the numbers, or add those of stage 2"),
                     [this] { emit summariesRequested(); }),
         namedButton("open1", tr("Open subject data…"), tr("Evaluate the subjects' values in place of the summaries"),
                     [this] { intake_.chooseFile(0); })});
    layout->addWidget(nextStage_);
    layout->addWidget(summaries_);
    connect(&document, &StudyDocument::trialChanged, this, &EvaluationSources::load);
    load();
}

QWidget* EvaluationSources::stageLine(std::size_t stage) {
    const QString number = QString::number(stage + 1);
    names_[stage] = plainLabel();
    names_[stage]->setObjectName(u"source"_s + number);
    QPushButton* more = namedButton(u"more"_s + number, tr("File"), tr("Replace, save or remove these data"), {});
    auto* menu = new QMenu(more);
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& action) {
        menu->addAction(text, this, action)->setObjectName(name + number);
    };
    add("replace", tr("Replace by a file…"), [this, stage] { intake_.chooseFile(stage); });
    add("replaceByCells", tr("Replace by pasted cells"), [this, stage] { intake_.paste(stage); });
    add("saveCopy", tr("Save a copy…"), [this, stage] { intake_.saveCopy(stage); });
    add("removeData", tr("Remove from the study"), [this, stage] { intake_.remove(stage); });
    more->setMenu(menu);
    return sourceLine(names_[stage],
                      {namedButton(u"review"_s + number, tr("Columns and exclusions…"),
                                   tr("See the data as they are read, and exclude subjects or periods with a reason"),
                                   [this, stage] { intake_.review(stage); }),
                       more});
}

void EvaluationSources::setStage2(Stage2 state) {
    stage2_ = state;
    load();
}

void EvaluationSources::load() {
    const Trial& trial = document_.trial();
    const bool staged = stage2_ != Stage2::NotOffered || trial.data.size() > 1;
    for (std::size_t stage = 0; stage < kMaxStages; ++stage) {
        lines_[stage]->setVisible(stage < trial.data.size());
        if (stage >= trial.data.size())
            continue;
        const auto& [file, options] = trial.data[stage];
        QString text = staged ? tr("Stage %1: %2").arg(QString::number(stage + 1), shownNameOf(*file))
                              : tr("Data: %1").arg(shownNameOf(*file));
        if (!options.exclusions.empty())
            text += u" · "_s + tr("Your exclusions: %1").arg(Text::count(std::ssize(options.exclusions)));
        names_[stage]->setText(text);
        names_[stage]->setToolTip(plainToolTip(tr("Kept in the study. SHA-256: %1").arg(file->checksum())));
    }
    // Stage 2 alone could not be evaluated.
    findChild<QAction*>("removeData1")->setEnabled(trial.data.size() == 1);
    nextStageText_->setText(stage2_ == Stage2::Awaited ? tr("Stage 2: no data yet") : tr("Stage 2: not needed"));
    findChild<QPushButton*>("randomise2")->setVisible(stage2_ == Stage2::Awaited);
    nextStage_->setVisible(stage2_ != Stage2::NotOffered && trial.data.size() == 1);
    summaries_->setVisible(trial.data.empty() && !trial.summaries.empty());
}

EvaluationInvitation::EvaluationInvitation(DataIntake& intake, QWidget* parent) : QWidget(parent) {
    QLabel* title = plainLabel(tr("Drop the study's data here"));
    QFont large = magnified(title->font(), 1.6);
    large.setWeight(QFont::DemiBold);
    title->setFont(large);
    QLabel* hint = plainLabel(tr("Concentrations over time, or each subject's Cmax and AUC, as Excel, CSV, ODS or SAS "
                                 "file. The study keeps a copy."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(30, 30, 30, 30);
    layout->setSpacing(14);
    layout->addStretch(2);
    for (QLabel* label : {title, hint}) {
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
    }
    const auto addLine = [layout](std::initializer_list<QWidget*> widgets) {
        auto* line = new QHBoxLayout;
        line->addStretch();
        for (QWidget* widget : widgets)
            line->addWidget(widget);
        line->addStretch();
        layout->addLayout(line);
    };
    addLine({namedButton("open1", tr("Open subject data…"), tr("Read a text file, a workbook or a SAS file"),
                         [&intake] { intake.chooseFile(0); }),
             namedButton("paste1", tr("Paste"), tr("Read cells copied from a spreadsheet, with their headers"),
                         [&intake] { intake.paste(0); }),
             namedButton("typeSummaries", tr("Type summaries…"),
                         tr("Evaluate from each stage's size, point estimate and CV, as a report prints them"),
                         [this] { emit summariesRequested(); })});
    layout->addStretch(2);
    addLine({new QLabel(tr("Not dosed yet?")),
             namedButton("randomise1", tr("Randomisation list…"), tr("Assign the subjects to the sequences"),
                         [this] { emit randomisationRequested(); })});
}

void EvaluationInvitation::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().color(QPalette::Mid), 2, Qt::DashLine));
    painter.drawRoundedRect(rect().adjusted(2, 6, -2, -2), 12, 12);
}

} // namespace beplan::ui
