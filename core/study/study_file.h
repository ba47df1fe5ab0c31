#pragma once
// The .beplan file: JSON that holds every setting and each regulator's whole record, so that no later catalogue can
// change its numbers.
// docs/file-format.md describes it.

#include "core/study/display.h"
#include "core/study/programme.h"

#include <QByteArray>

namespace beplan {

inline constexpr int kStudyFormatVersion = 3;
inline constexpr qint64 kMaxStudyFileSize = 128 << 20;

/// A programme, and which of its studies is on show.
struct SavedStudy {
    SavedStudy(Study only = {}, Display shownAs = {}, Trial itsTrial = {})
        : programme{{{std::move(only), std::move(itsTrial)}}}, display(std::move(shownAs)) {}

    Programme programme;
    std::size_t shown = 0;
    Display display;
    int format = kStudyFormatVersion; ///< of the file that it was read from

    Study& study() { return programme.studies.at(shown).study; }
    Trial& trial() { return programme.studies.at(shown).trial; }
    [[nodiscard]] const Study& study() const { return programme.studies.at(shown).study; }
    [[nodiscard]] const Trial& trial() const { return programme.studies.at(shown).trial; }

    bool operator==(const SavedStudy&) const = default;
};

QByteArray encodeStudy(const SavedStudy& saved);

/// Throws InputError, naming the cause, for a damaged file, an unknown key or a newer format. Values are not checked
/// against their limits here: a study that was saved with a mistake in it opens, with that field marked.
SavedStudy decodeStudy(const QByteArray& bytes);

SavedStudy loadStudy(const QString& path);
/// Atomic: whatever happens, the path holds the old file or the new one, whole. Throws InputError.
void saveStudy(const SavedStudy& saved, const QString& path);

} // namespace beplan
