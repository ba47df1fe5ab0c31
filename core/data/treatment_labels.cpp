#include "core/data/treatment_labels.h"

#include "core/data/vocabulary.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <unordered_set>

namespace beplan::analysis {
namespace {

/// Whether two labels are spellings of one treatment.
bool sameTreatment(std::string_view first, std::string_view second) {
    return labelKey(first) == labelKey(second) ||
           (treatmentOfLabel(first) && treatmentOfLabel(first) == treatmentOfLabel(second) &&
            first.find_first_of("([") == std::string_view::npos &&
            second.find_first_of("([") == std::string_view::npos);
}

[[noreturn]] void askForTreatments(const MetricRecords& metric, const std::vector<std::string>& labels) {
    if (labels.size() < 2)
        throw InputError(Field::DataTreatments, Message::tr("The data hold fewer than two treatments. Check the "
                                                            "treatments' column."));
    if (labels.size() == 2)
        throw InputError(Field::DataTreatments,
                         Message::tr("The treatments are \"%1\" and \"%2\". Say which is the test.")
                             .with(excerpt(labels[0]), excerpt(labels[1])));
    const auto stranger =
        std::find_if(labels.begin(), labels.end(), [](const std::string& label) { return !treatmentOfLabel(label); });
    const std::string& label = stranger != labels.end() ? *stranger : labels.back();
    const auto record = std::ranges::find(metric.records, label, &ValueRecord::treatment);
    throw InputError(Field::DataTreatments,
                     Message::tr("The data hold more than two treatments (%1); \"%2\" first appears in row %3. Correct "
                                 "the labels, or say which is the test and which the reference.")
                         .with(listed(labels), excerpt(label), record->row->number));
}

} // namespace

std::vector<std::string> treatmentLabelsOf(const MetricRecords& metric) {
    std::vector<std::string> labels;
    std::unordered_set<std::string> seen;
    for (const ValueRecord& record : metric.records)
        if (!record.excluded && !meansMissing(record.treatment) && seen.insert(labelKey(record.treatment)).second)
            labels.emplace_back(record.treatment);
    return labels;
}

TreatmentLabels::TreatmentLabels(const MetricRecords& metric, const ReadOptions& options) {
    const std::vector<std::string> labels = treatmentLabelsOf(metric);
    const auto firstLabel = [&labels](const auto& suits) -> std::optional<std::string> {
        const auto found = std::find_if(labels.begin(), labels.end(), suits);
        return found != labels.end() ? std::optional(*found) : std::nullopt;
    };
    std::optional<std::string> test = options.testLabel;
    std::optional<std::string> reference = options.referenceLabel;
    for (const auto& given : {test, reference})
        if (given && !firstLabel([&](const std::string& label) { return sameTreatment(label, *given); }))
            throw InputError(
                Field::DataTreatments,
                Message::tr("There is no treatment \"%1\". Choose one of these: %2.").with(*given, listed(labels)));
    if (options.expected.common == Treatment::Reference)
        takeProduct(labels, options.expected, reference, test);
    else
        takeProduct(labels, options.expected, test, reference);
    if (!test && !reference) {
        test = firstLabel([](const std::string& label) { return treatmentOfLabel(label) == Treatment::Test; });
        reference =
            firstLabel([](const std::string& label) { return treatmentOfLabel(label) == Treatment::Reference; });
    } else if (!test || !reference) {
        const std::string given = test ? *test : *reference;
        (test ? reference : test) = firstLabel([&](const std::string& label) { return !sameTreatment(label, given); });
    }
    if (!test || !reference)
        askForTreatments(metric, labels);
    if (sameTreatment(*test, *reference))
        throw InputError(Field::DataTreatments,
                         Message::tr("The test and the reference are the same. Choose two different treatments."));
    const auto treatmentOf = [&](std::string_view label) {
        return sameTreatment(label, *test)        ? Treatment::Test
               : sameTreatment(label, *reference) ? Treatment::Reference
                                                  : Treatment::Other;
    };
    for (const std::string& label : labels) {
        const Treatment treatment = treatmentOf(label);
        if (treatment == Treatment::Other && product_.empty() && !(options.testLabel && options.referenceLabel))
            askForTreatments(metric, labels);
        treatments_[labelKey(label)] = treatment;
    }
    for (const ValueRecord& record : metric.records)
        if (const std::string_view label = record.treatment; record.excluded && !meansMissing(label))
            treatments_.try_emplace(labelKey(label), treatmentOf(label));
}

void TreatmentLabels::takeProduct(std::vector<std::string> labels, const Expectation& expected,
                                  std::optional<std::string>& common, std::optional<std::string>& product) {
    const auto shared = std::ranges::find_if(labels, [&](const std::string& label) {
        return common ? sameTreatment(label, *common) : treatmentOfLabel(label) == expected.common;
    });
    const bool alone = expected.oneGoesOn && labels.size() == 2;
    if (expected.products < 2 || product || (std::ssize(labels) != expected.products + 1 && !alone) ||
        shared == labels.end())
        return;
    common = *shared;
    labels.erase(shared);
    std::ranges::sort(labels, {},
                      [](const std::string& label) { return std::pair(!treatmentOfLabel(label), labelKey(label)); });
    product = product_ = labels.at(alone ? 0 : expected.product);
}

int TreatmentLabels::numberOfFurther(std::string_view label) const {
    return static_cast<int>(std::count_if(treatments_.begin(), treatments_.find(labelKey(label)),
                                          [](const auto& entry) { return entry.second == Treatment::Other; }));
}

std::optional<Treatment> TreatmentLabels::find(std::string_view label) const {
    const auto found = treatments_.find(labelKey(label));
    return found != treatments_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::string> TreatmentLabels::spelledSequence(std::string_view label) const {
    std::string sequence;
    for (const std::string_view word : sequenceWords(label)) {
        std::optional<Treatment> treatment = find(word) ? find(word) : treatmentOfLabel(word);
        if (const auto numbered = numberedTreatmentOf(word); !treatment && numbered)
            treatment = find(std::string(1, static_cast<char>(numbered->treatment)));
        if (!treatment)
            return std::nullopt;
        sequence += static_cast<char>(*treatment);
    }
    return sequence.size() > 1 ? std::optional(sequence) : std::nullopt;
}

} // namespace beplan::analysis
