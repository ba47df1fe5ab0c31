#include "ui/base/study_document.h"

#include <QCryptographicHash>
#include <QFile>

namespace beplan::ui {
namespace {

/// Empty if there is no such file. Times and sizes would miss a change on a share whose clock is coarse.
QByteArray checksumOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

} // namespace

/// Holds the study on the other side of an edit; undoing and redoing both swap it with the document's.
class StudyDocument::Edit : public QUndoCommand {
public:
    Edit(StudyDocument& document, const QString& description, Study other, Trial otherTrial, const void* source)
        : QUndoCommand(description), document_(document), other_(std::move(other)), otherTrial_(std::move(otherTrial)),
          selected_(document.display().design), editedDesign_(selected_), source_(source) {}

    void redo() override {
        document_.exchange(other_, otherTrial_, selected_, std::exchange(fresh_, false) ? source_ : nullptr);
    }
    void undo() override { document_.exchange(other_, otherTrial_, selected_, nullptr); }
    [[nodiscard]] int id() const override { return source_ != nullptr ? 1 : -1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Edit*>(command);
        if (next->source_ != source_ || next->editedDesign_ != editedDesign_)
            return false;
        setObsolete(other_ == document_.study() && otherTrial_ == document_.trial());
        return true;
    }

private:
    StudyDocument& document_;
    Study other_;
    Trial otherTrial_;
    std::size_t selected_;
    std::size_t editedDesign_;
    const void* source_;
    bool fresh_ = true;
};

StudyDocument::StudyDocument(QObject* parent) : QObject(parent), saved_{openingExample()} {
    connect(&history_, &QUndoStack::cleanChanged, this, &StudyDocument::fileStateChanged);
}

StudyDocument::~StudyDocument() {
    history_.disconnect(this);
}

void StudyDocument::exchange(Study& study, Trial& trial, std::size_t& selected, const void* source) {
    std::swap(saved_.trial, trial);
    if (saved_.study == study) {
        emit trialChanged();
        return;
    }
    std::swap(saved_.study, study);
    std::swap(saved_.display.design, selected);
    saved_.display.design = std::min(saved_.display.design, saved_.study.designs.size() - 1);
    emit studyChanged(lastSource_ = source);
    if (saved_.trial != trial)
        emit trialChanged();
}

void StudyDocument::push(const QString& description, Study study, Trial trial, const void* source) {

    if (study != saved_.study || trial != saved_.trial)
        history_.push(new Edit(*this, description, std::move(study), std::move(trial), source));
}

void StudyDocument::edit(const QString& description, const std::function<void(Study&)>& change, const void* source) {
    Study changed = study();
    change(changed);
    if (changed.designs != study().designs)
        changed.designsBy = Chooser::User;
    push(description, std::move(changed), trial(), source);
}

void StudyDocument::editTrial(const QString& description, const std::function<void(Trial&)>& change,
                              const void* source) {
    Trial changed = trial();
    change(changed);
    if (!changed.restsOnSameAs(trial()))
        changed.verdict.reset();
    push(description, study(), std::move(changed), source);
}

void StudyDocument::recordVerdict(const RecordedVerdict& verdict) {
    if (!saved_.trial.verdict)
        saved_.trial.verdict = verdict;
}

void StudyDocument::followChoice(const std::vector<Candidate>& designs) {
    if (study().designsBy == Chooser::User || study().designs == designs)
        return;
    saved_.study.designs = designs;
    saved_.display.design = std::min(saved_.display.design, designs.size() - 1);
    emit studyChanged(lastSource_);
}

bool StudyDocument::appendDesign(const Candidate& candidate) {
    if (study().designs.size() >= kMaxDesigns)
        return false;
    edit(tr("Add design"), [&candidate](Study& changed) { addDesign(changed, candidate); });
    setDisplay({display().view, display().chart, study().designs.size() - 1, display().family});
    return true;
}

void StudyDocument::setDisplay(Display display) {
    display.design = std::min(display.design, study().designs.size() - 1);
    if (std::exchange(saved_.display, display) != display)
        emit displayChanged();
}

void StudyDocument::reset(SavedStudy saved, const QString& path, Origin origin) {
    saved_ = std::move(saved);
    path_ = path;
    checksum_ = checksumOfFile(path);
    history_.clear();
    if (origin == Origin::Recovered)
        history_.resetClean();
    emit replaced();
    emit studyChanged(lastSource_ = nullptr);
    emit trialChanged();
    emit displayChanged();
    emit fileStateChanged();
}

void StudyDocument::saveAs(const QString& path) {
    saveStudy(saved_, path);
    path_ = path;
    checksum_ = checksumOfFile(path);
    history_.setClean();
    emit fileStateChanged();
}

std::optional<QByteArray> StudyDocument::changeOnDisk() const {
    const QByteArray now = checksumOfFile(path_);
    return now.isEmpty() || now == checksum_ ? std::nullopt : std::optional(now);
}

void StudyDocument::reload() {
    const QByteArray checksum = checksumOfFile(path_);
    SavedStudy read = loadStudy(path_);
    push(tr("Reload"), read.study, read.trial, nullptr);
    read.display = display();
    saved_ = std::move(read);
    checksum_ = checksum;
    history_.setClean();
}

} // namespace beplan::ui
