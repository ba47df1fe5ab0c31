#include "core/planning/cv_span.h"

#include "core/numerics/roots.h"
#include "core/planning/performance.h"
#include "core/planning/sizing.h"

#include <map>

namespace beplan {
namespace {

constexpr int kSpanPoints = 9;

void addShare(Outlay& sum, const Outlay& outlay, double share) {
    for (const auto count :
         {&Outlay::subjects, &Outlay::administrations, &Outlay::enrolled, &Outlay::enrolledPeriods, &Outlay::stages})
        sum.*count += share * outlay.*count;
    sum.administrationsP95 = std::max(sum.administrationsP95, outlay.administrationsP95);
    for (const auto member : {&Outlay::cost, &Outlay::weeks})
        if (const std::optional<Spread>& own = outlay.*member) {
            const Spread before = (sum.*member).value_or(Spread{});
            sum.*member = Spread{before.mean + share * own->mean, std::max(before.p95, own->p95)};
        }
}

Probability roughPower(Study study, const Design& design, const Control& control) {
    study.engine = roughly(study.engine);
    return prospectsOf(study, design, control).power;
}

/// Its sizes are final. Where they come without its power, that is rough.
Prospects surveyed(const Study& study, const Design& design, const Control& control) {
    const Performance performance(protocolOf(study, design), study.engine, control);
    if (!design.staging)
        return {roughPower(study, design, control), Characteristics::ofSingleStage(design.subjects.total, 0)};
    if (performance.engine() != Engine::Exact || aimsAtSuccess(study))
        return performance.expected(aimedUncertainties(study), control);
    return {roughPower(study, design, control), performance.sizes(performance.protocol().assumed(), control)};
}

/// Under scaling, power falls towards the switching CV and rises after it, so its minimum may lie between two points.
void seekLeastPower(const CvSpan& span, const Design& design, SpanOutcome& outcome, const Control& control) {
    std::map<double, double> known;
    const auto shortfallAt = [&](double near) {
        const double cv = std::clamp(std::round(1e3 * near) / 1e3, span.cvs.lower, span.cvs.upper);
        if (!known.contains(cv)) {
            const Probability power = roughPower(span.at(cv), design, control);
            known[cv] = power.value;
            if (power.value < outcome.leastPower.value) {
                outcome.leastPower = power;
                outcome.leastPowerCv = cv;
            }
        }
        return -known[cv];
    };
    const double step = span.cvs.width() / (kSpanPoints - 1);
    const auto seekAround = [&](double cv) {
        if (span.cvs.contains(cv))
            findMaximum(shortfallAt, span.cvs.intersected({cv - step, cv + step}), 7);
    };
    const double lowest = outcome.leastPowerCv;
    seekAround(lowest);
    std::optional<double> sought;
    for (const Part& part : protocolOf(span.study, design).parts) {
        const AcceptanceRule& rule = part.plan.rule;
        if (const double cv = rule.scaling.switchCv;
            part.metric == span.metric && rule.switches() && std::abs(cv - lowest) > step && cv != sought) {
            seekAround(cv);
            sought = cv;
        }
    }
}

} // namespace

Study CvSpan::at(double cv) const {
    Study moved = study;
    Scenario& scenario = moved.metrics.at(metric).scenario;
    if (cv != scenario.cv)
        scenario = scenario.withCv(cv);
    return moved;
}

std::vector<double> CvSpan::grid(int count) const {
    std::vector<double> points{cvs.lower};
    if (cvs.width() == 0)
        return points;
    for (int point = 1; point + 1 < count; ++point)
        points.push_back(std::round(1e9 * (cvs.lower + cvs.width() * point / (count - 1))) / 1e9);
    points.push_back(cvs.upper);
    return points;
}

SpanOutcome outcomeOver(const CvSpan& span, const Design& design, const Control& control) {
    const std::vector<double> cvs = span.grid(kSpanPoints);
    std::vector<Prospects> results(cvs.size());
    parallelFor(cvs.size(), control,
                [&](std::size_t point) { results[point] = surveyed(span.at(cvs[point]), design, control.quiet()); });
    SpanOutcome outcome{.leastPower = {kInfinity}};
    for (std::size_t point = 0; point < cvs.size(); ++point) {
        const auto& [power, sizes] = results[point];
        if (power.value < outcome.leastPower.value) {
            outcome.leastPower = power;
            outcome.leastPowerCv = cvs[point];
        }
        if (sizes.quantileN(0.95) >= outcome.percentileN) {
            outcome.percentileN = sizes.quantileN(0.95);
            outcome.dearestCv = cvs[point];
        }
        addShare(outcome.mean, outlayOf(span.study, design, sizes), 1.0 / static_cast<double>(cvs.size()));
    }
    if (!design.staging)
        outcome.mean = outlayOf(span.study, design, results.front().sizes);
    const auto scales = [&](const Part& part) { return part.metric == span.metric && part.plan.rule.usesReference(); };
    if (cvs.size() > 1 && std::ranges::any_of(protocolOf(span.study, design).parts, scales))

        seekLeastPower(span, design, outcome, control.quiet());
    outcome.leastPower = prospectsOf(span.at(outcome.leastPowerCv), design, control).power;
    return outcome;
}

} // namespace beplan
