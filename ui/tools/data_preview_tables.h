#pragma once

#include "core/data/data_preview.h"
#include "core/document/table.h"

namespace beplan::ui {

/// A row for each of DataPreview::readRows, with the metrics side by side and the reason for what is left out.
Table tableAsRead(const analysis::DataPreview& preview);
/// The file's first rows, with the meaning of each column beside its header.
Table tableAsSaved(const analysis::DataPreview& preview);

} // namespace beplan::ui
