#include "core/study/study_format_1.h"

#include "core/study/codecs.h"
#include "core/study/conventions.h"

namespace beplan {
namespace {

template <class Value>
void take(const JsonFields& from, std::string_view key, Value& target) {
    constexpr bool kWhole = std::is_integral_v<Value> || std::is_same_v<Value, std::optional<int>> ||
                            std::is_same_v<Value, std::vector<int>>;
    target = Codec<Value>::read(from.value(key, Codec<Value>::type(), kWhole ? Quantity::Whole : Quantity::Number),
                                Field::StudyFile);
}

void take(const JsonFields& from, std::string_view key, Limits& limits) {
    take(from.child(key), "lower", limits.lower);
    take(from.child(key), "upper", limits.upper);
}

void take(const JsonFields& from, std::string_view key, std::optional<Limits>& limits) {
    limits.reset();
    if (!from[key].isNull())
        take(from, key, limits.emplace());
}

Scenario oldScenario(const JsonFields& from) {
    Scenario scenario;
    take(from, "cv", scenario.cv);
    take(from, "cv_test", scenario.cvTest);
    take(from, "ratio", scenario.ratio);
    return scenario;
}

AcceptanceRule oldRule(const JsonFields& from) {
    Criterion criterion = Criterion::Average;
    take(from, "criterion", criterion);
    AcceptanceRule rule = standardRule(criterion);
    take(from, "limits", rule.limits);
    take(from, "estimation", rule.estimation);
    take(from, "switch_cv", rule.scaling.switchCv);
    take(from, "observed_switch_sd", rule.scaling.observedSwitchSd);
    take(from, "scaling_constant", rule.scaling.constant);
    take(from, "cap_cv", rule.scaling.capCv);
    take(from, "widened_limits", rule.scaling.widened);
    take(from, "estimate_limits", rule.scaling.estimate);
    take(from, "max_sd_ratio", rule.maxSdRatio);
    return rule;
}

Layout oldLayout(const JsonFields& plan) {
    const JsonFields from = plan.child("layout");
    Layout layout{{}};
    for (const auto sequence : from["sequences"].toArray())
        layout.sequences.push_back(sequence.toString().toStdString());
    take(from, "model", layout.model);
    bool sound = false;
    try {
        sound = Layout::parse(layout.name()) == layout;
    } catch (const InputError&) {
        sound = false;
    }
    plan.require("layout", sound);
    return layout;
}

void takeTwoStages(const JsonFields& from, Plan& plan) {
    SchemeType type = SchemeType::One;
    take(from, "type", type);
    Staging& staging = plan.staging.emplace(withType({}, type));
    take(from, "alpha1", staging.alpha1);
    take(from, "alpha2", plan.alpha);
    take(from, "limits", plan.rule.limits);
    take(from, "assumed_ratio", staging.assumedRatio);
    take(from, "target_power", staging.targetPower);
    take(from, "power_method", staging.powerMethod);
    take(from, "data_power_method", staging.dataPowerMethod);
    take(from, "reestimate_df", staging.reestimationDf);
    take(from, "n2_rule", staging.n2.kind);
    take(from, "n2", staging.n2.count);
    take(from, "cap", staging.cap);
    take(from, "stop_above", staging.stopAbove);
    take(from, "futility_ci", staging.futilityCi);
    take(from, "futility_pe", staging.futilityPe);
    take(from, "futility_pe_first", staging.futilityPeFirst);
    take(from, "weight", staging.weights.first);
    take(from, "second_weight", staging.weights.second);
    take(from, "dropout1", staging.dropout1);
    take(from, "dropout2", staging.dropout2);
    Groups groups = Groups::Crossover;
    take(from, "groups", groups);
    if (groups == Groups::Parallel)
        plan.layout = Layout::parallelGroups();
}

Candidate oldDesign(const JsonFields& from, const Regulator& regulator) {
    Candidate candidate;
    take(from, "name", candidate.name);
    take(from, "style", candidate.style.index);
    take(from, "origin", candidate.origin);
    take(from, "sized_for_power", candidate.sizedForPower);
    const int stages = from["stages"].toInt();
    from.require("stages", stages == 1 || stages == 2);

    const JsonFields fields = from.child("plan");
    Plan plan;
    take(fields.child("subjects"), "total", plan.subjects.total);
    take(fields.child("subjects"), "per_sequence", plan.subjects.perSequence);
    take(fields, "nominal_alpha", plan.nominalAlpha);
    take(fields, "test", plan.test);
    if (stages == 2) {
        takeTwoStages(fields, plan);
    } else {
        plan.layout = oldLayout(fields);
        plan.rule = oldRule(fields.child("rule"));
        take(fields, "alpha_policy", plan.alphaRule.policy);
        take(fields, "alpha", plan.alpha);
    }
    // The test is a setting of parallel groups only.
    if (!plan.layout.parallel())
        plan.test = ParallelTest::Welch;
    candidate.design = plan.under(choiceOf(plan.rule, regulator));
    return candidate;
}

Regulator oldRegulator(const JsonFields& from) {
    Regulator regulator{.minInGroup = 0, .pairwise = false};
    take(from, "id", regulator.id);
    regulator.id = datedRegulatorId(regulator.id);
    if (const Regulator* known = catalogued(regulator.id)) {
        regulator.region = known->region;
        regulator.scalesShape = known->scalesShape;
    }
    take(from, "name", regulator.name);
    if (!from["scaled_rule"].isNull())
        regulator.model = regulator.scaledRule.emplace(oldRule(from.child("scaled_rule"))).model;
    take(from, "cmax", regulator.cmax);
    take(from, "auc", regulator.auc);
    take(from, "min_subjects", regulator.minSubjects);
    take(from, "min_subjects_scaled", regulator.minSubjectsScaled);
    take(from, "min_replicated_reference", regulator.minReplicatedReference);
    take(from, "accepts_type_2", regulator.acceptsPowerFirst);
    take(from, "source", regulator.source);
    if (!regulator.source.empty())
        regulator.confirmation = Confirmation::Secondary;
    return regulator;
}

} // namespace

Study readFormat1(const JsonFields& root) {
    Study study{.regulators = {oldRegulator(root.child("regulator"))},
                .metrics = {{.scenario = oldScenario(root.child("scenario"))}},
                .correlations = {{0}}};
    take(root, "title", study.title);
    take(root, "notes", study.notes);
    take(root, "metric", study.metrics[0].kind);
    if (!root["second_metric"].isNull())
        study.metrics.push_back({study.metrics[0].kind == MetricKind::Cmax ? MetricKind::Auc : MetricKind::Cmax,
                                 oldScenario(root.child("second_metric"))});
    take(root, "correlation", study.correlations.pairs[0]);
    take(root, "like_for_like", study.likeForLike);
    take(root, "target_power", study.targetPower);
    take(root, "dropout", study.dropout);
    take(root, "subject_cost", study.budget.subjectCost);
    take(root, "period_cost", study.budget.periodCost);
    const JsonFields engine = root.child("engine");
    take(engine, "engine", study.engine.engine);
    take(engine, "tolerance", study.engine.tolerance);
    take(engine, "runs", study.engine.runs);
    take(engine, "seed", study.engine.seed);
    for (const JsonFields& design : root.children("designs")) {
        study.designs.push_back(oldDesign(design, study.regulators.front()));
        study.designs.back().id = static_cast<int>(study.designs.size()) - 1;
    }
    return underFirstConventions(study);
}

} // namespace beplan
