#include "core/protocol/protocol.h"

#include "core/design/checks.h"

namespace beplan {
namespace {

JudgedMetric judgedIn(const Terms& terms, std::size_t metric) {
    return {terms.drugClass, terms.metrics[metric].kind, terms.metrics[metric].name, terms.metrics.size() == 1,
            terms.release,   terms.metrics[metric].own};
}

void addPartsOf(Protocol& protocol, std::size_t metric) {
    const Terms& terms = protocol.terms;
    const Scenario assumed = terms.metrics[metric].assumed.value_or(Scenario{});
    Design design = terms.design;
    design.alphaRule = {design.alphaRule.policy};
    design.alphaRule.coverage =
        Coverage::of(assumed, terms.varianceRatios, design.alphaRule.isTable() ? terms.dropout : 0);
    if (design.alphaRule.restsOnAssumedCv() || design.alphaRule.isTable())
        design.alphaRule.assumedCv = assumed.cv;
    for (std::size_t index = 0; index < terms.regulators.size(); ++index) {
        const Regulator& regulator = terms.regulators[index];
        Part part{applyRules(design, regulator, judgedIn(terms, metric)), metric, index};
        part.fewest = regulator.minimumSize(part.plan.rule, design.layout);
        protocol.parts.push_back(std::move(part));
    }
}

} // namespace

std::vector<const Part*> Protocol::distinctParts() const {
    std::vector<const Part*> distinct;
    for (const Part& one : parts)
        if (std::ranges::none_of(distinct, [&one](const Part* known) {
                return known->metric == one.metric && plannedAlike(known->plan, one.plan);
            }))
            distinct.push_back(&one);
    return distinct;
}

std::vector<const Part*> Protocol::tests() const {
    std::vector<const Part*> tested = distinctParts();
    std::erase_if(tested, [](const Part* one) { return !one->role().hasLevel(); });
    return tested;
}

bool Protocol::judgeAlike(std::size_t one, std::size_t other) const {
    return std::ranges::all_of(parts, [&](const Part& own) {
        return own.regulator != one || plannedAlike(own.plan, part(own.metric, other).plan);
    });
}

int Protocol::fewest() const {
    return std::ranges::max_element(parts, {}, &Part::fewest)->fewest;
}

int Protocol::enrolled() const {
    return subjectsToEnrol(design().subjects.total, terms.dropout, design().layout.sequenceCount());
}

Truth Protocol::assumed() const {
    Truth truth;
    for (const ProtocolMetric& metric : terms.metrics)
        truth.push_back(metric.assumed.value_or(Scenario{}));
    return truth;
}

Truth Protocol::assumedBut(std::size_t metric, const Scenario& scenario) const {
    Truth truth = assumed();
    truth.at(metric) = scenario;
    return truth;
}

Scenario Protocol::truthOf(const Part& part, const Truth& truth, int product) const {
    // A choice between candidates meets both at once.
    const Scenario own = part.plan.selects() ? truth.at(part.metric) : truth.at(part.metric).ofProduct(product);
    return terms.likeForLike ? likeForLike(part.plan, own) : own;
}

Protocol Protocol::resized(const Subjects& subjects) const {
    Protocol other = *this;
    other.terms.design.subjects = subjects;
    for (Part& one : other.parts)
        one.plan = withSubjects(std::move(one.plan), subjects);
    return other;
}

Protocol Protocol::runWith(const Subjects& subjects) const {
    Protocol other = *this;
    other.terms.design.subjects = subjects;
    for (Part& one : other.parts)
        one.plan = keepingAlpha(std::move(one.plan), subjects);
    return other;
}

Protocol Protocol::only(const Part& part) const {
    Protocol alone{terms, {part}};
    alone.terms.metrics = {terms.metrics.at(part.metric)};
    alone.terms.regulators = {regulatorOf(part)};
    alone.terms.correlations = {};
    alone.terms.design.rule.success = terms.design.rule.jointTests() > 1 ? Success::Ordered : terms.design.rule.success;
    alone.parts.front().metric = alone.parts.front().regulator = 0;
    return alone;
}

Protocol protocolOf(Terms terms) {
    Protocol protocol{std::move(terms)};
    for (std::size_t metric = 0; metric < protocol.terms.metrics.size(); ++metric)
        addPartsOf(protocol, metric);
    return protocol;
}

Protocol withFurtherMetric(Protocol protocol, ProtocolMetric metric) {
    protocol.terms.metrics.push_back(std::move(metric));
    addPartsOf(protocol, protocol.terms.metrics.size() - 1);
    return protocol;
}

void check(const Protocol& protocol) {
    const Truth assumed = protocol.assumed();
    for (const Part* part : protocol.distinctParts())
        try {
            check(part->plan, assumed[part->metric]);
        } catch (const InputError& error) {
            throw error.inMetric(part->metric);
        }
    if (const std::size_t comparisons = assumed.size() * protocol.design().rule.jointTests(); comparisons > kMaxMetrics)
        throw InputError(kTestsField, Message::tr("That makes %1 comparisons that must all pass, and the power can be "
                                                  "computed for %2. Plan with the most variable metrics only.")
                                          .with(static_cast<int>(comparisons), static_cast<int>(kMaxMetrics)));
}

void requireProvidedRules(const Protocol& protocol) {
    const auto refused =
        std::ranges::find_if(protocol.parts, [](const Part& part) { return part.objection.has_value(); });
    if (refused == protocol.parts.end())
        return;
    const Regulator& regulator = protocol.regulatorOf(*refused);
    const JudgedMetric metric = judgedIn(protocol.terms, refused->metric);
    const AcceptanceRule provided = providedRule(regulator, metric, protocol.design().layout);
    const auto rounded = [](double limit) { return Percent{std::round(1e4 * limit) / 1e4}; };
    throw InputError(Field::Method,
                     (metric.drugClass == DrugClass::Narrow
                          ? Message::tr("%1 does not judge %2 of a drug with a narrow therapeutic index by %3, but by "
                                        "%4 with limits of %5 to %6. Choose each regulator's own rule, or enter a "
                                        "regulator of your own.")
                          : Message::tr("%1 does not judge %2 by %3, but by %4 with limits of %5 to %6. Choose each "
                                        "regulator's own rule, or enter a regulator of your own."))
                         .with(regulator.name, metric.name, abbreviationOf(refused->plan.rule.criterion),
                               abbreviationOf(provided.criterion), rounded(provided.limits.lower),
                               rounded(provided.limits.upper)));
}

Scenario likeForLike(const Plan& plan, const Scenario& scenario) {
    if (!plan.rule.usesReference())
        return scenario;
    const auto side = scenario.ratio < 1 ? &Limits::lower : &Limits::upper;
    const double lambda = std::log(scenario.ratio) / std::log(plan.rule.limits.*side);
    return scenario.withRatio(std::pow(plan.rule.limitsAt(scenario.cv).*side, lambda));
}

} // namespace beplan
