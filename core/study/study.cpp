#include "core/study/study.h"

#include "core/data/metric_names.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/study/regulator_settings.h"
#include "core/study/settings.h"

#include <set>

#include <array>

namespace beplan {
namespace {

void checkMetrics(const Study& study) {
    if (study.metrics.empty() || study.metrics.size() > kMaxMetrics)
        throw InputError(Field::Metrics,
                         Message::tr("A study has between 1 and %1 metrics.").with(static_cast<int>(kMaxMetrics)));
    std::set<std::string> keys;
    for (std::size_t index = 0; index < study.metrics.size(); ++index) {
        const Metric& metric = study.metrics[index];
        try {
            check(metric.knowledge.centreOf(metric.scenario));
            metricSettings().check(metric);
            if (metric.own.limits)
                checkLimits(Field::Limits, *metric.own.limits);
            if (std::ranges::count(study.prespecified.secondary, analysis::metricKey(metric.name().toStdString()),
                                   analysis::metricKey) > 0)
                throw InputError(
                    kSecondaryField,
                    Message::tr("“%1” is both a primary and a secondary metric; remove it from one of the two.")
                        .with(metric.name().toStdString()));
            if (!keys.insert(metric.key()).second)
                throw InputError(Field::MetricName, Message::tr("Two metrics are called “%1”; give each a name with "
                                                                "letters or digits of its own.")
                                                        .with(metric.name().toStdString()));
        } catch (const InputError& error) {
            throw error.field() == kSecondaryField ? error : error.inMetric(index);
        }
    }
    check(study.correlations, study.metrics.size());
}

void checkRegulators(const Study& study) {
    if (study.regulators.empty() || study.regulators.size() > kMaxRegulators)
        throw InputError(Field::Regulator,
                         Message::tr("Choose between 1 and %1 regulators.").with(static_cast<int>(kMaxRegulators)));
    for (const Regulator& regulator : study.regulators) {
        check(regulator);
        if (std::ranges::count(study.regulators, regulator.id, &Regulator::id) > 1)
            throw InputError(Field::Regulator,
                             Message::tr("The regulator “%1” is listed twice; list each once.").with(regulator.id));
    }
}

void checkDesign(const Study& study, const Candidate& candidate) {
    designSettings().check(candidate);
    Protocol protocol = protocolOf(study, candidate.design);
    if (const Plan& plan = protocol.parts.front().plan; candidate.sizedForPower)
        protocol = protocol.resized({plan.staging ? smallestSize(plan) : 6 * plan.layout.sequenceCount()});
    check(protocol);
    for (const Part& part : protocol.parts) {
        const Metric& metric = study.metrics[part.metric];
        const Interval passing = endsOf(part.plan.rule.reachableRatios(metric.scenario.cv));
        if (const std::optional<Interval>& range = metric.knowledge.ratioRange;
            range && range->intersected(passing).empty())
            throw InputError(kRatioRangeField, Message::tr("The range from %1 to %2 lies wholly outside the acceptance "
                                                           "limits, so no study can succeed. Correct the range.")
                                                   .with(Percent{range->lower}, Percent{range->upper}))
                .inMetric(part.metric);
    }
}

} // namespace

QString Metric::name() const {
    if (!ownName.trimmed().isEmpty())
        return ownName.trimmed();
    return QString::fromUtf16(std::array{u"Cmax", u"AUC", u"pAUC", u"Cτ"}.at(static_cast<std::size_t>(kind)));
}

void Metric::assume(const Scenario& given) {
    if (given.cv != scenario.cv)
        knowledge.takeCvAsKnown();
    if (given.ratio != scenario.ratio)
        knowledge.takeRatioAsKnown();
    scenario = given;
}

std::string Metric::key() const {
    return keyOf(name().replace(u'∞', QStringLiteral("inf")).replace(u'τ', QStringLiteral("tau")));
}

void checkAssumptions(const Study& study) {
    checkRegulators(study);
    checkMetrics(study);
    checkTargetPower(Field::TargetPower, study.targetPower);
    checkDropout(Field::Dropout, study.dropout);
    check(study.engine);
    if (const std::optional<Interval>& ratios = study.varianceRatios;
        ratios && (ratios->empty() || !Interval{0.1, 10}.contains(ratios->lower) || !(ratios->upper <= 10)))
        throw InputError(
            Field::VarianceRatios,
            Message::tr("Give the lower and the upper ratio of the variances, between %1 and %2.").with(0.1, 10));
    studySettings().check(study);
}

void check(const Study& study) {
    checkAssumptions(study);
    if (study.designs.empty() || study.designs.size() > kMaxDesigns)
        throw InputError(Field::Method,
                         Message::tr("A study compares between 1 and %1 designs.").with(static_cast<int>(kMaxDesigns)));
    for (std::size_t index = 0; index < study.designs.size() && study.designsBy == Chooser::User; ++index) {
        try {
            checkDesign(study, study.designs[index]);
        } catch (const InputError& error) {
            throw error.inDesign(index);
        }
    }
}

Study withoutPresentation(Study study) {
    study.title.clear();
    study.notes.clear();
    study.tables = {};
    study.report = {};
    study.place = {.purpose = study.place.purpose};
    study.stakes = {};
    return study;
}

Study underOtherStandard(Study study) {
    study.standard = study.standard == Standard::Level ? Standard::Guideline : Standard::Level;
    return study;
}

bool isUncertain(const Study& study) {
    return std::ranges::any_of(study.metrics, [](const Metric& metric) {
        return metric.knowledge.ofCv() != Basis::Value || metric.knowledge.ofRatio() != Basis::Value;
    });
}

bool aimsAtSuccess(const Study& study) {
    return study.aim == Aim::Success && isUncertain(study);
}

Uncertainties uncertaintiesOf(const Study& study) {
    Uncertainties all;
    if (isUncertain(study))
        for (const Metric& metric : study.metrics)
            all.push_back(metric.knowledge.uncertaintyAround(metric.scenario));
    return all;
}

Uncertainties aimedUncertainties(const Study& study) {
    return study.aim == Aim::Success ? uncertaintiesOf(study) : Uncertainties();
}

Study withMetricsInOrder(Study study, std::span<const std::size_t> order) {
    const std::vector<Metric> before = std::exchange(study.metrics, {});
    for (const std::size_t metric : order)
        study.metrics.push_back(before.at(metric));
    study.correlations = study.correlations.among(order);
    return study;
}

Ranking comparedBy(const Study& study) {
    const Ranking chosen = study.compareBy.value_or(Ranking::Cost);
    return chosen == Ranking::Cost && !study.budget.hasPrices() ? Ranking::Administrations : chosen;
}

std::vector<NamedTreatment> treatmentsOf(const Study& study, const Layout& layout) {
    std::string letters = "TR";
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        if (letter != 'T' && letter != 'R' && layout.joinedSequences().find(letter) != std::string::npos)
            letters += letter;
    const QStringList names = study.treatments.split(u';');
    std::vector<NamedTreatment> treatments;
    for (const char letter : letters)
        treatments.push_back({letter, names.value(std::ssize(treatments)).simplified()});
    return treatments;
}

Terms termsOf(const Study& study, const Design& design) {
    Terms terms{design,
                study.regulators,
                study.drugClass,
                {},
                study.correlations,
                study.likeForLike,
                study.dropout,
                study.varianceRatios,
                study.filing,
                study.release,
                study.prespecified};
    for (const Metric& metric : study.metrics)
        terms.metrics.push_back({metric.name().toStdString(), metric.kind, metric.scenario, metric.own});
    return terms;
}

Protocol protocolOf(const Study& study, const Design& design) {
    return protocolOf(termsOf(study, design));
}

Candidate basicDesign(const Study& study) {
    Candidate candidate{.sizedForPower = true};
    chooseMethod(study, candidate, kBasicMethod);
    return candidate;
}

Study newStudy() {
    Study study{.designsBy = Chooser::Program};
    addDesign(study, basicDesign(study));
    return study;
}

Study openingExample() {
    Study study;
    study.title = Text::tr("Two stages or reference scaling?");
    study.metrics.back().scenario.cv = 0.15;
    addDesign(study, {.design = designForMethod("molins-b"), .origin = "molins-b"});
    Design scaled = designForMethod(kScaledMethod);
    scaled.alphaRule.policy = AlphaPolicy::WorstCase;
    addDesign(study, {.design = scaled});
    return study;
}

void addDesign(Study& study, Candidate candidate) {
    candidate.style = {};
    while (std::ranges::count(study.designs, candidate.style, &Candidate::style) > 0)
        ++candidate.style.index;
    candidate.id = study.designs.empty() ? 0 : std::ranges::max_element(study.designs, {}, &Candidate::id)->id + 1;
    study.designs.push_back(std::move(candidate));
}

void chooseMethod(const Study& study, Candidate& candidate, std::string_view id) {
    Design& design = candidate.design;
    design = withMethod(design, id);
    if (design.rule.source == RuleSource::Basic && !(design.layout.replicates('T') && design.layout.replicates('R')))
        design.layout = usualLayout(design, study.regulators, study.drugClass);
    candidate.origin = design.staging ? id : "";
}

void addMetric(Study& study) {
    const auto has = [&study](MetricKind kind) { return std::ranges::count(study.metrics, kind, &Metric::kind) > 0; };
    Metric added{has(MetricKind::Cmax) ? MetricKind::Auc : MetricKind::Cmax};
    if (!study.metrics.empty())
        added.scenario = {added.kind == MetricKind::Auc ? 0.20 : 0.30, study.metrics.back().scenario.ratio};
    if (has(added.kind))
        added.scenario = std::ranges::find(study.metrics, added.kind, &Metric::kind)->scenario;
    const auto isTaken = [&] { return std::ranges::count(study.metrics, added.key(), &Metric::key) > 0; };
    if (has(added.kind) && study.prespecified.profiles.atSteadyState())
        added.kind = MetricKind::PartialAuc;
    else if (isTaken())
        added.ownName = QStringLiteral("AUC0-∞");
    for (int number = 1; isTaken(); ++number) {
        added.kind = MetricKind::PartialAuc;
        added.ownName = number > 1 ? QStringLiteral("pAUC %1").arg(number) : QString();
    }
    study.metrics.push_back(added);
}

void followProduct(Study& study) {
    const QString overInterval = QStringLiteral("AUCτ");
    const bool steady = study.prespecified.profiles.atSteadyState();
    if (const auto area = std::ranges::find(study.metrics, MetricKind::Auc, &Metric::kind);
        area != study.metrics.end() && area->ownName == (steady ? QString() : overInterval))
        area->ownName = steady ? overInterval : QString();
    const std::vector<MetricKind> required = requiredKinds(study.release, study.prespecified.profiles.dosing);
    if (std::ranges::count(required, MetricKind::Trough) > 0 &&
        std::ranges::count(study.metrics, MetricKind::Trough, &Metric::kind) == 0 && study.metrics.size() < kMaxMetrics)
        study.metrics.push_back({MetricKind::Trough, std::ranges::max(study.metrics, {}, [](const Metric& one) {
                                                         return one.scenario.cv;
                                                     }).scenario});
}

void removeMetric(Study& study, std::size_t metric) {
    study.metrics.erase(study.metrics.begin() + static_cast<std::ptrdiff_t>(metric));
    study.correlations = study.correlations.without(metric);
}

void addRegulator(Study& study, const Regulator& regulator) {
    const auto place = [](const Regulator& one) {
        return std::ranges::find(regulators(), one.id, &Regulator::id) - regulators().begin();
    };
    std::vector<Regulator>& listed = study.regulators;
    if (const auto same = std::ranges::find(listed, regulator.id, &Regulator::id); same != listed.end())
        *same = regulator;
    else
        listed.insert(std::ranges::find_if(listed, [&](const Regulator& one) { return place(one) > place(regulator); }),
                      regulator);
}

} // namespace beplan
