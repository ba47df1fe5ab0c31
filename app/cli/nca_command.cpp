#include "app/cli/command.h"
#include "app/cli/data_arguments.h"
#include "core/document/table_file.h"
#include "core/document/text.h"
#include "core/nca/dataset.h"
#include "core/reports/profile_report.h"
#include "core/trial/profile_findings.h"

namespace beplan::cli {

namespace {

Record profileRecord(const analysis::ProfileSet& set, const analysis::AnalysedProfile& profile) {
    Record record;
    record.add("subject", profile.subject);
    for (const auto& [name, text] :
         {std::pair{"period", &profile.period}, {"treatment", &profile.treatment}, {"analyte", &profile.analyte}})
        if (!text->empty())
            record.add(name, *text);
    for (std::size_t at = 0; at < set.parameters.size(); ++at)
        record.add(set.parameters[at].key, profile.values[at] ? Record::Value(*profile.values[at]) : Record::Value());
    QStringList findings;
    for (const analysis::Finding finding : analysis::kFindings)
        if (profile.has(finding))
            findings += findingName(finding);
    return record.add("excluded", profile.excluded).add("findings", findings.join(QStringLiteral("; ")));
}

Output runNca(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    std::vector<Message> notes;
    const analysis::ProfileSet set =
        analysis::profilesIn(*DataFile::load(QString::fromStdString(arguments.text(Option::File)))->workbook(),
                             readOptionsOf(arguments), {profileRulesOf(arguments), partialAreasOf(arguments)}, notes);
    if (arguments.has(Option::Output))
        exportTable(parameterTable(set), QString::fromStdString(arguments.text(Option::Output)));
    Output output;
    for (const analysis::AnalysedProfile& profile : set.profiles)
        output.results.push_back(profileRecord(set, profile));
    output.warn(findingWarnings(set));
    for (const Message& note : notes)
        output.warn(Text::of(note));
    return output;
}

} // namespace

Command ncaCommand() {
    using enum Option;
    return {"nca", "The pharmacokinetic parameters of each profile in a file of concentrations",
            Options{File, Sheet, HeaderRow, Columns, Decimal, Where, Exclude} + profileOptions() +
                Options{Option::Output},
            runNca};
}

} // namespace beplan::cli
