#include "core/data/predose_rule.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <map>

namespace beplan::analysis {
namespace {

std::string administrationOf(const DataTable& table, const Row& row) {
    std::string key;
    for (const ColumnRole role : {ColumnRole::Subject, ColumnRole::Stage, ColumnRole::Period, ColumnRole::Treatment})
        key += labelKey(table.text(row, role)) + '\n';
    return key;
}

/// False for what is missing or below the limit of quantification.
bool isQuantified(const Cell& predose, int row) {
    if (isNumeric(predose))
        return true;
    if (predose.text.find('<') == std::string::npos && predose.text.find_first_of("0123456789") != std::string::npos)
        throw InputError(Field::DataFile, Message::tr("The value \"%1\" in row %2 is not a number. Correct it, or "
                                                      "write NA if it is missing.")
                                              .with(excerpt(predose.text), row));
    return false;
}

/// The pre-dose values of the administrations that break the rule.
std::map<std::string, std::string> carriedOver(const DataTable& table, const ReadOptions& options,
                                               const MetricRecords& peaks) {
    std::vector<ValueCell> predoses;
    std::vector<ValueCell> maxima;
    std::vector<const Row*> rows;
    for (const ValueRecord& peak : peaks.records) {
        const Cell& predose = peak.row->at(table.columns[ColumnRole::Predose]);
        if (isNumeric(*peak.value) && isQuantified(predose, peak.row->number)) {
            predoses.push_back({&predose, peak.row->number});
            maxima.push_back({peak.value, peak.row->number});
            rows.push_back(peak.row);
        }
    }
    std::map<std::string, std::string> found;
    if (rows.empty())
        return found;
    std::vector<ValueCell> all = predoses;
    all.insert(all.end(), maxima.begin(), maxima.end());
    const DecimalMark mark = options.decimalMark ? *options.decimalMark : detectDecimalMark(all);
    for (std::size_t at = 0; at < rows.size(); ++at)
        if (isCarriedOver(valueIn(*predoses[at].cell, predoses[at].row, mark),
                          valueIn(*maxima[at].cell, maxima[at].row, mark)))
            found[administrationOf(table, *rows[at])] = predoses[at].cell->text;
    return found;
}

} // namespace

void applyPredoseRule(const DataTable& table, const ReadOptions& options, MetricRecords& metric) {
    // The rule holds for a single dose of a substance that the body does not make itself.
    if (!table.has(ColumnRole::Predose) || table.has(ColumnRole::Baseline) ||
        options.expected.dosing == Dosing::SteadyState)
        return;
    const std::string& title = table.title(table.columns[ColumnRole::Predose]);
    const std::vector<std::string> names = candidateMetrics(table);
    const auto cmax = std::ranges::find(names, "cmax", [](const std::string& name) {
        return namesLogarithm(name) ? std::string() : bareWord(name).substr(0, 4);
    });
    if (cmax == names.end() || !table.wide.empty() || options.scale.value_or(ValueScale::Raw) != ValueScale::Raw)
        throw InputError(Field::DataColumns,
                         Message::tr("The column \"%1\" holds pre-dose values, but no raw Cmax of the same period "
                                     "stands beside them. Add it, or say that there is no column of pre-dose values.")
                             .with(title));
    const MetricRecords peaks = recordsOf(table, *cmax);
    const std::map<std::string, std::string> broken = carriedOver(table, options, peaks);
    if (2 * broken.size() > peaks.records.size())
        throw InputError(Field::DataColumns,
                         Message::tr("Most values of \"%1\" exceed 5% of Cmax. At steady state, say so in the "
                                     "protocol; for an endogenous substance, choose it as the baseline.")
                             .with(title));
    int dropped = 0;
    for (ValueRecord& record : metric.records) {
        const auto predose = broken.find(administrationOf(table, *record.row));
        if (record.excluded || predose == broken.end())
            continue;
        record.excluded = true;
        record.omission =
            Message::tr("A value of subject %1 is excluded, because the pre-dose value %2 exceeds 5% of Cmax.")
                .with(excerpt(table.text(*record.row, ColumnRole::Subject)), excerpt(predose->second));
        ++dropped;
    }
    metric.notes.push_back(Message::tr("Periods excluded for a pre-dose value above 5% of Cmax: %1.").with(dropped));
}

} // namespace beplan::analysis
