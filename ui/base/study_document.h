#pragma once

#include "core/study/study_file.h"

#include <QUndoStack>

namespace beplan::ui {

/// The open study with its file and its history. It is the only thing that changes a study: forms push edits, and
/// everything redraws on its signals.
class StudyDocument : public QObject {
    Q_OBJECT

public:
    explicit StudyDocument(QObject* parent = nullptr);
    ~StudyDocument() override;

    [[nodiscard]] const Study& study() const { return saved_.study(); }
    [[nodiscard]] const Trial& trial() const { return saved_.trial(); }
    [[nodiscard]] const Programme& programme() const { return saved_.programme; }
    /// The place in it of the study that the form and the views are about.
    [[nodiscard]] std::size_t shown() const { return saved_.shown; }
    [[nodiscard]] const Display& display() const { return saved_.display; }
    [[nodiscard]] const SavedStudy& saved() const { return saved_; }
    [[nodiscard]] const Candidate& selectedDesign() const { return study().designs[display().design]; }
    /// Empty until the study has been saved.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isModified() const { return !history_.isClean(); }
    QUndoStack& history() { return history_; }

    /// One step of the history. Consecutive edits from one `source` merge, and vanish if they end where they began.
    void edit(const QString& description, const std::function<void(Study&)>& change, const void* source = nullptr);
    /// Likewise, but the planning is not told of it.
    void editTrial(const QString& description, const std::function<void(Trial&)>& change, const void* source = nullptr);
    /// `change` returns the place of the study that is to be shown. If it throws, nothing changes.
    void editProgramme(const QString& description, const std::function<std::size_t(Programme&)>& change);

    /// Not an edit.
    void showStudy(std::size_t study);

    /// Keeps the first verdict that is shown for the trial as it stands. It follows from the trial, so it is no edit.
    void recordVerdict(const RecordedVerdict& verdict);

    /// Takes the designs that the program has chosen for the study as it stands. They follow from it, so it is no edit.
    void followChoice(const std::vector<Candidate>& designs);
    /// Adds the design and selects it; false if the study has no room.
    bool appendDesign(const Candidate& candidate);
    /// Not an edit: it is neither undone nor marked as a modification.
    void setDisplay(Display display);

    enum class Origin { Clean, Recovered };
    /// Replaces the study and forgets the history.
    void reset(SavedStudy saved, const QString& path = {}, Origin origin = Origin::Clean);
    /// Throws InputError, and then changes nothing.
    void saveAs(const QString& path);
    /// The checksum of the study's file, if another program has written it since it was opened or saved here.
    [[nodiscard]] std::optional<QByteArray> changeOnDisk() const;
    /// Takes what the file holds now, as a step that can be undone. Throws InputError, and then changes nothing.
    void reload();

signals:
    /// `source` is that of the edit, or null after undo, redo or reset.
    void studyChanged(const void* source);
    void trialChanged();
    /// Any of its studies or trials, or which one is shown.
    void programmeChanged(const void* source);
    void displayChanged();
    void fileStateChanged();
    /// Another study has been opened, or is shown.
    void replaced();

private:
    class Edit;
    void push(const QString& description, Programme programme, std::size_t shown, const void* source);
    void exchange(Programme& programme, std::size_t shown, std::size_t& selected, const void* source);
    void announce(const Member& before, const void* source);

    SavedStudy saved_;
    QString path_;
    QByteArray checksum_; ///< of the file as this document knows it
    QUndoStack history_;
    const void* lastSource_ = nullptr; ///< the field that may still be typed in
};

} // namespace beplan::ui
