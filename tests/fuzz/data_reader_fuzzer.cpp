// Any bytes must give a finite result or an InputError.
#include "core/analysis/study_evaluation.h"
#include "core/data/data_reader.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace beplan;
    using namespace beplan::analysis;
    try {
        const Workbook workbook = parseWorkbook({reinterpret_cast<const char*>(bytes), size});
        // Answer the questions as a user of the preview would, so that more inputs reach the models.
        ReadOptions options{.scale = ValueScale::Raw};
        const DataPreview preview = inspect(workbook);
        if (!preview.sheets.empty())
            options.sheet = preview.sheets.back();
        if (!preview.metrics.empty())
            options.metric = preview.metrics.front();
        if (preview.treatmentLabels.size() > 1) {
            options.testLabel = preview.treatmentLabels[0];
            options.referenceLabel = preview.treatmentLabels[1];
        }
        const SubjectData data = readSubjectData(workbook, options);
        for (const Criterion criterion : {Criterion::Average, Criterion::ExpandingLimits, Criterion::NarrowIndex}) {
            const StageResult result = evaluateStudy(data, standardRule(criterion), 0.05).result;
            if (!std::isfinite(result.estimate) || !std::isfinite(result.se) || result.se <= 0)
                std::abort();
        }
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
