#include "app/cli/command.h"
#include "app/cli/records.h"
#include "app/cli/setting_options.h"
#include "app/cli/study_arguments.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/suggestions.h"
#include "core/planning/sweep.h"
#include "core/study/study_file.h"

namespace beplan::cli {
namespace {

constexpr std::size_t kMostComparedPoints = 10'000;

int placeOf(std::size_t design) {
    return static_cast<int>(design) + 1;
}

Record sizedRecord(const Study& study, std::size_t design, const QString& name, const SizedDesign& sized) {
    Record record;
    record.add("place", placeOf(design)).add("name", name).add("reaches", !sized.shortfall);
    if (sized.shortfall)
        return record.add("reason", Text::of(*sized.shortfall));
    record.add("size", sized.n).add("compared_cost", sized.merit.cost).add("p_pass", sized.power);
    record.add("n_enrol", subjectsToEnrol(sized.n, study.dropout, study.designs[design].design.layout.sequenceCount()));
    record.add("n_mean", sized.outlay.subjects);
    addOutlay(record, sized.outlay);
    if (sized.errorAtCv)
        record.add("tie", *sized.errorAtCv);
    if (sized.worst)
        record.add("tie_max", sized.worst->error).add("worst_cv", sized.worst->cv);
    return record.add("inflated", sized.inflated).add("eligible", sized.merit.isEligible());
}

Record pointRecord(const Study& study, const ComparedPoint& point, const QStringList& names) {
    Record record;
    record.add("cv", point.cv).add("ratio", point.ratio).add("by", nameOf(comparedBy(study)));
    if (point.winner) {
        const SizedDesign& best = point.designs[*point.winner];
        record.add("winner", placeOf(*point.winner)).add("winner_name", names[static_cast<qsizetype>(*point.winner)]);
        record.add("winner_size", best.n).add("winner_cost", best.merit.cost).add("winner_inflated", best.inflated);
    } else {
        for (const char* field : {"winner", "winner_name", "winner_size", "winner_cost", "winner_inflated"})
            record.add(field, Record::Value());
    }
    std::vector<Record> designs;
    for (std::size_t design = 0; design < point.designs.size(); ++design)
        designs.push_back(sizedRecord(study, design, names[static_cast<qsizetype>(design)], point.designs[design]));
    return record.add("designs", std::move(designs));
}

/// The last of them also as a field of its own, for the formats without lists.
void addCrossings(Record& record, const std::vector<Crossing>& crossings) {
    std::vector<Record> list;
    for (const Crossing& crossing : crossings)
        list.emplace_back()
            .add("cv", crossing.cv)
            .add("cheaper", placeOf(crossing.cheaper))
            .add("dearer", placeOf(crossing.dearer));
    record.add("break_even_cv", crossings.empty() ? Record::Value() : Record::Value(crossings.back().cv));
    record.add("break_even", std::move(list));
}

std::vector<double> comparedCvsOf(const Arguments& arguments, const Study& study) {
    if (!arguments.has(Option::Cv))
        return {study.metrics.front().scenario.cv};
    std::vector<double> cvs;
    if (const std::optional<Interval> span = arguments.span(Option::Cv, Quantity::Fraction)) {
        const Interval range = checkedCvRange(*span);
        for (int step = 0; range.lower + 0.02 * step < range.upper; ++step)
            cvs.push_back(std::round(1e9 * (range.lower + 0.02 * step)) / 1e9);
        return including(cvs, range.upper);
    }
    cvs = arguments.list(Option::Cv, Quantity::Fraction);
    checkCvs(cvs);
    return cvs;
}

Output runCompare(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    Study study = memberOf(arguments).study;
    readSettings(arguments, study);
    check(study);
    study = withChosenDesigns(study, invocation.control.quiet());
    if (arguments.is(Field::CompareBy, nameOf(Ranking::Cost)) && !study.budget.hasPrices())
        throw UsageError(Field::CompareBy, "the study has no prices; give --subject-cost or --period-cost.");
    const std::vector<double> cvs = comparedCvsOf(arguments, study);
    const std::vector<double> ratios = arguments.has(Option::Ratio) ? arguments.list(Option::Ratio, Quantity::Fraction)
                                                                    : std::vector{study.metrics.front().scenario.ratio};
    for (const double ratio : ratios)
        checkRatio(Field::Ratio, ratio);
    if (cvs.size() * ratios.size() > kMostComparedPoints)
        throw UsageError(Option::Cv, "at most " + std::to_string(kMostComparedPoints) +
                                         " combinations of CV and ratio are compared; take larger steps.");

    const QStringList names = unsizedNames(study);
    const auto count = static_cast<double>(ratios.size());
    Output output;
    for (std::size_t row = 0; row < ratios.size(); ++row) {
        const std::vector<ComparedPoint> points =
            compareAlong(study, cvs, ratios[row], invocation.control.step(row / count, (row + 1) / count));
        const std::vector<Crossing> crossings = crossingsOf(points);
        for (const double cv : cvs) {
            const ComparedPoint& point = *std::ranges::find(points, cv, &ComparedPoint::cv);
            Record& record = output.results.emplace_back(pointRecord(study, point, names));
            if (cvs.size() > 1)
                addCrossings(record, crossings);
            if (!point.winner)
                output.warn(QStringLiteral("Where the winner is missing, no design reaches the target power, holds the "
                                           "level and is provided by every regulator."));
        }
        for (std::size_t design = 0; design < study.designs.size(); ++design)
            if (const QString warning = reservationAbout(study, design, points); !warning.isEmpty())
                output.warn(warning);
    }
    return output;
}

} // namespace

std::vector<Command> compareCommands() {
    return {{"compare",
             "Sizes a saved study's designs anew at each CV and ratio of its first metric, and names the winner",
             Options{Option::File, Option::Study, Option::Cv, Option::Ratio, Field::TargetPower, Field::Dropout,
                     kStandardField, Option::Threads} +
                 budgetOptions(),
             runCompare}};
}

} // namespace beplan::cli
