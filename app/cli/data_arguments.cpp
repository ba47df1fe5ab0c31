#include "app/cli/data_arguments.h"

#include "core/data/data_reader.h"
#include "core/data/metric_names.h"
#include "core/data/vocabulary.h"
#include "core/study/product_settings.h"
#include "core/study/settings.h"

#include <set>

namespace beplan::cli {
namespace {

QStringList repeatedWords(const Arguments& arguments, Option option) {
    QStringList words;
    for (const std::string& word : arguments.words(option))
        words.append(QString::fromStdString(word));
    return words;
}

std::vector<analysis::RowFilter> filtersOf(const Arguments& arguments) {
    std::vector<analysis::RowFilter> filters;
    for (const QString& pair : repeatedWords(arguments, Option::Where)) {
        if (pair.indexOf(u'=') < 1)
            throw UsageError(Option::Where, "write a column and its entry, such as PPCAT=PARENT.");
        filters.push_back(
            {pair.section(u'=', 0, 0).trimmed().toStdString(), pair.section(u'=', 1).trimmed().toStdString()});
    }
    return filters;
}

std::vector<analysis::DataExclusion> exclusionsOf(const Arguments& arguments) {
    std::vector<analysis::DataExclusion> exclusions;
    for (const QString& list : repeatedWords(arguments, Option::Exclude)) {
        for (const QString& item : list.split(u',')) {
            // A subject's code may hold a colon itself; a period follows the last.
            const qsizetype colon = item.lastIndexOf(u':');
            const auto period =
                colon < 0 ? std::nullopt : analysis::ordinalOf(item.mid(colon + 1).trimmed().toStdString());
            const QString subject = (period ? item.left(colon) : item).trimmed();
            if (subject.isEmpty())
                throw UsageError(Option::Exclude,
                                 "write subjects, each with a period if only that is meant, such as 7,12:2.");
            exclusions.push_back({subject.toStdString(), period, {}});
        }
    }
    return exclusions;
}

/// Leaves the exclusions of the workbook's own subjects in `options`, and returns the others.
std::vector<analysis::DataExclusion> splitExclusions(const analysis::Workbook& workbook,
                                                     analysis::ReadOptions& options) {
    std::set<std::string> subjects;
    if (!options.exclusions.empty())
        for (const std::string& subject : analysis::DataReader(workbook, options).subjects())
            subjects.insert(analysis::labelKey(subject));
    std::vector<analysis::DataExclusion> others;
    for (const analysis::DataExclusion& exclusion : std::exchange(options.exclusions, {}))
        (subjects.contains(analysis::labelKey(exclusion.subject)) ? options.exclusions : others).push_back(exclusion);
    return others;
}

} // namespace

Options dataOptions() {
    using enum Option;
    return {File,           SecondStageFile, DataMetric, Sheet, HeaderRow, Columns,      TestLabel,
            ReferenceLabel, Scale,           Decimal,    Where, Exclude,   SequenceCodes};
}

analysis::ReadOptions readOptionsOf(const Arguments& arguments) {
    const auto textOf = [&](Option option) {
        return arguments.has(option) ? std::optional(arguments.text(option)) : std::nullopt;
    };
    analysis::ReadOptions options{
        .sheet = textOf(Option::Sheet),

        .testLabel = textOf(Option::TestLabel),
        .referenceLabel = textOf(Option::ReferenceLabel),
        .scale = wordChoice<analysis::ValueScale>(arguments, Option::Scale, {"raw", "ln", "log10"}),
        .decimalMark = wordChoice<analysis::DecimalMark>(arguments, Option::Decimal, {"point", "comma"})};
    arguments.read(Option::HeaderRow, Quantity::Whole, options.headerRow);
    options.filters = filtersOf(arguments);
    options.sequenceCodes = textOf(Option::SequenceCodes).value_or("");
    options.notDetected = arguments.choice<analysis::NoValue>(Option::NotDetected);
    arguments.read(Option::LastDose, Quantity::Number, options.lastDose);
    if (arguments.has(Option::Potency)) {
        const std::vector<double> both = arguments.list(Option::Potency, Quantity::Fraction);
        if (both.size() != 2)
            throw UsageError(Option::Potency,
                             "give the content of the test and of the reference, such as 95.1%,102.6%.");
        options.contents = {both[0], both[1]};
    }
    options.exclusions = exclusionsOf(arguments);
    QStringList roles;
    for (const std::string_view key : analysis::kRoleKeys.values)
        roles.append(QString::fromUtf8(key.data(), std::ssize(key)));
    const QString columns = QString::fromStdString(textOf(Option::Columns).value_or(""));
    for (const QString& pair : columns.split(u',', Qt::SkipEmptyParts)) {
        const qsizetype role = roles.indexOf(pair.section(u'=', 0, 0).trimmed().toLower());
        if (role < 0 || !pair.contains(u'='))
            throw UsageError(Option::Columns, "write pairs such as subject=Volunteer,treatment=4; the roles are " +
                                                  roles.join(", ").toStdString() + ".");
        options.columns[analysis::kColumnRoles.at(role)] = pair.section(u'=', 1).trimmed().toStdString();
    }
    if (arguments.has(Option::NoGroups))
        options.columns[analysis::ColumnRole::Group] = "";
    return options;
}

Options profileOptions() {
    using enum Option;
    return {kTrapezoidsField, Tau, LastDose, Partial, Baseline, NotDetected};
}

ProfileRules profileRulesOf(const Arguments& arguments) {
    ProfileRules rules{.dosing = arguments.has(Option::Tau) || arguments.has(Option::SteadyState) ? Dosing::SteadyState
                                                                                                  : Dosing::Single,
                       .trapezoids = arguments.choice<Trapezoids>(kTrapezoidsField).value_or(ProfileRules().trapezoids),
                       .substance = arguments.has(Option::Baseline) ? Substance::Endogenous : Substance::Foreign};
    arguments.read(Option::Tau, Quantity::Number, rules.tau);
    if (rules.tau)
        checkRange(studySettings()[kTauField], *rules.tau);
    return rules;
}

std::vector<std::string> partialAreasOf(const Arguments& arguments) {
    std::vector<std::string> names;
    for (const QString& list : repeatedWords(arguments, Option::Partial))
        for (QString item : list.split(u',')) {
            names.push_back("AUC" + item.replace(u':', u'-').trimmed().toStdString());
            if (item.count(u'-') != 1 || !analysis::boundsOfArea(names.back()))
                throw UsageError(
                    Option::Partial,
                    "give the first and the last hour, such as 0:2.5; t stands for the last positive value.");
        }
    return names;
}

std::vector<StageData> stageDataOf(const Arguments& arguments, const analysis::Expectation& expected) {
    const auto fileOf = [&arguments](Option option) {
        return DataFile::load(QString::fromStdString(arguments.text(option)));
    };
    std::vector<StageData> stages{{fileOf(Option::File), readOptionsOf(arguments)}};
    if (!arguments.has(Option::SecondStageFile))
        return stages;
    stages.push_back({fileOf(Option::SecondStageFile), stages.front().options});
    stages.front().options.expected = expected;
    stages.back().options.exclusions = splitExclusions(*stages.front().file->workbook(), stages.front().options);
    stages.back().options.addsSecondStage = true;
    return stages;
}

} // namespace beplan::cli
