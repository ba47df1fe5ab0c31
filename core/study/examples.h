#pragma once
// Studies that reproduce the papers. resources/examples holds them as files, in English.

#include "core/study/study_file.h"

namespace beplan {

struct Example {
    QString id; ///< the stem of its file's name
    SavedStudy saved;
};

/// In the current language. The first is the one with which the window opens.
std::vector<Example> examples();

/// Empty while it is still an example's, which says nothing about the user's trial.
QString ownTitleOf(const Study& study);

} // namespace beplan
