#include "ui/tools/data_loading.h"

#include "core/data/vocabulary.h"

namespace beplan::ui {

LoadedData interpreted(LoadedData data, const std::string& preferredMetric) {
    data.preview = analysis::inspect(*data.workbook, data.options);
    const std::vector<std::string>& metrics = data.preview.metrics;
    if (const auto preferred = std::ranges::find(metrics, analysis::labelKey(preferredMetric), analysis::labelKey);
        !data.options.metric && metrics.size() > 1 && preferred != metrics.end()) {
        data.options.metric = *preferred;
        data.preview = analysis::inspect(*data.workbook, data.options);
    }
    data.subjects.reset();
    if (data.preview.problems.empty())
        data.subjects =
            std::make_shared<const analysis::SubjectData>(analysis::readSubjectData(*data.workbook, data.options));
    return data;
}

} // namespace beplan::ui
