#include "app/cli/command.h"
#include "app/cli/setting_options.h"
#include "app/cli/study_arguments.h"
#include "core/design/checks.h"
#include "core/reports/programme_report.h"
#include "core/study/names.h"
#include "core/study/study_file.h"

namespace beplan::cli {
namespace {

Options stakeOptions() {
    return budgetOptions() + Options{Option::CandidateCost, Option::ApprovalValue};
}

/// Those that describe the studies, in place of a file.
Options memberOptions() {
    using enum Option;
    return Options{PilotN, Candidates,     Go,     PivotalSizes,       FedCv,
                   FedN,   FedCorrelation, AtOnce, Field::TargetPower, Field::Dropout} +
           sizeOptions() + scenarioOptions() + rangeOptions() + planOptions();
}

void addFed(Programme& programme, const Arguments& arguments) {
    Study& fed = programme.studies[addStudy(programme, FurtherStudy::Fed)].study;
    const double cv = arguments.value(Option::FedCv, Quantity::Fraction);
    if (!kCvRange.contains(cv))
        throw UsageError(Option::FedCv, "give a CV from 0.1% to 500%.");
    fed.metrics.front().assume(fed.metrics.front().scenario.withCv(cv));
    fed.designs.front().sizedForPower = !arguments.has(Option::FedN);
    if (arguments.has(Option::FedN))
        fed.designs.front().design.subjects = {static_cast<int>(arguments.value(Option::FedN, Quantity::Whole))};
    arguments.read(Option::FedCorrelation, Quantity::Number, fed.place.correlation);
    if (arguments.has(Option::AtOnce))
        fed.place.after.reset();
    try {
        check(fed);
    } catch (const InputError& error) {
        throw UsageError(Option::FedN, error.what());
    }
}

void addPilot(Programme& programme, const Arguments& arguments) {
    Study& pilot = programme.studies[addStudy(programme, FurtherStudy::Pilot)].study;
    pilot.designs.front().design.subjects = {static_cast<int>(arguments.value(Option::PilotN, Quantity::Whole))};
    arguments.read(Option::Go, Quantity::Fraction, pilot.place.go);
    pilot.place.sizes = arguments.choice<PivotalSizes>(Option::PivotalSizes).value_or(pilot.place.sizes);
    try {
        check(pilot);
    } catch (const InputError& error) {
        throw UsageError(Option::PilotN, error.what());
    }
}

Programme programmeOfOptions(const Arguments& arguments) {
    Study study = assumedStudyOf(arguments);
    Candidate& candidate = study.designs.front();
    candidate.sizedForPower = !givesSize(arguments);
    if (!candidate.sizedForPower) {
        const std::vector<Subjects> sizes = sizesOf(arguments, candidate.design.staging.has_value());
        if (sizes.size() != 1)
            throw UsageError(candidate.design.staging ? Option::N1 : Option::N, "a programme has one size; give one.");
        candidate.design.subjects = sizes.front();
    }
    arguments.read(Option::Candidates, Quantity::Whole, study.stakes.candidatesAtHand);
    placeSettings().check(study);
    check(study);

    Programme programme{{{study}}};
    if (arguments.has(Option::FedCv))
        addFed(programme, arguments);
    else
        arguments.refuse({Option::FedN, Option::FedCorrelation, Option::AtOnce},
                         "this describes a fed study; give --fed-cv.");
    if (arguments.has(Option::PilotN))
        addPilot(programme, arguments);
    else
        arguments.refuse(Options{Option::Go, Option::PivotalSizes} +
                             (arguments.has(Option::Pilots) ? Options() : Options{Option::Candidates}),
                         "this describes a pilot; give --pilot-n.");
    return programme;
}

Programme programmeOf(const Arguments& arguments) {
    if (arguments.has(Option::File))
        arguments.refuse(memberOptions(), "the file describes the studies; leave this out.");
    Programme programme = arguments.has(Option::File)
                              ? loadStudy(QString::fromStdString(arguments.text(Option::File))).programme
                              : programmeOfOptions(arguments);
    for (Member& member : programme.studies) {
        readSettings(arguments.without(memberOptions()), member.study);
        arguments.read(Option::CandidateCost, Quantity::Money, member.study.stakes.candidateCost);
        arguments.read(Option::ApprovalValue, Quantity::Money, member.study.stakes.approvalValue);
    }
    return programme;
}

void addAmounts(Record& record, const Budget& budget, const Amounts& amounts, const std::string& suffix = {}) {
    record.add("administrations" + suffix, amounts.administrations).add("n_enrol" + suffix, amounts.subjects);
    if (budget.hasPrices())
        record.add("cost" + suffix, amounts.cost);
    if (budget.hasTimes())
        record.add("weeks" + suffix, amounts.weeks);
}

void addOdds(Record& record, const Budget& budget, const ProgrammeOdds& odds) {
    record.add("p_success", odds.success.value).addEngine(odds.success).add("p_go", odds.go());
    addAmounts(record, budget, odds.mean());
}

Record outlookRecord(const ProgrammeOutlook& outlook) {
    const auto& [plan, odds, worst, worstOfEach] = outlook;
    const Budget& budget = plan.first().budget;
    Record record;
    addOdds(record, budget, odds);
    addAmounts(record, budget, worst, "_worst");

    std::vector<Record> studies;
    for (std::size_t index = 0; index < plan.studies.size(); ++index) {
        const PlannedStudy& planned = plan.studies[index];
        Record& own = studies.emplace_back().add("name", planned.name).add("design", planned.design.name);
        own.add("wave", static_cast<int>(planned.wave) + 1).add("size", planned.design.design().subjects.total);
        own.add("p_run", odds.studies[index].run).add("p_pass", odds.studies[index].passes);
        addAmounts(own, budget, odds.studies[index].mean);
    }
    std::vector<Record> outcomes;
    const auto addOutcome = [&](const std::string& name, const ProgrammeOdds::Ending& ending) {
        addAmounts(outcomes.emplace_back().add("outcome", name).add("p", ending.chance), budget, ending.spent);
    };
    if (plan.pilot)
        addOutcome("stopped after the pilot", odds.stopped);
    for (std::size_t wave = 0; wave < odds.failed.size(); ++wave)
        addOutcome("failed in wave " + std::to_string(wave + 1), odds.failed[wave]);
    addOutcome("success", odds.passed);
    return record.add("studies", std::move(studies)).add("outcomes", std::move(outcomes));
}

std::vector<Record> openingRecords(const ProgrammePlan& plan, const Control& control) {
    if (!mayGainByPilot(plan))
        throw UsageError(Option::Pilots,
                         "a pilot can only help before the first study, and with a ratio that is uncertain; "
                         "give --ratio-range.");
    const PilotComparison comparison = comparePilots(plan, control);
    std::vector<Record> records;
    for (const Opening& opening : comparison.openings) {
        const bool best = records.size() == comparison.best;
        Record& record = records.emplace_back().add("start", opening.kind == Opening::Kind::Pilot ? "pilot"
                                                             : opening.staged                     ? "two stages"
                                                                                                  : "no pilot");
        record.add("n", opening.subjects).add("candidates", opening.candidates).add("go", opening.go);
        addOdds(record, plan.first().budget, opening.odds);
        record.add(comparison.byGain ? "gain" : "cost_per_success", opening.worth).add("best", best);
    }
    return records;
}

Output runProgramme(const Invocation& invocation) {
    ProgrammePlan plan = planOf(programmeOf(invocation.arguments), invocation.control);
    Output output;
    if (!plan.isOpen()) {
        output.results.emplace_back().add("p_success", plan.failed.isEmpty() && !plan.passed.isEmpty() ? 1.0 : 0.0);
        output.warn(headlineOf(ProgrammeOutlook{std::move(plan)}));
        return output;
    }
    output.warn(warningsOf(plan));
    if (invocation.arguments.has(Option::Pilots))
        output.results = openingRecords(plan, invocation.control);
    else
        output.results = {outlookRecord(outlookOf(std::move(plan), invocation.control))};
    return output;
}

} // namespace

std::vector<Command> programmeCommands() {
    return {{"programme",
             "The chance that all studies of a programme pass and what they take, from a file or from options",
             Options{Option::File, Option::Pilots} + memberOptions() + stakeOptions() + Options{Option::Threads},
             runProgramme, true}};
}

} // namespace beplan::cli
