#include "tests/benchmarks/drawn_studies.h"

#include "core/catalogue/methods.h"
#include "core/planning/results.h"
#include "core/reports/design_recipe.h"
#include "core/study/names.h"

using namespace Qt::StringLiterals;

namespace beplan::benchmark {
namespace {

double hundredths(testing::RandomDesigns& random, int from, int to) {
    return random.whole(from, to) / 100.0;
}

void drawAssumptions(testing::RandomDesigns& random, Study& study) {
    const bool narrow = random.chance(0.1);
    study.drugClass = narrow ? DrugClass::Narrow : DrugClass::Usual;
    study.metrics.resize(1);
    for (int further = random.oneOf({0, 1, 1, 1, 2, 3}); further > 0; --further)
        addMetric(study);
    const double highest = narrow ? hundredths(random, 8, 18) : hundredths(random, 15, 60);
    const bool unequal = random.chance(0.25);
    for (Metric& metric : study.metrics) {
        const double share = &metric == study.metrics.data() ? 1 : random.uniform(0.5, 1);
        metric.scenario = {std::round(100 * share * highest) / 100,
                           narrow ? hundredths(random, 97, 102) : hundredths(random, 90, 107)};
        if (unequal)
            metric.scenario.cvTest = std::round(100 * random.uniform(0.75, 1.3) * metric.scenario.cv) / 100;
    }
    study.regulators.clear();
    for (int count = random.oneOf({1, 1, 2, 3}); count > 0; --count)
        addRegulator(study, findRegulator(random.oneOf({"ema", "ema", "fda", "fda", "hc", "who", "gcc", "china"})));
    study.targetPower = random.chance(0.75) ? 0.8 : 0.9;
    study.dropout = random.chance(0.3) ? 0 : hundredths(random, 5, 20);
    if (random.chance(0.3)) {
        study.budget.subjectCost = 1500;
        study.budget.periodCost = 900;
    }
}

Candidate drawDesign(testing::RandomDesigns& random, const Study& study) {
    std::vector<Method> known = methods();
    std::erase_if(known, [staged = random.chance(0.5)](const Method& method) {
        return designForMethod(method.id).staging.has_value() != staged || method.id == "estimate";
    });
    Candidate candidate;
    const std::string usual = designForMethod(known.front().id).staging
                                  ? random.oneOf({"potvin-b", "maurer", "two-stage-abel"})
                                  : random.oneOf({"basic", "scaled", "scaled"});
    chooseMethod(study, candidate,
                 random.chance(0.5) ? usual : known[random.whole(0, static_cast<int>(known.size()) - 1)].id);
    Design& design = candidate.design;
    if (random.chance(0.3))
        design.layout = namedLayouts()[random.whole(0, static_cast<int>(namedLayouts().size()) - 1)].layout;
    if (design.staging) {
        const int sequences = design.layout.sequenceCount();
        design.subjects = {sequences * (random.whole(12, 48) * (design.layout.parallel() ? 2 : 1) / sequences)};
        if (random.chance(0.1))
            design.staging->dropout1 = design.staging->dropout2 = 0.1;
        return candidate;
    }
    candidate.sizedForPower = true;
    if (design.layout == Layout::parallelGroups() && random.chance(0.5))
        design.layout = Layout::allocating("2:1");
    if (design.layout.replicates('R') && random.chance(0.1))
        design.interactionSd = 0.1;
    if (design.rule.mayScale())
        design.alphaRule.policy =
            random.oneOf({AlphaPolicy::Given, AlphaPolicy::WorstCase, AlphaPolicy::WorstCase, AlphaPolicy::Calibrated});
    return candidate;
}

/// With no more than some hundreds of subjects.
bool isOrdinary(Study study, const Candidate& candidate) {
    study.designs = {candidate};
    try {
        return assess(study).designs.front().sizes().meanN() <= 400;
    } catch (const InputError&) {
        return false;
    }
}

QString assumptionOptions(const Study& study) {
    QStringList regulators;
    for (const Regulator& regulator : study.regulators)
        regulators += QString::fromStdString(regulator.id);
    QString options = u" --regulator %1 --drug-class %2"_s.arg(regulators.join(u','),
                                                               QString::fromStdString(nameOf(study.drugClass)));
    const std::array prefixes{u"second"_s, u"third"_s, u"fourth"_s};
    for (std::size_t metric = 1; metric < study.metrics.size(); ++metric) {
        const Scenario& scenario = study.metrics[metric].scenario;
        const QString& prefix = prefixes.at(metric - 1);
        options += u" --%1-cv %2 --%1-ratio %3"_s.arg(prefix).arg(scenario.cv).arg(scenario.ratio);
        if (scenario.cvTest)
            options += u" --%1-cv-test %2"_s.arg(prefix).arg(*scenario.cvTest);
    }
    return options;
}

} // namespace

Study drawStudy(testing::RandomDesigns& random) {
    Study study;
    drawAssumptions(random, study);
    const int designs = random.whole(1, 5);
    while (std::ssize(study.designs) < designs)
        if (const Candidate candidate = drawDesign(random, study); isOrdinary(study, candidate))
            addDesign(study, candidate);
    return study;
}

std::vector<CommandLine> commandsFor(const Study& study, const QString& path) {
    Candidate first = study.designs.front();
    first.design = assessDesign(study, first).design();
    QString rules = assumptionOptions(study);
    QString size;
    for (const RecipeStep& step : recipeOf(study, first))
        (step.options.startsWith(u"--n ") || step.options.startsWith(u"--n1 ") ? size : rules) += u' ' + step.options;

    const Scenario& scenario = study.metrics.front().scenario;
    const QString testCv = scenario.cvTest ? u" --cv-test %1"_s.arg(*scenario.cvTest) : QString();
    const QString cv = u" --cv %1"_s.arg(scenario.cv) + testCv;
    const QString truth = cv + u" --ratio %1"_s.arg(scenario.ratio);
    const QString span =
        u" --cv %1:%2"_s.arg(std::round(85 * scenario.cv) / 100).arg(std::round(115 * scenario.cv) / 100);
    const QString goal = u" --dropout %1 --target-power %2"_s.arg(study.dropout).arg(study.targetPower);

    std::vector<CommandLine> commands{{{u"run"_s, path}}, {{u"compare"_s, path}}};
    const auto add = [&commands](const QString& words, Patience patience = Patience::Prompt) {
        commands.push_back({words.split(u' '), patience});
    };
    add("power" + rules + size + truth);
    add("tie" + rules + size + cv);
    add("size" + rules + truth + goal);
    add("adjust" + rules + size + cv);
    add("sensitivity" + rules + size + truth);
    add("assurance" + rules + size + truth + " --pilot-n 18 --uncertain both");
    add("suggest" + assumptionOptions(study) + span + u" --ratio %1"_s.arg(scenario.ratio) + goal);
    if (first.design.staging) {
        add("choose-n1" + rules + truth);
        add("cost" + rules + size + span);
        add("optimize" + rules + span, Patience::Search);
    }
    return commands;
}

} // namespace beplan::benchmark
