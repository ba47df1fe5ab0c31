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

/// Holds the programme on the other side of an edit; undoing and redoing both swap it with the document's.
class StudyDocument::Edit : public QUndoCommand {
public:
    Edit(StudyDocument& document, const QString& description, Programme other, std::size_t shown, const void* source)
        : QUndoCommand(description), document_(document), other_(std::move(other)), shownBefore_(document.shown()),
          shownAfter_(shown), selected_(document.display().design), editedDesign_(selected_), source_(source) {}

    void redo() override {
        document_.exchange(other_, shownAfter_, selected_, std::exchange(fresh_, false) ? source_ : nullptr);
    }
    void undo() override { document_.exchange(other_, shownBefore_, selected_, nullptr); }
    [[nodiscard]] int id() const override { return source_ != nullptr ? 1 : -1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Edit*>(command);
        if (next->source_ != source_ || next->editedDesign_ != editedDesign_ || next->shownAfter_ != shownAfter_)
            return false;
        setObsolete(other_ == document_.programme());
        return true;
    }

private:
    StudyDocument& document_;
    Programme other_;
    std::size_t shownBefore_;
    std::size_t shownAfter_;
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

void StudyDocument::exchange(Programme& programme, std::size_t shown, std::size_t& selected, const void* source) {
    std::swap(saved_.programme, programme);
    const Member& before = programme.studies.at(std::exchange(saved_.shown, shown));
    if (before.study != study())
        std::swap(saved_.display.design, selected);
    announce(Member(before), source);
}

void StudyDocument::announce(const Member& before, const void* source) {
    saved_.display.design = std::min(saved_.display.design, study().designs.size() - 1);
    const bool other = before.study.place.id != study().place.id;
    if (other)
        emit replaced();
    if (before.study != study())
        emit studyChanged(lastSource_ = source);
    if (other || before.trial != trial())
        emit trialChanged();
    emit programmeChanged(source);
}

void StudyDocument::push(const QString& description, Programme programme, std::size_t shown, const void* source) {
    if (programme != saved_.programme)
        history_.push(new Edit(*this, description, std::move(programme), shown, source));
}

void StudyDocument::edit(const QString& description, const std::function<void(Study&)>& change, const void* source) {
    Programme all = programme();
    Study& changed = all.studies[shown()].study;
    change(changed);
    if (changed.designs != study().designs)
        changed.designsBy = Chooser::User;
    shareFrom(all, shown());
    push(description, std::move(all), shown(), source);
}

void StudyDocument::editTrial(const QString& description, const std::function<void(Trial&)>& change,
                              const void* source) {
    Programme all = programme();
    Trial& changed = all.studies[shown()].trial;
    change(changed);
    if (!changed.restsOnSameAs(trial()))
        changed.verdict.reset();
    push(description, std::move(all), shown(), source);
}

void StudyDocument::editProgramme(const QString& description, const std::function<std::size_t(Programme&)>& change) {
    Programme all = programme();
    const std::size_t next = change(all);
    push(description, std::move(all), next, nullptr);
    showStudy(next);
}

void StudyDocument::showStudy(std::size_t study) {
    if (study != shown())
        announce(Member(programme().studies.at(std::exchange(saved_.shown, study))), nullptr);
}

void StudyDocument::recordVerdict(const RecordedVerdict& verdict) {
    if (saved_.trial().verdict)
        return;
    saved_.trial().verdict = verdict;
    emit programmeChanged(nullptr);
}

void StudyDocument::followChoice(const std::vector<Candidate>& designs) {
    if (study().designsBy == Chooser::User || study().designs == designs)
        return;
    saved_.study().designs = designs;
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
    emit programmeChanged(nullptr);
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
    read.shown = std::min(shown(), read.programme.studies.size() - 1);
    push(tr("Reload"), read.programme, read.shown, nullptr);
    read.display = display();
    saved_ = std::move(read);
    checksum_ = checksum;
    history_.setClean();
}

} // namespace beplan::ui
