#include "ui/views/evaluation/data_intake.h"

#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "core/trial/trial_evaluation.h"
#include "ui/base/preferences.h"
#include "ui/base/report_saving.h"
#include "ui/tools/data_mapping_dialog.h"
#include "ui/tools/protocol_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

struct Arrival {
    StageData data;
    bool needsUser = false;
};

/// The frozen ones or, before that, those of the selected design.
TrialRules rulesInSight(const StudyDocument& document) {
    return document.trial().rules.value_or(
        TrialRules{.protocol = {termsOf(document.study(), document.selectedDesign().design)}});
}

/// A file that replaces another keeps its answers and exclusions, and stage 2 is offered the answers of stage 1 if it
/// raises questions. Answers that were given about another file are always shown before they are used.
Arrival arrivalOf(const std::shared_ptr<const DataFile>& file, std::size_t stage, const Trial& trial,
                  const TrialRules& rules) {
    const auto asks = [&rules, workbook = file->workbook()](analysis::ReadOptions options) {
        options.expected = expectationOf(rules);
        return analysis::inspectDataset(*workbook, options, profileRequestOf(rules), analysis::MetricScope::All)
            .hasQuestion();
    };
    const analysis::ReadOptions fresh{.addsSecondStage = stage > 0};
    const bool replaces = stage < trial.data.size();
    if (replaces && trial.data[stage].options != fresh)
        return {{file, trial.data[stage].options}, true};
    if (!asks(fresh))
        return {{file, fresh}, false};
    if (stage > 0 && !trial.data.empty()) {
        analysis::ReadOptions earlier = trial.data.front().options;
        earlier.exclusions.clear();
        earlier.samples.clear();
        earlier.addsSecondStage = true;
        if (!asks(earlier))
            return {{file, earlier}, true};
    }
    return {{file, fresh}, true};
}

} // namespace

QString shownNameOf(const DataFile& file) {
    return file.name().isEmpty() ? DataIntake::tr("Pasted cells") : file.name();
}

DataIntake::DataIntake(Workspace& workspace, QWidget* parent)
    : QObject(parent), workspace_(workspace), parent_(parent) {
    connect(&workspace.document, &StudyDocument::replaced, this, &DataIntake::abandon);
}

void DataIntake::abandon() {
    workspace_.jobs.cancel(this);
    if (question_ != nullptr && question_->isVisible())
        question_->reject();
    emit problemChanged({});
}

void DataIntake::chooseFile(std::size_t stage) {
    const QString path = QFileDialog::getOpenFileName(
        parent_, tr("Open subject data"), preferences::folder(),
        tr("Subject data (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xpt *.sas7bdat)") + u";;"_s + tr("All files (*)"));
    if (path.isEmpty())
        return;
    preferences::noteFolderOf(path);
    openFile(path, stage);
}

void DataIntake::openFile(const QString& path, std::size_t stage) {
    read(stage, [path] { return DataFile::load(path); });
}

void DataIntake::paste(std::size_t stage) {
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty())
        emit problemChanged(tr("The clipboard holds no text. Copy the cells with their headers, and paste again."));
    else
        read(stage, [text] { return std::make_shared<const DataFile>(QString(), text.toUtf8()); });
}

void DataIntake::read(std::size_t stage, Source source) {
    abandon();
    workspace_.jobs.start(
        this,
        [source = std::move(source), stage, trial = workspace_.document.trial(),
         rules = rulesInSight(workspace_.document)](const JobContext&) {
            return arrivalOf(source(), stage, trial, rules);
        },
        [this, stage](const Arrival& arrival) {
            const QString description = stage == 0 ? tr("Add data") : tr("Add stage 2");
            if (arrival.needsUser)
                ask(stage, arrival.data, description);
            else
                store(stage, arrival.data, description);
        },
        [this](const JobFailure& failure) { emit problemChanged(tr("No data were added. %1").arg(failure.text)); });
}

void DataIntake::review(std::size_t stage) {
    abandon();
    workspace_.jobs.start(
        this,
        [data = workspace_.document.trial().data.at(stage)](const JobContext&) {
            std::ignore = data.file->workbook();
            return data;
        },
        [this, stage](const StageData& data) { ask(stage, data, tr("Columns and exclusions")); },
        [this](const JobFailure& failure) { emit problemChanged(failure.text); });
}

void DataIntake::ask(std::size_t stage, const StageData& data, const QString& description) {
    const TrialRules rules = rulesInSight(workspace_.document);
    analysis::ReadOptions options = data.options;
    options.expected = expectationOf(rules);
    auto* dialog = new DataMappingDialog(workspace_.jobs, data.file->name(), data.file->workbook(), options,
                                         analysis::MetricScope::All, parent_, profileRequestOf(rules));
    connect(dialog, &QDialog::accepted, this, [this, dialog, stage, file = data.file, description] {
        store(stage, {file, dialog->options()}, description);
    });
    question_ = dialog;
    dialog->open();
}

void DataIntake::store(std::size_t stage, const StageData& data, const QString& description) {
    StudyDocument& document = workspace_.document;
    // Stage 1 may have been undone while stage 2 was being read.
    if (stage > document.trial().data.size())
        return;
    ProtocolDialog::withFrozenTrial(workspace_, parent_, [&document, stage, data, description](Trial changed) {
        changed.data.resize(std::max(changed.data.size(), stage + 1));
        changed.data[stage] = data;
        changed.data[stage].options.expected = {};
        document.editTrial(description, [&changed](Trial& trial) { trial = changed; });
    });
}

void DataIntake::saveCopy(std::size_t stage) {
    const std::shared_ptr<const DataFile> file = workspace_.document.trial().data.at(stage).file;
    // The name comes from a study file, which must not choose the folder.
    const QString name = file->name().isEmpty() ? u"cells.txt"_s : QFileInfo(file->name()).fileName();
    const QString path =
        QFileDialog::getSaveFileName(parent_, tr("Save a copy"), QDir(preferences::folder()).filePath(name));
    try {
        if (!path.isEmpty())
            writeAtomically(path, file->bytes());
    } catch (const InputError& error) {
        showProblem(parent_, tr("Save a copy"), Text::of(error.message()));
    }
}

void DataIntake::remove(std::size_t stage) {
    abandon();
    workspace_.document.editTrial(tr("Remove data"),
                                  [stage](Trial& trial) { trial.data.resize(std::min(stage, trial.data.size())); });
}

} // namespace beplan::ui
