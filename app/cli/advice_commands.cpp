#include "app/cli/command.h"
#include "app/cli/records.h"
#include "app/cli/setting_options.h"
#include "core/document/text.h"
#include "core/planning/first_stage_choice.h"
#include "core/reports/advice.h"
#include "core/reports/design_recipe.h"
#include "core/reports/suggestion_report.h"
#include "core/study/product_settings.h"
#include "core/study/settings.h"

using namespace Qt::StringLiterals;

namespace beplan::cli {
namespace {

Output runChooseN1(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    Study study = twoStageStudyOf(arguments);
    const Design design = study.designs.front().design;
    study.metrics.front().scenario = scenarioOf(arguments);

    const FirstStageChoice choice = chooseFirstStage(
        study, design, arguments.has(Option::N1) ? arguments.wholeList(Option::N1) : std::vector<int>(),
        arguments.valueOr(Option::StageOnePower, Quantity::Share, 0.80), invocation.control);
    Output output;
    for (std::size_t index = 0; index < choice.rows.size(); ++index) {
        const FirstStageRow& row = choice.rows[index];
        Record& record = output.results.emplace_back().add("n1", row.outcomes.n1);
        addScenario(record, study.metrics.front().scenario);
        addCharacteristics(record, row.outcomes, design.staging, Sizes::Summary);
        record.add("n_fixed", choice.fixedSize).add("relative_cost", row.outcomes.meanN() / choice.fixedSize - 1);
        record.add("least_n_mean", index == choice.cheapest).add("first_with_stage1_power", index == choice.reaching);
        record.add("tie_max", row.worst ? Record::Value(row.worst->at.error.value) : Record::Value());
        record.add("fault", row.fault == FirstStageFault::None ? Record::Value() : faultText(row).toStdString());
    }
    if (!choice.cheapest)
        output.warn(QStringList{conclusionOf(choice)} + departureWarnings(protocolOf(study, design)));

    for (const std::optional<std::size_t> marked : {choice.cheapest, choice.reaching}) {
        if (!marked)
            continue;
        const int n1 = choice.rows[*marked].outcomes.n1;
        const Candidate candidate{.design = withSubjects(design, {n1})};
        for (const QString& warning : designWarnings(study, assessDesign(study, candidate, invocation.control.quiet())))
            output.warn(QStringLiteral("n1 %1: %2").arg(QString::number(n1), warning));
    }
    return output;
}

/// As in `adjust`, --cv-test belongs to the first CV.
CvSpan spanOf(const Arguments& arguments) {
    Study study = studyOf(arguments);
    // Limits for all designs are those of each metric.
    for (Metric& metric : study.metrics)
        if (const RuleChoice& rule = study.designs.front().design.rule; rule.limits.own && !metric.own.any())
            metric.own = {rule.limits.own, rule.sides};
    if (!arguments.has(Option::Regulator))
        study.regulators = {homeRegulatorOf(designForMethod(kScaledMethod))};
    study.compareBy = arguments.choice<Ranking>(Option::RankBy).value_or(Ranking::Subjects);
    std::vector<double> cvs = regionOf(arguments).cvs;
    const double ratio = arguments.valueOr(Option::Ratio, Quantity::Fraction, Scenario().ratio);

    study.metrics.front().scenario = scenarioOf(arguments, cvs.front(), ratio);
    for (double& cv : cvs)
        cv = scenarioOf(arguments, cv, ratio).cv;
    const auto [lowest, highest] = std::ranges::minmax(cvs);
    return {study, {lowest, highest}};
}

Record suggestionRecord(const Suggestions& found, std::size_t place) {
    const Suggestion& one = found.ranked[place];
    const SpanOutcome& outcome = one.outcome;
    const MetricResult& first = one.design().regulators.front().metrics.front();
    Record record;
    record.add("name", one.design().name);
    addPlan(record, first.plan, one.candidate.origin);
    record.add("alpha", first.plan.alpha).add("n_enrol", one.design().enrol());
    record.add("n_mean", outcome.mean.subjects).add("administrations", outcome.mean.administrations);
    if (outcome.mean.cost)
        record.add("cost", outcome.mean.cost->mean);
    record.add("power_min", outcome.leastPower.value).add("tie_max", one.worst.at.error.value);
    record.addEngine(one.worst.at.error).add("trade_off", tradeOffText(one));

    QStringList options;
    for (const RecipeStep& step : recipeOf(found.span.study, one.candidate))
        options += step.options;
    record.add("standing", nameOf(standingOf(one))).add("holds_level", !one.worst.inflated);
    record.add("reason", rankReason(found, place)).add("options", options.join(u' '));
    record.add("power_min_error", outcome.leastPower.error).add("least_power_cv", outcome.leastPowerCv);
    const Scenario hardest = found.span.at(outcome.leastPowerCv).metrics.front().scenario;
    if (hardest.cvTest)
        record.add("least_power_cv_test", *hardest.cvTest);
    record.add("worst_cv", one.worst.at.cv).add("n_p95", outcome.percentileN);
    if (outcome.mean.weeks)
        record.add("weeks", outcome.mean.weeks->mean);
    return record;
}

Output runSuggest(const Invocation& invocation) {
    const Suggestions found = suggestDesigns(spanOf(invocation.arguments), {}, invocation.control);
    Output output;
    for (std::size_t place = 0; place < found.ranked.size(); ++place) {
        output.results.push_back(suggestionRecord(found, place));
        for (const QString& warning : warningsOf(found.ranked[place]))
            output.warn(found.ranked[place].design().name + u": "_s + warning);
    }
    for (const QString& warning : warningsOf(found) + omissionTexts(found))
        output.warn(warning);
    return output;
}

} // namespace

std::vector<Command> adviceCommands() {
    using enum Option;
    const Options furtherMetrics =
        Options{Field::Correlation, Field::VarianceRatios, kFilingField} + furtherMetricOptions();
    return {{"choose-n1", "The cost of a two-stage design at each size of its first stage",
             Options{N1, StageOnePower} + scenarioOptions() + planOptions() + engineOptions(), runChooseN1},
            {"suggest", "The designs that the regulators provide, sized for a range of CVs and ranked",
             Options{Regulator, Field::DrugClass, kReleaseField, Metric, Field::Layout, kTestsField,
                     FieldKey{"success"}, Field::Limits, kSidesField} +
                 scenarioOptions() + Options{Field::TargetPower, Field::Dropout, kStandardField, RankBy, Threads} +
                 (budgetOptions() - Options{Field::CompareBy}) + furtherMetrics,
             runSuggest}};
}

} // namespace beplan::cli
