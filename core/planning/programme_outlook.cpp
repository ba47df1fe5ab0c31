#include "core/planning/programme_outlook.h"

#include "core/design/open_limits.h"
#include "core/document/spoken_loop.h"
#include "core/document/text.h"
#include "core/planning/comparison.h"
#include "core/planning/fair_design.h"
#include "core/planning/performance.h"
#include "core/planning/ranking.h"
#include "core/planning/sizing.h"
#include "core/planning/standing.h"
#include "core/simulation/programme_integral.h"

#include <numeric>

namespace beplan {
namespace {

constexpr double kOutlookError = 4e-4;
constexpr double kScanError = 1.5e-3;

/// The true ratios of two studies are tied metric by metric, so peaks come before areas in each.
Study inCommonOrder(Study study) {
    std::vector<std::size_t> order(study.metrics.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&study](std::size_t metric) { return study.metrics[metric].kind; });
    study.likeForLike = false;
    study.filing = Filing::Together;
    return withMetricsInOrder(std::move(study), order);
}

PlannedStudy plannedStudyOf(const Member& member, const QString& name, const Control& control) {
    Study study = inCommonOrder(member.study);
    if (member.trial.rules || member.isPilot()) {
        study.designs = {member.trial.rules ? member.trial.rules->candidate : study.designs.front()};
        study.designsBy = Chooser::User;
    }
    StudyResult result = assessFully(study, control);
    const auto strongest =
        std::ranges::max_element(result.designs, {}, [](const DesignResult& one) { return one.aimed().power.value; });
    const std::size_t chosen = recommendedDesign(result).value_or(strongest - result.designs.begin());
    return {name, std::move(result.study), std::move(result.designs[chosen])};
}

/// The size that a pilot's CV would give a study, for each step of 10% in the standard deviation.
std::vector<std::pair<double, int>> sizesAfterPilot(const PlannedStudy& planned, const Control& control) {
    constexpr double kStep = 1.1;
    constexpr int kSteps = 9;
    std::vector<std::pair<double, int>> sizes(2 * kSteps + 1);
    parallelFor(sizes.size(), control, [&](std::size_t index) {
        const double factor = std::pow(kStep, static_cast<int>(index) - kSteps);
        Study found = planned.study;
        found.aim = Aim::Power;
        for (Metric& metric : found.metrics)
            metric.scenario =
                metric.scenario.withCv(cvOfVariance(factor * factor * metric.scenario.referenceVariance()));
        sizes[index] = {
            factor * std::sqrt(kStep),
            reachedOrThrow(findStudySize(found, planned.design.design(), {}, control.quiet()), Field::Ratio).n};
    });
    sizes.back().first = kInfinity;
    for (std::size_t index = sizes.size() - 1; index-- > 0;)
        if (sizes[index].second == sizes[index + 1].second)
            sizes.erase(sizes.begin() + static_cast<std::ptrdiff_t>(index));
    return sizes;
}

/// It refers to the plan.
simulation::ProgrammeLaw lawOf(const ProgrammePlan& plan, PivotalSizes sizing, const Control& control) {
    simulation::ProgrammeLaw law{.sizingMetric = hardestMetric(plan.first())};
    for (const PlannedStudy& planned : plan.studies) {
        const Protocol& protocol = planned.design.protocol;
        if (protocol.design().selects() && isUncertain(planned.study) && (plan.pilot || plan.studies.size() > 1))
            throw InputError(Field::Method,
                             Message::tr("BEplan cannot carry the choice between two candidates over to other studies. "
                                         "Plan that study alone, or choose the candidate in a pilot."));
        const Correlations correlations = correlationsOf(protocol, protocol.assumed());
        const bool resized = sizing == PivotalSizes::FromPilot && !planned.design.twoStage();
        std::vector<simulation::SizedStudy> sizes;
        std::vector<simulation::Belief> beliefs;
        for (const auto& [upTo, n] : resized ? sizesAfterPilot(planned, control)
                                             : std::vector{std::pair(kInfinity, protocol.design().subjects.total)}) {
            const std::vector<JointTest> tests = Performance(resized ? protocol.resized({n}) : protocol, {}, control)
                                                     .allTests(uncertaintiesOf(planned.study));
            beliefs.resize(simulation::metricsOf(tests));
            for (const JointTest& test : tests)
                beliefs[test.metric] = {test.scenario, test.uncertainty};
            const simulation::GivenTruth outcomes = planned.design.twoStage()
                                                        ? twoStagesGivenTruth(stagedTests(tests), correlations)
                                                        : singleStageGivenTruth(singleStageTests(tests), correlations);
            // The tests own what two stages refer to.
            sizes.push_back({upTo,
                             [tests, outcomes](const auto& truths, auto& sampler) { return outcomes(truths, sampler); },
                             [&planned, n = n](const Interim& ending) {
                                 return amountsOf(planned.study, planned.design.design(), n, ending);
                             }});
        }
        if (law.studies.empty())
            law.correlations = correlations;
        law.studies.push_back({planned.wave, law.studies.empty() ? 1 : planned.study.place.correlation,
                               simulation::Prior(beliefs, correlations), std::move(sizes)});
    }
    return law;
}

PilotLaw pilotLawOf(const Study& study, const Design& design) {
    const LinearModel model = modelOf(protocolOf(study, design).parts.front().plan);
    PilotLaw law{std::min(design.rule.tests, kMaxCandidates), model.varianceFactor(), model.df().error,
                 amountsOf(study, design, design.subjects.total)};
    law.amounts.cost += law.candidates * study.stakes.candidateCost.value_or(0);
    return law;
}

ProgrammeOdds oddsOf(const simulation::ProgrammeLaw& law, const PilotLaw& pilot, double go, const Control& control) {
    return integrateProgramme(law, std::array{pilot}, std::array{go}, kOutlookError, control).front();
}

PilotLaw withoutPilot(const ProgrammePlan& plan) {
    const int candidates = plan.studies.front().design.design().selects() ? 2 : 1;
    return {.amounts = {.cost = plan.isUnderWay ? 0 : candidates * plan.first().stakes.candidateCost.value_or(0)}};
}

void checkStakes(const Study& study) {
    placeSettings().check(study);
    if ((study.stakes.approvalValue || study.stakes.candidateCost) && !study.budget.hasPrices())
        throw InputError(
            study.stakes.approvalValue ? kApprovalValueField : kCandidateCostField,
            Message::tr("This is money, and the studies have no prices. Enter a cost per subject or per period."));
}

/// The first study in two stages: with its own best such design, or else with Potvin B as it suits the study.
std::optional<PlannedStudy> inTwoStages(PlannedStudy planned, const Control& control) {
    Study& study = planned.study;
    const auto own =
        std::ranges::find_if(study.designs, [](const Candidate& one) { return one.design.staging.has_value(); });
    const std::string id = planned.design.design().layout.parallel() ? "fuglsang-parallel-b" : "potvin-b";
    const Candidate start = own != study.designs.end() ? *own : Candidate{.design = designForMethod(id), .origin = id};
    if (planned.design.twoStage() || planned.design.design().rule.tests > 1 ||
        !isProvided(protocolOf(study, start.design)))
        return std::nullopt;
    const std::optional<Candidate> sized = fairlySized(study, start, control);
    if (!sized)
        return std::nullopt;
    planned.design = assessDesign(study, *sized, control);
    return planned;
}

/// A programme's only study with two candidates, and a stage 1 of about half its size.
std::optional<PlannedStudy> withTwoCandidates(const ProgrammePlan& plan, const Control& control) {
    PlannedStudy planned = plan.studies.front();
    const Design& given = planned.design.design();
    const std::string id = "two-stage-select";
    Candidate candidate{.design = designForMethod(id), .origin = id};
    const int unit = candidate.design.layout.sequenceCount();
    candidate.design.subjects = {unit * std::max(3, given.subjects.total / (2 * unit))};
    if (plan.studies.size() > 1 || planned.study.stakes.candidatesAtHand < 2 || given.layout.parallel() ||
        productsOf(given) > 1 || !isProvided(protocolOf(planned.study, candidate.design)))
        return std::nullopt;
    planned.design = assessDesign(planned.study, candidate, control);
    return planned;
}

/// Every pilot that is tried, with the rule that serves it best.
std::vector<Opening> scanPilots(const ProgrammePlan& plan, const simulation::ProgrammeLaw& law,
                                const std::function<double(const ProgrammeOdds&)>& meritOf, const Control& control) {
    const Groups groups = plan.studies.front().design.design().groups();
    std::vector<Opening> pilots;
    std::vector<PilotLaw> laws;
    for (int candidates = 1; candidates <= kMaxCandidates; ++candidates)
        for (const int about : {8, 12, 17, 24, 36}) {
            const int unit = pilotDesign(about, candidates, groups).layout.sequenceCount();
            const int subjects =
                unit * static_cast<int>(std::lround(1.0 * about / unit)) * (groups == Groups::Parallel ? 2 : 1);
            pilots.push_back({Opening::Kind::Pilot, subjects, candidates});
            laws.push_back(
                pilotLawOf(plan.pilot ? plan.pilot->study : plan.first(), pilotDesign(subjects, candidates, groups)));
        }
    const double room = 1 - closed(plan.studies.front().design.protocol.parts.front().plan.rule.limits).lower;
    std::vector<double> bounds;
    for (int eighths = 8; eighths >= 2; --eighths)
        bounds.push_back(std::round(1e4 * (1 - room * eighths / 8)) / 1e4);

    const std::vector<ProgrammeOdds> odds = integrateProgramme(law, laws, bounds, kScanError, control);
    for (std::size_t pilot = 0; pilot < pilots.size(); ++pilot) {
        const auto own = std::span(odds).subspan(pilot * bounds.size(), bounds.size());
        const auto best = std::ranges::max_element(own, {}, meritOf);
        pilots[pilot].go = bounds[best - own.begin()];
        pilots[pilot].odds = *best;
    }
    return pilots;
}

} // namespace

double spentOn(const Study& study, const Amounts& amounts) {
    return study.budget.hasPrices() ? amounts.cost : amounts.administrations;
}

ProgrammePlan planOf(const Programme& programme, const Control& control) {
    const std::vector<Member>& members = programme.studies;
    const std::vector<std::size_t> waves = wavesOf(programme);
    std::vector<std::optional<PlannedStudy>> planned(members.size());
    for (const Member& member : members)
        checkStakes(member.study);
    parallelForSpoken(members.size(), control, [&](std::size_t index) {
        try {
            if (!members[index].isOver())
                planned[index] = plannedStudyOf(members[index], programme.nameOf(index), control.quiet());
        } catch (const InputError& error) {
            if (members.size() == 1)
                throw;
            throw InputError(error.field(), Message::tr("%1: %2").with(programme.nameOf(index).toStdString(),
                                                                       Text::of(error.message()).toStdString()));
        }
    });

    ProgrammePlan plan{.isUnderWay = std::ranges::any_of(members, &Member::isOver)};
    for (std::size_t index = 0; index < members.size(); ++index) {
        const Member& member = members[index];
        const auto repeatsIt = [&member](const Member& other) {
            return other.study.place.repeats == member.study.place.id;
        };
        if (member.isPilot()) {
            plan.pilot = plan.isUnderWay ? std::nullopt : planned[index];
        } else if (std::optional<PlannedStudy>& own = planned[index]) {
            own->wave = waves[index];
            plan.studies.push_back(std::move(*own));
        } else if (std::ranges::none_of(members, repeatsIt)) {
            (member.hasPassed() ? plan.passed : plan.failed) += programme.nameOf(index);
        }
    }
    // The waves that are left are numbered without a gap.
    std::ranges::stable_sort(plan.studies, {}, &PlannedStudy::wave);
    for (std::size_t index = 0, before = 0; index < plan.studies.size(); ++index) {
        std::size_t& wave = plan.studies[index].wave;
        const bool later = std::exchange(before, wave) != wave;
        wave = index == 0 ? 0 : plan.studies[index - 1].wave + (later ? 1 : 0);
    }
    return plan;
}

ProgrammeOutlook outlookOf(ProgrammePlan given, const Control& control) {
    ProgrammeOutlook outlook{std::move(given)};
    const ProgrammePlan& plan = outlook.plan;
    if (!plan.isOpen())
        return outlook;
    const Place rule = plan.pilot ? plan.pilot->study.place : Place{.go = 0};
    const PilotLaw pilot = plan.pilot ? pilotLawOf(plan.pilot->study, plan.pilot->design.design()) : withoutPilot(plan);
    const simulation::ProgrammeLaw law = lawOf(plan, rule.sizes, control);
    outlook.odds = oddsOf(law, pilot, rule.go, control);

    std::vector<Amounts> waves(plan.studies.back().wave + 1);
    for (std::size_t index = 0; index < plan.studies.size(); ++index) {
        const DesignResult& design = plan.studies[index].design;
        const std::vector<double>& shares = outlook.odds.studies[index].sizeShares;
        std::size_t size = 0;
        for (double below = shares.front(); below < 0.95 && size + 1 < shares.size();)
            below += shares[++size];
        outlook.worstOfEach.push_back(design.twoStage()
                                          ? mostOf(plan.studies[index].study, design.design(),
                                                   design.expected ? design.expected->sizes : design.sizes())
                                          : law.studies[index].sizes[size].amountsOf({}));
        waves[plan.studies[index].wave].addBeside(outlook.worstOfEach.back());
    }
    outlook.worst = pilot.amounts;
    for (const Amounts& wave : waves)
        outlook.worst.add(wave);
    return outlook;
}

PilotComparison comparePilots(const ProgrammePlan& plan, const Control& control) {
    if (plan.studies.front().design.design().selects())
        throw InputError(Field::Method, Message::tr("This study chooses between candidates itself. To compare it with "
                                                    "pilots, give it a design with one test product."));
    const Study& study = plan.first();
    const Control quiet = control.quiet();
    PilotComparison found{study.stakes.approvalValue.has_value()};
    const auto worthOf = [&](const ProgrammeOdds& odds) {
        const double spent = spentOn(study, odds.mean());
        return found.byGain ? *study.stakes.approvalValue * odds.success.value - spent : spent / odds.success.value;
    };
    const auto meritOf = [&](const ProgrammeOdds& odds) { return found.byGain ? worthOf(odds) : -worthOf(odds); };

    const simulation::ProgrammeLaw asPlanned = lawOf(plan, PivotalSizes::AsPlanned, quiet);
    found.openings.push_back({.odds = oddsOf(asPlanned, withoutPilot(plan), 0, quiet)});
    for (const std::optional<PlannedStudy>& staged :
         {inTwoStages(plan.studies.front(), quiet), withTwoCandidates(plan, quiet)}) {
        if (!staged)
            continue;
        ProgrammePlan other = plan;
        other.pilot.reset();
        other.studies.front() = *staged;
        const Design& design = staged->design.design();
        const ProgrammeOdds odds = oddsOf(lawOf(other, PivotalSizes::AsPlanned, quiet), withoutPilot(other), 0, quiet);
        found.openings.push_back({.kind = Opening::Kind::TwoStages,
                                  .subjects = design.subjects.total,
                                  .candidates = productsOf(design),
                                  .odds = odds});
        found.openings.back().staged = staged->design.candidate;
    }
    control.report(0.4);

    const bool resized = plan.pilot && plan.pilot->study.place.sizes == PivotalSizes::FromPilot;
    const simulation::ProgrammeLaw law = resized ? lawOf(plan, PivotalSizes::FromPilot, quiet) : asPlanned;
    found.pilots = scanPilots(plan, law, meritOf, quiet);
    // The best ones get the figures that the programme will show for them.
    for (int candidates = 1; candidates <= kMaxCandidates; ++candidates) {
        Opening& best = *std::ranges::max_element(found.pilots, {}, [&](const Opening& pilot) {
            return pilot.candidates == candidates ? meritOf(pilot.odds) : -kInfinity;
        });
        const Design design =
            pilotDesign(best.subjects, best.candidates, plan.studies.front().design.design().groups());
        best.odds = oddsOf(law, pilotLawOf(plan.pilot ? plan.pilot->study : study, design), best.go, quiet);
        found.openings.push_back(best);
    }
    for (std::vector<Opening>* all : {&found.openings, &found.pilots})
        for (Opening& opening : *all)
            opening.worth = worthOf(opening.odds);

    const int atHand = std::max(study.stakes.candidatesAtHand, plan.pilot ? plan.pilot->design.design().rule.tests : 1);
    const auto bestWith = [&](int most) {
        return static_cast<std::size_t>(std::ranges::max_element(found.openings, {},
                                                                 [&](const Opening& opening) {
                                                                     return opening.candidates <= most
                                                                                ? meritOf(opening.odds)
                                                                                : -kInfinity;
                                                                 }) -
                                        found.openings.begin());
    };
    found.best = bestWith(atHand);
    found.bestOfAll = bestWith(kMaxCandidates);
    return found;
}

void takeOpening(Programme& programme, const Opening& opening) {
    const std::optional<std::size_t> pilot = programme.pilot();
    if (opening.kind != Opening::Kind::Pilot) {
        if (pilot)
            removeStudy(programme, *pilot);
        if (opening.staged) {
            Study& study = programme.studies[programme.firstPivotal().value()].study;
            study.designsBy = Chooser::User;
            study.designs.clear();
            addDesign(study, *opening.staged);
        }
        return;
    }
    Study& study = programme.studies[pilot ? *pilot : addStudy(programme, FurtherStudy::Pilot)].study;
    Candidate& candidate = study.designs.front();
    candidate.design = pilotDesign(opening.subjects, opening.candidates, candidate.design.groups());
    candidate.sizedForPower = false;
    study.place.go = opening.go;
}

} // namespace beplan
