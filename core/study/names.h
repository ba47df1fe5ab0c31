#pragma once
// The names of enumerators in study files and on the command line. They never change and are never translated.

#include "core/analysis/models/model_fit.h"
#include "core/analysis/ratio_estimate.h"
#include "core/catalogue/methods.h"
#include "core/data/read_options.h"
#include "core/design/acceptance.h"
#include "core/design/characteristics.h"
#include "core/design/findings.h"
#include "core/design/plan.h"
#include "core/input/named.h"
#include "core/protocol/protocol.h"
#include "core/study/budget.h"
#include "core/study/display.h"
#include "core/study/study.h"

namespace beplan {

template <>
inline const Names<Estimation> kNames<Estimation>{{Estimation::Anova, "anova"}, {Estimation::Contrasts, "contrasts"}};
template <>
inline const Names<AlphaPolicy> kNames<AlphaPolicy>{{AlphaPolicy::Given, "given"},
                                                    {AlphaPolicy::WorstCase, "worst-case"},
                                                    {AlphaPolicy::AtCv, "at-cv"},
                                                    {AlphaPolicy::AtObservedCv, "observed-cv"},
                                                    {AlphaPolicy::Calibrated, "calibrated"}};
template <>
inline const Names<PeriodModel> kNames<PeriodModel>{{PeriodModel::Periods, "periods"},
                                                    {PeriodModel::None, "none"},
                                                    {PeriodModel::MeasuredTwice, "measured-twice"},
                                                    {PeriodModel::CarryOver, "carry-over"}};
template <>
inline const Names<SchemeType> kNames<SchemeType>{{SchemeType::One, "1"},
                                                  {SchemeType::Two, "2"},
                                                  {SchemeType::GroupSequential, "fixed"},
                                                  {SchemeType::Combination, "combination"}};
template <>
inline const Names<InterimOrder> kNames<InterimOrder>{{InterimOrder::TestFirst, "test-first"},
                                                      {InterimOrder::PowerFirst, "power-first"},
                                                      {InterimOrder::TestOnly, "test-only"},
                                                      {InterimOrder::Review, "review"}};
template <>
inline const Names<InterimVariance> kNames<InterimVariance>{{InterimVariance::Residual, "residual"},
                                                            {InterimVariance::Blinded, "blinded"}};
template <>
inline const Names<SizeRule> kNames<SizeRule>{{SizeRule::TotalPower, "total-power"},
                                              {SizeRule::ConditionalPower, "conditional-power"},
                                              {SizeRule::Fixed, "fixed"}};
template <>
inline const Names<PassedParts> kNames<PassedParts>{{PassedParts::Retest, "retest"}, {PassedParts::Stay, "stay"}};
template <>
inline const Names<Filing> kNames<Filing>{{Filing::Together, "together"}, {Filing::EachAlone, "each-alone"}};
template <>
inline const Names<Standard> kNames<Standard>{{Standard::Level, "level"}, {Standard::Guideline, "guideline"}};
template <>
inline const Names<Aim> kNames<Aim>{{Aim::Power, "power"}, {Aim::Success, "success"}};
template <>
inline const Names<Informing> kNames<Informing>{
    {Informing::Both, "both"}, {Informing::Cv, "cv"}, {Informing::Ratio, "ratio"}, {Informing::Nothing, "nothing"}};
template <>
inline const Names<Purpose> kNames<Purpose>{{Purpose::Pivotal, "pivotal"}, {Purpose::Pilot, "pilot"}};
template <>
inline const Names<PivotalSizes> kNames<PivotalSizes>{{PivotalSizes::AsPlanned, "as-planned"},
                                                      {PivotalSizes::FromPilot, "from-pilot"}};
template <>
inline const Names<Chooser> kNames<Chooser>{{Chooser::User, "user"}, {Chooser::Program, "program"}};
template <>
inline const Names<Counted> kNames<Counted>{{Counted::Evaluable, "evaluable"}, {Counted::Enrolled, "enrolled"}};
template <>
inline const Names<analysis::Decision> kNames<analysis::Decision>{{analysis::Decision::Pass, "pass"},
                                                                  {analysis::Decision::Fail, "fail"},
                                                                  {analysis::Decision::Continue, "continue"},
                                                                  {analysis::Decision::Futile, "futile"},
                                                                  {analysis::Decision::Undecided, "undecided"}};
template <>
inline const Names<FinalTest> kNames<FinalTest>{{FinalTest::Pooled, "pooled"}, {FinalTest::Combination, "combination"}};
template <>
inline const Names<Comparison> kNames<Comparison>{{Comparison::Pairwise, "pairwise"}, {Comparison::Pooled, "pooled"}};
template <>
inline const Names<Sides> kNames<Sides>{{Sides::Both, "both"}, {Sides::Lower, "lower"}, {Sides::Upper, "upper"}};
template <>
inline const Names<Success> kNames<Success>{{Success::All, "all"},
                                            {Success::Any, "any"},
                                            {Success::Ordered, "ordered"},
                                            {Success::EachReference, "each-reference"}};
template <>
inline const Names<PowerMethod> kNames<PowerMethod>{
    {PowerMethod::Exact, "exact"}, {PowerMethod::NoncentralT, "nct"}, {PowerMethod::ShiftedT, "shifted"}};
template <>
inline const Names<ReestimationDf> kNames<ReestimationDf>{{ReestimationDf::NMinus2, "n-2"},
                                                          {ReestimationDf::NMinus3, "n-3"}};
template <>
inline const Names<SecondStageSize::Kind> kNames<SecondStageSize::Kind>{{SecondStageSize::Kind::Count, "count"},
                                                                        {SecondStageSize::Kind::HalfOfN1, "half"},
                                                                        {SecondStageSize::Kind::SameAsN1, "n1"}};
template <>
inline const Names<Groups> kNames<Groups>{{Groups::Crossover, "crossover"}, {Groups::Parallel, "parallel"}};
template <>
inline const Names<ParallelTest> kNames<ParallelTest>{
    {ParallelTest::Student, "t"}, {ParallelTest::Welch, "welch"}, {ParallelTest::Anova, "anova"}};
template <>
inline const Names<Engine> kNames<Engine>{{Engine::Exact, "exact"}, {Engine::Simulation, "simulation"}};
template <>
inline const Names<MetricKind> kNames<MetricKind>{{MetricKind::Cmax, "cmax"},
                                                  {MetricKind::Auc, "auc"},
                                                  {MetricKind::PartialAuc, "partial-auc"},
                                                  {MetricKind::Trough, "trough"}};
template <>
inline const Names<Release> kNames<Release>{{Release::Immediate, "immediate"}, {Release::Modified, "modified"}};
template <>
inline const Names<Dosing> kNames<Dosing>{{Dosing::Single, "single"}, {Dosing::SteadyState, "steady-state"}};
template <>
inline const Names<Trapezoids> kNames<Trapezoids>{{Trapezoids::Linear, "linear"},
                                                  {Trapezoids::LinearUpLogDown, "lin-up-log-down"}};
template <>
inline const Names<Substance> kNames<Substance>{{Substance::Foreign, "none"}, {Substance::Endogenous, "subtract"}};
template <>
inline const Names<Correction> kNames<Correction>{{Correction::Information, "information"},
                                                  {Correction::Decides, "decides"}};
template <>
inline const Names<analysis::Incomplete> kNames<analysis::Incomplete>{{analysis::Incomplete::Drop, "drop"},
                                                                      {analysis::Incomplete::Keep, "keep"}};
template <>
inline const Names<analysis::NoValue> kNames<analysis::NoValue>{{analysis::NoValue::BelowLimit, "not-detected"},
                                                                {analysis::NoValue::Missing, "not-done"}};
template <>
inline const Names<MetricRule> kNames<MetricRule>{{MetricRule::Unscaled, "unscaled"},
                                                  {MetricRule::Scaled, "scaled"},
                                                  {MetricRule::ScaledInFullReplicate, "scaled-in-full-replicate"},
                                                  {MetricRule::EstimateOnly, "estimate-only"}};
template <>
inline const Names<DrugClass> kNames<DrugClass>{{DrugClass::Usual, "usual"}, {DrugClass::Narrow, "narrow"}};
template <>
inline const Names<RuleSource> kNames<RuleSource>{
    {RuleSource::Basic, "basic"}, {RuleSource::Scaled, "scaled"}, {RuleSource::Named, "named"}};
template <>
inline const Names<NarrowRule> kNames<NarrowRule>{
    {NarrowRule::NotOnRecord, "not-on-record"}, {NarrowRule::Limits, "limits"}, {NarrowRule::Procedure, "ntid"}};
template <>
inline const Names<Confirmation> kNames<Confirmation>{
    {Confirmation::Notice, "notice"}, {Confirmation::Secondary, "secondary"}, {Confirmation::Own, "own"}};
template <>
inline const Names<IntervalModel> kNames<IntervalModel>{{IntervalModel::FixedSubjects, "a"},
                                                        {IntervalModel::RandomSubjects, "b"},
                                                        {IntervalModel::RandomSatterthwaite, "b-satterthwaite"},
                                                        {IntervalModel::Mixed, "c"}};
template <>
inline const Names<Component> kNames<Component>{{Component::Average, "abe"},
                                                {Component::Scaled, "scaled"},
                                                {Component::Estimate, "estimate"},
                                                {Component::VarianceRatio, "sd_ratio"}};
template <>
inline const Names<Objective> kNames<Objective>{
    {Objective::XuCost, "cost"}, {Objective::ExpectedN, "expected-n"}, {Objective::Administrations, "administrations"}};

template <>
inline const Names<Ranking> kNames<Ranking>{
    {Ranking::Subjects, "subjects"}, {Ranking::Administrations, "administrations"}, {Ranking::Cost, "cost"}};

/// The last two were views of their own, and are now the ids of pages within these.
template <>
inline const Names<View> kNames<View>{
    {View::Overview, "overview"},      {View::Compare, "compare"},           {View::Power, "power"},
    {View::SampleSize, "sample-size"}, {View::TypeOneError, "type-1-error"}, {View::Scheme, "scheme"},
    {View::Protocol, "protocol"},      {View::Evaluation, "evaluation"},     {View::Programme, "programme"},
    {View::Scheme, "limits"},          {View::Compare, "sensitivity"}};
template <>
inline const Names<Family> kNames<Family>{
    {Family::None, "none"}, {Family::Size, "size"}, {Family::Cv, "cv"}, {Family::Ratio, "ratio"}};

} // namespace beplan
