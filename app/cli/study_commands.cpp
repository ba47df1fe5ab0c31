#include "app/cli/command.h"
#include "app/cli/records.h"
#include "core/catalogue/frameworks.h"
#include "core/catalogue/methods.h"
#include "core/document/text.h"
#include "core/reports/advice.h"
#include "core/study/examples.h"
#include "core/study/regulator_file.h"
#include "core/study/regulator_settings.h"
#include "core/study/study_file.h"
#include "core/validation/validation_report.h"

#include <QDate>
#include <QDir>

using namespace Qt::StringLiterals;

namespace beplan::cli {
namespace {

Output runStudy(const Invocation& invocation) {
    const Study study = memberOf(invocation.arguments).study;
    const StudyResult result = assessFully(study, invocation.control);
    Output output;
    for (const DesignResult& design : result.designs) {
        const std::string method = methodIdOf(design.design());
        addDesign(output.results.emplace_back().add("name", design.name), study, design, design.drivingRegulator(),
                  method.empty() ? "custom" : method,
                  invocation.format == Format::Json ? Sizes::Distribution : Sizes::Summary);
    }
    for (const Warning& warning : warningsFor(result))
        output.warn(warning.text);
    return output;
}

Output runValidate(const Invocation& invocation) {
    const std::vector<validation::Check> checks = validation::runValidation(invocation.control);
    if (invocation.arguments.has(Option::Output))
        saveAsText(validationReport(checks), QString::fromStdString(invocation.arguments.text(Option::Output)));
    Output output;
    for (const validation::Check& check : checks) {
        Record& record = output.results.emplace_back()
                             .add("date", QDate::currentDate().toString(Qt::ISODate))
                             .add("program_version", programVersion());
        record.add("source", check.source).add("quantity", check.quantity).add("published", check.published);
        record.add("independent", check.independent ? Record::Value(check.independent->value) : Record::Value());
        record.add("computed", check.computed)
            .add("tolerance", check.decidingTolerance())
            .add("verdict", nameOf(check.verdict));
        if (invocation.format != Format::Table)
            record.add("note", check.note.value_or(""))
                .add("basis", nameOf(check.basis))
                .add("independent_call", check.independent ? check.independent->call : "");
        output.failed = output.failed || check.verdict == validation::Verdict::Fails;
    }
    if (output.failed)
        output.warn(validationSummary(checks));
    return output;
}

Output runExamples(const Invocation& invocation) {
    const QDir folder(QString::fromStdString(invocation.arguments.text(Option::Output)));
    folder.mkpath(QStringLiteral("."));
    Output output;
    for (const auto& [id, saved] : examples()) {
        saveStudy(saved, folder.filePath(id + u".beplan"_s));
        output.results.emplace_back().add("file", id + u".beplan"_s).add("title", saved.study().title);
    }
    return output;
}

Record::Value recordValueOf(const SettingValue& value) {
    return std::visit(
        []<class Value>(const Value& held) -> Record::Value {
            if constexpr (std::is_same_v<Value, std::vector<double>>) {
                QStringList numbers;
                for (const double number : held)
                    numbers += Text::number(number);
                return numbers.join(u',').toStdString();
            } else if constexpr (std::is_empty_v<Value>) {
                return {};
            } else {
                return held;
            }
        },
        value);
}

Output runRegulator(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    static_cast<void>(arguments.text(Option::Regulator)); // required
    const std::vector<Regulator> named = studyOf(arguments).regulators;
    if (arguments.has(Option::Output) && named.size() > 1)
        throw UsageError(Option::Regulator, "a file holds one regulator; name one.");
    if (arguments.has(Option::Output))
        saveRegulator(named.front(), QString::fromStdString(arguments.text(Option::Output)));
    Output output;
    for (const Regulator& regulator : named) {
        Record& record = output.results.emplace_back();
        for (const Setting<Regulator>& setting : regulatorSettings())
            if (const std::string key(setting.field.key); setting.appliesTo(regulator))
                record.add(key, recordValueOf(setting.get(regulator)));
        if (const std::optional<Message> remark = remarkOn(regulator))
            record.add("remark", Text::of(*remark));
    }
    return output;
}

Output runList(const Invocation& invocation) {
    Output output;
    const auto add = [&output](const char* option, const std::string& name, const QString& description) -> Record& {
        return output.results.emplace_back().add("option", option).add("name", name).add("description", description);
    };
    for (const Method& method : methods()) {
        Record& record = add("method", method.id, Text::of(method.label));
        if (const Framework* framework = findFramework(method.id);
            framework != nullptr && invocation.format != Format::Table)
            record.add("source", framework->citation)
                .add("n1_min", framework->n1Range.lower)
                .add("n1_max", framework->n1Range.upper)
                .add("cv_min", framework->cvRange.lower)
                .add("cv_max", framework->cvRange.upper);
    }
    for (const NamedLayout& named : namedLayouts())
        add("design", named.name,
            Text::of(named.description) + ", " + QString::fromStdString(named.layout.joinedSequences()));
    for (const Regulator& regulator : regulators()) {
        Record& record = add("regulator", regulator.id, QString::fromStdString(regulator.name));
        if (invocation.format != Format::Table)
            record.add("source", regulator.source)
                .add("date", regulator.date)
                .add("confirmation", nameOf(regulator.confirmation));
    }
    return output;
}

} // namespace

std::vector<Command> studyCommands() {
    return {{"run", "All results of a saved study", {Option::File, Option::Study, Option::Threads}, runStudy},
            {"validate",
             "Recomputes the published tables on this machine; --output writes a dated report in Markdown",
             {Option::Output, Option::Threads},
             runValidate},
            {"examples", "Writes the example studies into a folder", {Option::Output}, runExamples},
            {"regulator",
             "A regulator's record; --output writes it as a file, which you can edit and give to --regulator",
             {Option::Regulator, Option::Output},
             runRegulator},
            {"list", "The names of the methods, designs and regulators", {}, runList}};
}

} // namespace beplan::cli
