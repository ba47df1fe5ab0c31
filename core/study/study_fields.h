#pragma once
// The fields of a study file. Each structure is listed once, for an archive that either writes or reads.

#include "core/study/names.h"
#include "core/study/study_file.h"

namespace beplan {

void listFields(auto& field, Limits& limits) {
    field("lower", limits.lower);
    field("upper", limits.upper);
}

void listFields(auto& field, Scenario& scenario) {
    field("cv", scenario.cv);
    field("cv_test", scenario.cvTest);
    field("ratio", scenario.ratio);
}

void listFields(auto& field, Layout& layout) {
    field("sequences", layout.sequences);
    field("model", layout.model);
}

void listFields(auto& field, Subjects& subjects) {
    field("total", subjects.total);
    field("per_sequence", subjects.perSequence);
}

void listFields(auto& field, AcceptanceRule& rule) {
    field("criterion", rule.criterion);
    field("limits", rule.limits);
    field("estimation", rule.estimation);
    field("switch_cv", rule.scaling.switchCv);
    field("observed_switch_sd", rule.scaling.observedSwitchSd);
    field("scaling_constant", rule.scaling.constant);
    field("cap_cv", rule.scaling.capCv);
    field("widened_limits", rule.scaling.widened);
    field("estimate_limits", rule.scaling.estimate);
    field("max_sd_ratio", rule.maxSdRatio);
}

void listSingleStage(auto& field, Plan& plan) {
    field("layout", plan.layout);
    field("subjects", plan.subjects);
    field("rule", plan.rule);
    field("alpha_policy", plan.policy);
    field("alpha", plan.alpha);
    field("nominal_alpha", plan.nominalAlpha);
    field("test", plan.test);
}

void listTwoStages(auto& field, Plan& plan) {
    field("subjects", plan.subjects);
    SchemeType type = typeOf(*plan.staging).value();
    field("type", type);
    plan.staging = withType(*plan.staging, type);
    field("alpha1", plan.staging->alpha1);
    field("alpha2", plan.alpha);
    field("nominal_alpha", plan.nominalAlpha);
    field("limits", plan.rule.limits);
    field("assumed_ratio", plan.staging->assumedRatio);
    field("target_power", plan.staging->targetPower);
    field("power_method", plan.staging->powerMethod);
    field("data_power_method", plan.staging->dataPowerMethod);
    field("reestimate_df", plan.staging->reestimationDf);
    field("n2_rule", plan.staging->n2.kind);
    field("n2", plan.staging->n2.count);
    field("cap", plan.staging->cap);
    field("stop_above", plan.staging->stopAbove);
    field("futility_ci", plan.staging->futilityCi);
    field("futility_pe", plan.staging->futilityPe);
    field("futility_pe_first", plan.staging->futilityPeFirst);
    field("weight", plan.staging->weights.first);
    field("second_weight", plan.staging->weights.second);
    Groups groups = plan.groups();
    field("groups", groups);
    if (groups == Groups::Parallel)
        plan.layout = Layout::parallelGroups();
    field("test", plan.test);
    field("dropout1", plan.staging->dropout1);
    field("dropout2", plan.staging->dropout2);
}

void listFields(auto& field, Plan& plan) {
    if (plan.staging)
        listTwoStages(field, plan);
    else
        listSingleStage(field, plan);
}

void listFields(auto& field, Candidate& candidate) {
    field("name", candidate.name);
    field("style", candidate.style.index);
    field("origin", candidate.origin);
    field("sized_for_power", candidate.sizedForPower);
    int stages = !candidate.plan.staging ? 1 : 2;
    field("stages", stages);
    field.require("stages", stages == 1 || stages == 2);
    if (stages == 2 && !candidate.plan.staging)
        candidate.plan.staging.emplace();
    field("plan", candidate.plan);
}

void listFields(auto& field, Regulator& regulator) {
    field("id", regulator.id);
    field("name", regulator.name);
    field("scaled_rule", regulator.scaledRule);
    field("cmax", regulator.cmax);
    field("auc", regulator.auc);
    field("min_subjects", regulator.minSubjects);
    field("min_subjects_scaled", regulator.minSubjectsScaled);
    field("min_replicated_reference", regulator.minReplicatedReference);
    field("accepts_type_2", regulator.acceptsPowerFirst);
    field("source", regulator.source);
}

void listFields(auto& field, EngineSettings& settings) {
    field("engine", settings.engine);
    field("tolerance", settings.tolerance);
    field("runs", settings.runs);
    field("seed", settings.seed);
}

void listFields(auto& field, Display& display) {
    field("view", display.view);
    field("chart", display.chart);
    field("design", display.design);
}

void listFields(auto& field, SavedStudy& saved) {
    Study& study = saved.study;
    field("title", study.title);
    field("notes", study.notes);
    field("regulator", study.regulator);
    field("metric", study.metric);
    field("scenario", study.scenario);
    field("second_metric", study.second);
    field("correlation", study.correlation);
    field("like_for_like", study.likeForLike);
    field("target_power", study.targetPower);
    field("dropout", study.dropout);
    field("subject_cost", study.subjectCost);
    field("period_cost", study.periodCost);
    field("engine", study.engine);
    field("designs", study.designs);
    field("display", saved.display);
}

} // namespace beplan
