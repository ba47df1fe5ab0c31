#pragma once

#include "core/data/data_preview.h"

#include <QString>

#include <memory>

namespace beplan::ui {

/// A file or pasted cells with the user's answers about them. Cheap to copy.
struct LoadedData {
    QString name; ///< empty for pasted cells
    std::shared_ptr<const analysis::Workbook> workbook;
    analysis::ReadOptions options;
    analysis::DataPreview preview;
    std::shared_ptr<const analysis::SubjectData> subjects; ///< null if the preview has a problem

    [[nodiscard]] bool hasQuestion() const { return preview.hasQuestion(); }
};

/// Reads the workbook with its options; work for a job. If several metrics are on offer and none is chosen, the
/// preferred one is taken.
LoadedData interpreted(LoadedData data, const std::string& preferredMetric = {});

} // namespace beplan::ui
