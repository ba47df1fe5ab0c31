// Any bytes must give a finite result or an InputError.
#include "core/analysis/nonparametric.h"
#include "core/analysis/study_evaluation.h"
#include "core/data/data_preview.h"
#include "core/nca/dataset.h"

#include <zip.h>

#include <cstdint>
#include <cstdlib>

namespace {

/// A ZIP archive's checksums stop nearly every mutation, so bare XML is packed here: as the content of an ODS file if
/// it has rows of that kind, and otherwise as every part of an XLSX file at once.
std::string packageAround(std::string_view xml) {
    zip_source_t* target = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t* archive = zip_open_from_source(target, ZIP_TRUNCATE, nullptr);
    zip_source_keep(target);
    const bool ods = xml.find("table-row") != std::string_view::npos;
    for (const char* part : {ods ? "content.xml" : "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}) {
        const zip_int64_t index = zip_file_add(archive, part, zip_source_buffer(archive, xml.data(), xml.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    std::string bytes(2 * xml.size() + 1024, '\0');
    zip_source_open(target);
    bytes.resize(static_cast<std::size_t>(zip_source_read(target, bytes.data(), bytes.size())));
    zip_source_close(target);
    zip_source_free(target);
    return bytes;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace beplan;
    using namespace beplan::analysis;
    try {
        const std::string_view input(reinterpret_cast<const char*>(bytes), size);
        const Workbook workbook = parseWorkbook(input.starts_with('<') ? packageAround(input) : std::string(input));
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
        for (const ColumnRole role : preview.doubtfulRoles)
            options.columns[role] = size % 2 == 0 ? "" : preview.fileColumns[size % preview.fileColumns.size()].key;
        if (preview.seriesColumn)
            options.filters.push_back({preview.fileColumns[*preview.seriesColumn].key,
                                       preview.fileColumns[*preview.seriesColumn].entries.front()});
        if (!preview.subjects.empty() && size % 3 == 0)
            options.exclusions.push_back({preview.subjects.front(), size % 2 == 0 ? std::optional(1) : std::nullopt});
        const ProfileRequest request{
            {size % 5 == 0 ? Dosing::SteadyState : Dosing::Single, 12, Trapezoids::LinearUpLogDown}, {"AUC1-3"}};
        inspectDataset(workbook, options, request, MetricScope::All);
        const Dataset dataset(workbook, options, request);
        const SubjectData data =
            dataset.read(dataset.metricNamed(dataset.profiles() ? "Cmax" : options.metric), MetricRole::Judged, 0);
        hodgesLehmann(data.subjects, 0.05);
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
