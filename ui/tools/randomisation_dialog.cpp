#include "ui/tools/randomisation_dialog.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/randomisation_report.h"
#include "core/trial/trial_evaluation.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"
#include "ui/charts/table_view.h"
#include "ui/tools/protocol_dialog.h"
#include "ui/tools/subjects_text.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QRandomGenerator>

namespace beplan::ui {

void RandomisationDialog::openFor(Workspace& shared, QWidget* parent, int stage) {
    ProtocolDialog::withFrozenTrial(shared, parent, [&shared, parent, stage](const Trial& frozen) {
        auto* dialog = new RandomisationDialog(shared, frozen, parent);
        dialog->showStage(stage);
        dialog->open();
    });
}

RandomisationDialog::RandomisationDialog(Workspace& shared, Trial frozen, QWidget* parent)
    : ToolDialog(shared, tr("Randomisation list"),
                 tr("Assigns the subjects to the sequences, in blocks. A list that you keep or export is frozen with "
                    "the protocol, and the data are checked against it."),
                 parent),
      trial_(std::move(frozen)),
      stage_(form->add({tr("Stage"), tr("Each stage has a list of its own.")}, new ChoiceBox)),
      layout_(form->add({tr("Layout"), tr("Choose a layout, or type its sequences, such as TRT|RTR."), {Field::Layout}},
                        new ChoiceBox)),
      subjects_(addText({tr("Subjects"),
                         tr("All who will be dosed: their total, or each sequence's size, such as “13; 11”."),
                         {Field::N, Field::SequenceSizes}},
                        {})),
      blockSize_(addNumber({tr("Block size"), tr("A multiple of the number of sequences."), {Field::BlockSize}},
                           Unit::Whole, std::nullopt)),
      firstSubject_(addNumber({tr("First subject"), tr("The number of the first subject."), {Field::FirstSubject}},
                              Unit::Whole, 1)),
      seed_(addText({tr("Seed"),
                     tr("The same seed gives the same list. Keep it as confidential as the list."),
                     {Field::RandomisationSeed}},
                    {})),
      warnings_(new NoticeLabel(NoticeLabel::Kind::Warning)), table_(new TableView) {
    resize(size().boundedTo({980, 620}));
    stage_->setObjectName("stage");
    subjects_->setObjectName("subjects");
    blockSize_->setObjectName("blockSize");
    firstSubject_->setObjectName("firstSubject");
    seed_->setObjectName("seed");
    layout_->setObjectName("layout");
    stage_->addItems({tr("The only stage, or stage 1"), tr("Stage 2")});
    blockSize_->allowEmpty(tr("Each sequence twice"));
    layout_->setEditable(true);
    layout_->setInsertPolicy(QComboBox::NoInsert);
    layout_->lineEdit()->setAccessibleName(layout_->accessibleName());
    layout_->lineEdit()->setToolTip(layout_->toolTip());
    for (const NamedLayout& named : namedLayouts()) {
        layout_->addItem(QString::fromStdString(named.name));
        layout_->setItemData(layout_->count() - 1, layoutName(named.layout), Qt::ToolTipRole);
    }
    connect(layout_, &QComboBox::activated, this, &RandomisationDialog::compute);
    connect(layout_->lineEdit(), &QLineEdit::textEdited, this, &RandomisationDialog::compute);
    connect(stage_, &QComboBox::activated, this, [this](int index) { showStage(index + 1); });

    table_->setAccessibleName(windowTitle());
    results->addWidget(warnings_);
    results->addWidget(table_, 1);
    reset_ =
        addResultButton(tr("Follow the study"), tr("Take the layout and the size that the study asks for"), [this] {
            analysis::RandomisationRequest request = proposal_.value();
            request.seed = list_.request.seed;
            fill(request);
        });
    reset_->setObjectName("followStudy");
    reset_->hide();
    addResultButton(tr("Export…"), tr("Save the list as XLSX, CSV or PDF"), [this] {
        keep([this] { exportList(); });
    })->setObjectName("exportList");
    keep_ =
        addResultButton(tr("Keep this list"), tr("Make this the trial's list"), [this] { keep([this] { accept(); }); });
    keep_->setObjectName("keepList");
    setComputesLive();
}

void RandomisationDialog::showStage(int stage) {
    stage_->setCurrentIndex(stage - 1);
    setResultValid(false);
    table_->setTable({});
    warnings_->setNotice({});
    form->setEnabled(false);
    const auto begin = [this](RandomisationProposal proposal) {
        proposal_ = proposal.sized ? std::optional(proposal.request) : std::nullopt;
        form->setEnabled(true);
        proposal.request.seed = QRandomGenerator::system()->bounded(100'000'000, 1'000'000'000);
        if (!proposal.sized)
            proposal.request.subjects = {0};
        fill(keptList().value_or(proposal.request));
    };

    workspace.jobs.start(
        this,
        [trial = trial_, stage](const JobContext& job) { return proposedRandomisation(trial, stage, job.control); },

        begin,
        [begin, stage](const JobFailure&) {
            begin({{.stage = stage}, false});
        });
}

void RandomisationDialog::fill(const analysis::RandomisationRequest& request) {
    layout_->setCurrentText(QString::fromStdString(request.layout.name()));
    subjects_->setText(request.subjects.total > 0 ? typedSubjects(request.subjects) : QString());
    blockSize_->setValue(request.blockSize);
    firstSubject_->setValue(request.firstSubject);
    seed_->setText(QString::number(request.seed));
    compute();
}

analysis::RandomisationRequest RandomisationDialog::typedRequest() const {
    const auto whole = [](double value) { return static_cast<int>(std::clamp(value, -2e9, 2e9)); };
    analysis::RandomisationRequest request;
    request.stage = stage_->currentIndex() + 1;
    request.layout = Layout::parse(layout_->currentText().trimmed().toStdString());
    request.subjects = parseSubjects(subjects_->text());
    if (const std::optional<double> size = blockSize_->value(Field::BlockSize))
        request.blockSize = whole(*size);
    request.firstSubject = whole(firstSubject_->value(Field::FirstSubject).value());
    bool isNumber = false;
    request.seed = seed_->text().trimmed().toULongLong(&isNumber);
    if (!isNumber)
        throw InputError(Field::RandomisationSeed, Message::tr("Enter a whole number of at most 15 digits."));
    return request;
}

void RandomisationDialog::start() {
    run(
        [request = typedRequest()](const JobContext&) {
            analysis::Randomisation list = analysis::randomise(request);
            Table table = randomisationTable(list);
            return std::pair(std::move(list), std::move(table));
        },
        [this](std::pair<analysis::Randomisation, Table> made) {
            list_ = std::move(made.first);
            const analysis::RandomisationRequest& request = list_.request;
            table_->setTable(std::move(made.second));
            setConclusion(randomisationRecipe(list_));
            QStringList warnings;
            const bool departs = proposal_ && (proposal_->layout != request.layout ||
                                               proposal_->subjects.total != request.subjects.total);
            if (departs)
                warnings += tr("The study asks for %1 subjects in %2.")
                                .arg(Text::count(proposal_->subjects.total), layoutName(proposal_->layout));
            reset_->setVisible(departs);
            for (const Message& warning : list_.warnings)
                warnings += Text::of(warning);
            if (keptList() && keptList() != request)
                warnings += tr("This is not the trial's list. Replacing that is an amendment.");
            warnings_->setNotice(warnings.join(u'\n'));
            keep_->setText(keptList() ? tr("Replace the list…") : tr("Keep this list"));
            keep_->setVisible(keptList() != request);
        });
}

const std::optional<analysis::RandomisationRequest>& RandomisationDialog::keptList() const {
    return trial_.rules.value().randomisation.at(stage_->currentIndex());
}

void RandomisationDialog::keep(const std::function<void()>& then) {
    const auto change = [request = list_.request](TrialRules& rules) {
        rules.randomisation.at(request.stage - 1) = request;
    };
    const auto kept = [this, then] {
        trial_ = workspace.document.trial();
        keep_->hide();
        then();
    };
    // A list that comes after its stage's results could be made to fit them.
    const bool late = std::ssize(trial_.data) >= list_.request.stage;
    if (keptList() == list_.request) {
        then();
    } else if (keptList() || late) {
        connect(ProtocolDialog::amend(workspace, this, change), &QDialog::accepted, this, kept);
    } else {
        change(trial_.rules.value());
        workspace.document.editTrial(windowTitle(), [this](Trial& trial) { trial = trial_; });
        kept();
    }
}

void RandomisationDialog::exportList() {
    const QString path =
        askSavePath(this, windowTitle(), list_.request.stage == 2 ? tr("randomisation stage 2") : tr("randomisation"),
                    {tr("Excel workbook (*.xlsx)"), tr("CSV table (*.csv)"), tr("PDF document (*.pdf)")});
    if (path.endsWith(u".pdf", Qt::CaseInsensitive)) {
        writeReport(this, workspace.jobs, path, preferences::effectiveReportLanguage(),
                    [list = list_, title = trial_.title](const Control&) { return randomisationReport(list, title); });
    } else if (!path.isEmpty()) {
        writeTable(this, workspace.jobs, path, [list = list_](const Control&) { return randomisationTable(list); });
    }
}

} // namespace beplan::ui
