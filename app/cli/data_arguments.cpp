#include "app/cli/data_arguments.h"

#include "core/data/data_reader.h"
#include "core/data/vocabulary.h"

#include <QFileInfo>

#include <set>

namespace beplan::cli {
namespace {

QStringList repeatedWords(const Arguments& arguments, Option option) {
    QStringList words;
    if (const auto found = arguments.repeated.find(OptionRef(option)->name); found != arguments.repeated.end())
        for (const std::string& word : found->second)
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

analysis::Workbook workbookOf(const Arguments& arguments, Option file) {
    return analysis::loadWorkbook(QString::fromStdString(arguments.text(file)).toStdU16String());
}

/// Leaves the exclusions of the workbook's own subjects in `options`, and returns the others.
std::vector<analysis::DataExclusion> splitExclusions(const analysis::Workbook& workbook,
                                                     analysis::ReadOptions& options) {
    std::set<std::string> subjects;
    if (!options.exclusions.empty())
        for (const std::string& subject : analysis::listSubjects(workbook, options))
            subjects.insert(analysis::labelKey(subject));
    std::vector<analysis::DataExclusion> others;
    for (const analysis::DataExclusion& exclusion : std::exchange(options.exclusions, {}))
        (subjects.contains(analysis::labelKey(exclusion.subject)) ? options.exclusions : others).push_back(exclusion);
    return others;
}

/// Paired data need no periods, so --design paired answers that question.
analysis::SubjectData readAnswered(const Arguments& arguments, const analysis::Workbook& workbook,
                                   analysis::ReadOptions options) {
    try {
        return analysis::readSubjectData(workbook, options);
    } catch (const InputError& error) {
        if (error.field() != Field::DataColumns || !arguments.is(Option::Design, "paired") ||
            options.columns[analysis::ColumnRole::Period])
            throw;
    }
    options.columns[analysis::ColumnRole::Period] = "";
    return analysis::readSubjectData(workbook, options);
}

} // namespace

Options dataOptions() {
    using enum Option;
    return {File,      SecondStageFile, DataMetric, Sheet,   HeaderRow, Columns,
            TestLabel, ReferenceLabel,  Scale,      Decimal, Where,     Exclude};
}

analysis::ReadOptions readOptionsOf(const Arguments& arguments) {
    const auto textOf = [&](Option option) {
        return arguments.has(option) ? std::optional(arguments.text(option)) : std::nullopt;
    };
    analysis::ReadOptions options{
        .sheet = textOf(Option::Sheet),
        .metric = textOf(Option::DataMetric),
        .testLabel = textOf(Option::TestLabel),
        .referenceLabel = textOf(Option::ReferenceLabel),
        .scale = wordChoice<analysis::ValueScale>(arguments, Option::Scale, {"raw", "ln", "log10"}),
        .decimalMark = wordChoice<analysis::DecimalMark>(arguments, Option::Decimal, {"point", "comma"})};
    arguments.read(Option::HeaderRow, Quantity::Whole, options.headerRow);
    options.filters = filtersOf(arguments);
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

std::vector<std::string> metricsInData(const Arguments& arguments) {
    return analysis::listMetrics(workbookOf(arguments, Option::File), readOptionsOf(arguments));
}

std::vector<DataSource> dataSourcesOf(const Arguments& arguments, const std::optional<std::string>& metric) {
    analysis::ReadOptions options = readOptionsOf(arguments);
    if (metric)
        options.metric = metric;
    std::vector<DataSource> sources;
    for (const Option option : {Option::File, Option::SecondStageFile}) {
        options.addsSecondStage = option == Option::SecondStageFile;
        if (options.addsSecondStage && !arguments.has(option))
            continue;
        const QString name = QFileInfo(QString::fromStdString(arguments.text(option))).fileName();
        try {
            const analysis::Workbook workbook = workbookOf(arguments, option);
            std::vector<analysis::DataExclusion> ofNextFile;
            if (!options.addsSecondStage && arguments.has(Option::SecondStageFile))
                ofNextFile = splitExclusions(workbook, options);
            analysis::SubjectData data = readAnswered(arguments, workbook, options);
            sources.push_back({name, std::move(data)});
            options.exclusions = std::move(ofNextFile);
        } catch (const InputError& error) {
            if (!arguments.has(Option::SecondStageFile))
                throw;
            throw InputError(error.field(),
                             Message::tr("%1: %2").with(arguments.text(option), std::string(error.what())));
        }
    }
    return sources;
}

} // namespace beplan::cli
