#include "core/data/metric_reading.h"

#include "core/data/covariates.h"
#include "core/data/metric_values.h"
#include "core/data/predose_rule.h"
#include "core/data/record_schedule.h"
#include "core/data/record_selection.h"
#include "core/data/subject_assembly.h"
#include "core/data/vocabulary.h"

namespace beplan::analysis {
namespace {

/// A report must show the answers on which its numbers depend.
void noteAnswers(const TreatmentLabels& treatments, const ReadOptions& options, MetricRecords& metric) {
    std::vector<Message>& notes = metric.notes;
    if (options.testLabel || options.referenceLabel) {
        const auto labelsOf = [&](Treatment treatment) {
            std::vector<std::string> labels = treatmentLabelsOf(metric);
            std::erase_if(labels, [&](const std::string& label) { return treatments.find(label) != treatment; });
            return listed(labels);
        };
        notes.push_back(Message::tr("The test is \"%1\", and the reference \"%2\".")
                            .with(labelsOf(Treatment::Test), labelsOf(Treatment::Reference)));
    }
    if (!options.sequenceCodes.empty())
        notes.push_back(Message::tr("The sequences were read as %1.").with(options.sequenceCodes));
    if (options.contents)
        notes.push_back(Message::tr("The measured content is %1 for the test, and %2 for the reference.")
                            .with(Percent{options.contents->test}, Percent{options.contents->reference}));
    if (options.scale == ValueScale::NaturalLog)
        notes.push_back(Message::tr("The values were read as natural logarithms."));
    else if (options.scale == ValueScale::DecimalLog)
        notes.push_back(Message::tr("The values were read as decimal logarithms."));
}

bool testComesFirst(const TreatmentLabels& treatments, const MetricRecords& metric) {
    std::vector<std::string> products = treatmentLabelsOf(metric);
    std::erase_if(products, [&](const std::string& label) { return treatments.find(label) == Treatment::Reference; });
    const auto first = std::ranges::min_element(
        products, {}, [](const std::string& label) { return std::pair(labelKey(label) != "t", labelKey(label)); });
    return first == products.end() || treatments.find(*first) == Treatment::Test;
}

} // namespace

MetricReading readMetric(const DataTable& table, const ReadOptions& options, MetricRecords& metric) {
    MetricReading reading;
    const auto attempt = [&reading](const auto& step) {
        try {
            step();
            return true;
        } catch (const InputError& problem) {
            reading.problems.push_back(problem);
            return false;
        }
    };
    dropEmptyIntervals(table, metric);
    applyFlag(table, metric);
    applyExclusions(table, options.exclusions, metric);
    if (!attempt([&] { checkCells(table, metric); }))
        return reading;
    if (attempt([&] { checkOneSeries(table, options.expected.doubts, metric); }))
        attempt([&] { applyPredoseRule(table, options, metric); });
    std::optional<TreatmentLabels> treatments;
    attempt([&] {
        readStagesAndPeriods(table, options, metric);
        takeTreatmentsFromSequences(table, metric);
        poolReplicateLabels(table, options, metric);
        treatments.emplace(metric, options);
        for (ValueRecord& record : metric.records)
            record.meaning = treatments->find(record.treatment);
        noteAnswers(*treatments, options, metric);
        metric.testComesFirst = testComesFirst(*treatments, metric);
        metric.product = treatments->product();
        takePeriodsFromSequences(table, *treatments, options, metric);
        applyExclusions(table, options.exclusions, metric);
        checkExclusions(table, options.exclusions, metric);
    });
    attempt([&] { readLogValues(table, metric, options); });
    if (treatments && reading.problems.empty())
        attempt([&] {
            reading.subjects = assembleSubjects(table, *treatments, options, metric);
            readCovariates(table, options, reading.subjects);
        });
    return reading;
}

} // namespace beplan::analysis
