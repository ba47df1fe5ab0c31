#include "app/cli/data_arguments.h"

#include "core/data/data_reader.h"

#include <QFileInfo>

namespace beplan::cli {

Options dataOptions() {
    using enum Option;
    return {File, SecondStageFile, DataMetric, Sheet, HeaderRow, Columns, TestLabel, ReferenceLabel, Scale, Decimal};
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
    return options;
}

std::vector<std::string> metricsInData(const Arguments& arguments) {
    const QString path = QString::fromStdString(arguments.text(Option::File));
    return analysis::listMetrics(analysis::loadWorkbook(path.toStdU16String()), readOptionsOf(arguments));
}

std::vector<DataSource> dataSourcesOf(const Arguments& arguments, const std::optional<std::string>& metric) {
    const auto read = [&](Option option) {
        analysis::ReadOptions options = readOptionsOf(arguments);
        if (metric)
            options.metric = metric;
        options.addsSecondStage = option == Option::SecondStageFile;
        const QString path = QString::fromStdString(arguments.text(option));
        try {
            return DataSource{QFileInfo(path).fileName(),
                              analysis::readSubjectData(analysis::loadWorkbook(path.toStdU16String()), options)};
        } catch (const InputError& error) {
            if (!arguments.has(Option::SecondStageFile))
                throw;
            throw InputError(error.field(),
                             Message::tr("%1: %2").with(arguments.text(option), std::string(error.what())));
        }
    };
    std::vector<DataSource> sources{read(Option::File)};
    if (arguments.has(Option::SecondStageFile))
        sources.push_back(read(Option::SecondStageFile));
    return sources;
}

} // namespace beplan::cli
