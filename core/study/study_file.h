#pragma once
// The .beplan file: JSON that holds every setting and each regulator's whole record, so that no later catalogue can
// change its numbers.
// docs/file-format.md describes it.

#include "core/study/display.h"
#include "core/study/trial.h"

#include <QByteArray>
#include <QJsonObject>

namespace beplan {

inline constexpr int kStudyFormatVersion = 2;
inline constexpr qint64 kMaxStudyFileSize = 128 << 20;

struct SavedStudy {
    Study study;
    Display display;
    QJsonObject unknown; ///< sections that a later release added to the format; they are saved again as they are
    Trial trial;
    bool operator==(const SavedStudy&) const = default;
};

QByteArray encodeStudy(const SavedStudy& saved);

/// Throws InputError, naming the cause, for a damaged file or one of a newer format. Values are not checked against
/// their limits here: a study that was saved with a mistake in it opens, with that field marked.
SavedStudy decodeStudy(const QByteArray& bytes);

SavedStudy loadStudy(const QString& path);
/// Atomic: whatever happens, the path holds the old file or the new one, whole. Throws InputError.
void saveStudy(const SavedStudy& saved, const QString& path);

} // namespace beplan
