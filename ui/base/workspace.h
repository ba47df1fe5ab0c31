#pragma once

#include "ui/base/live_results.h"

namespace beplan::ui {

/// What the forms, views and tools of one window share.
struct Workspace {
    JobRunner jobs;
    StudyDocument document;
    LiveResults results{document, jobs};
};

} // namespace beplan::ui
