#include "ui/tools/data_loading.h"

#include "core/data/vocabulary.h"

namespace beplan::ui {

LoadedData interpreted(LoadedData data, const std::string& preferredMetric) {
    constexpr int kPreviewRows = 50;
    data.preview = analysis::inspect(*data.workbook, data.options, kPreviewRows);
    const std::vector<std::string>& metrics = data.preview.metrics;
    if (const auto preferred = std::ranges::find(metrics, analysis::labelKey(preferredMetric), analysis::labelKey);
        !data.options.metric && metrics.size() > 1 && preferred != metrics.end()) {
        data.options.metric = *preferred;
        data.preview = analysis::inspect(*data.workbook, data.options, kPreviewRows);
    }
    data.subjects.reset();
    if (!data.preview.problem)
        data.subjects =
            std::make_shared<const analysis::SubjectData>(analysis::readSubjectData(*data.workbook, data.options));
    return data;
}

} // namespace beplan::ui
